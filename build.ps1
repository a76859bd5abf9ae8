#Requires -Version 7.6
<#
.SYNOPSIS
Builds, runs, tests or installs Cislunar. It needs only the .NET SDK.

.PARAMETER Task
Build        The module, to out/Cislunar/Cislunar.psd1.
Run          Builds, then runs the main pipeline.
Test         Builds, then runs xunit and Pester.
TestWindows  On Debian, builds, then runs tests in PowerShell for Windows under Wine.
TestArm64    On Debian, builds, then runs tests for Linux on Arm64 under QEMU.
TestRelease  Packs, then checks this build against the last release, and installs it from a clone.
Lint         Builds every project with the analyzers, and checks the formatting.
Check        Lint, then Test.
Benchmark    Builds, then measures the module beside the C++ baseline.
Docs         Builds, then rewrites docs/cmdlets.md and docs/errors.md from the code.
Pack         The module's and the engine's packages, to out/.
Install      Builds, then puts the module on the user's module path.

.PARAMETER Name
Which of tests/benchmarks/*.Benchmark.ps1 the Benchmark task runs, or which of their Pester files and xunit folders TestWindows and
TestArm64 run; all by default.

.EXAMPLE
dotnet tool exec --yes PowerShell@7.6.10 -- ./build.ps1 Run
#>
[CmdletBinding()]
param(
    [ValidateSet(
        'Build', 'Run', 'Test', 'TestWindows', 'TestArm64', 'TestRelease', 'Lint', 'Check', 'Benchmark', 'Docs', 'Pack', 'Install')]
    [string] $Task = 'Build',

    [SupportsWildcards()]
    [string] $Name = '*'
)

$ErrorActionPreference = 'Stop'
Import-Module "$PSScriptRoot/build/Tools.psm1" -Force

& "$PSScriptRoot/build/Build.ps1"
switch ($Task) {
    'Build' { }
    { $_ -in 'Benchmark', 'TestWindows', 'TestArm64' } { & "$PSScriptRoot/build/$Task.ps1" -Name $Name }
    default { & "$PSScriptRoot/build/$Task.ps1" }
}
exit $LASTEXITCODE
