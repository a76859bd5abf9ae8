# Runs xunit and Pester, and fails if either fails or finds no test.
$results = Join-Path $Root 'artifacts' 'test-results'
if (Test-Path -LiteralPath $results) { Remove-Item -LiteralPath $results -Recurse -Force }
$null = New-Item -ItemType Directory $results

$project = Join-Path $Root 'tests' 'Cislunar.Tests'
Invoke-Dotnet 'build', $project, '--configuration', 'Release', '--nologo', '--verbosity', 'quiet' | Out-Host
$packages = Invoke-Dotnet 'msbuild', $project, '-getProperty:NuGetPackageRoot'
$pesterVersion = (Select-Xml -LiteralPath "$project/Cislunar.Tests.csproj" '//PackageDownload[@Include="Pester"]').Node.Version.Trim('[]')

$suites = [ordered]@{
    xunit  = {
        param([string] $Report)
        Invoke-Dotnet (Join-Path $Root 'artifacts/bin/Cislunar.Tests/release/Cislunar.Tests.dll'), '-noLogo', '-xml', $Report | Out-Host
    }
    Pester = {
        param([string] $Report)
        $pester = Join-Path $packages 'pester' $pesterVersion 'tools' 'Pester.psd1'
        Invoke-FreshPowerShell '-File', "$PSScriptRoot/Invoke-ModuleTests.ps1", '-Pester', $pester, '-Report', $Report | Out-Host
    }
}

$passed = $failed = $skipped = 0
foreach ($name in $suites.Keys) {
    $report = Join-Path $results "$name.xml"
    $crashed = $false
    try { & $suites[$name] $report } catch { $crashed = $true; Write-Host $_ }

    $counts = (Test-Path -LiteralPath $report) ? (Select-Xml -LiteralPath $report '//assembly').Node : $null
    $passed += [int]$counts.passed
    $skipped += [int]$counts.skipped
    $failed += [int]$counts.failed
    if (-not [int]$counts.failed -and ($crashed -or -not [int]$counts.passed)) {
        Write-Host "$name did not finish, or found no test."
        $failed++
    }
}

if ($skipped) { Write-Host "$skipped skipped, for the reasons given above." }
Write-Output "$passed passed, $failed failed"
exit ($failed ? 1 : 0)
