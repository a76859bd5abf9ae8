# Packs, then runs tests/Release. Those tests build the last release and a clone, which takes too long for every change.
Import-Module "$PSScriptRoot/Testing.psm1"
& "$PSScriptRoot/Pack.ps1"
Build-UnitTests

$suites = [ordered]@{
    Pester = {
        param([string] $Report)
        $arguments = '-Pester', (Get-PesterManifest), '-Report', $Report, '-Path', (Join-Path $Root 'tests' 'Release')
        Invoke-FreshPowerShell ('-File', "$PSScriptRoot/Invoke-ModuleTests.ps1" + $arguments)
    }
}
Invoke-Suites $suites (Join-Path $Root 'artifacts' 'release-test-results')
exit $LASTEXITCODE
