# Runs xunit and Pester, and fails if either fails or finds no test.
Import-Module "$PSScriptRoot/Testing.psm1"
Build-UnitTests

$suites = [ordered]@{
    xunit  = {
        param([string] $Report)
        Invoke-Dotnet $UnitTests, '-noLogo', '-xml', $Report
    }
    Pester = {
        param([string] $Report)
        Invoke-FreshPowerShell '-File', "$PSScriptRoot/Invoke-ModuleTests.ps1", '-Pester', (Get-PesterManifest), '-Report', $Report
    }
}
Invoke-Suites $suites (Join-Path $Root 'artifacts' 'test-results')
exit $LASTEXITCODE
