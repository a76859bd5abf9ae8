# Runs the Pester tests of the built module, and reports their counts in xunit's form.
param(
    [Parameter(Mandatory)][string] $Pester,
    [string] $Report,
    [Parameter(Position = 0, ValueFromRemainingArguments)][string[]] $Path = "$PSScriptRoot/../tests/Module"
)

Import-Module $Pester
$result = Invoke-Pester -Path $Path -PassThru
$failed = $result.FailedCount + $result.FailedBlocksCount + $result.FailedContainersCount
foreach ($reason in $result.Skipped | Group-Object { $_.ErrorRecord.Exception.Message ?? $_.Block.Name }) {
    Write-Host "Skipped $($reason.Count): $($reason.Name)"
}
if ($Report) {
    Set-Content -LiteralPath $Report "<assembly passed='$($result.PassedCount)' failed='$failed' skipped='$($result.SkippedCount)' />"
}
exit ($failed ? 1 : 0)
