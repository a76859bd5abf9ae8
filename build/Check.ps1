# All that a change must pass. It needs no root: a test that lacks Slurm, node or the real files says that it was skipped.
& "$PSScriptRoot/Lint.ps1"
& "$PSScriptRoot/Test.ps1"
exit $LASTEXITCODE
