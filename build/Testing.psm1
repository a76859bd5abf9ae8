# What the tasks that run tests share.
Import-Module "$PSScriptRoot/Tools.psm1"

$UnitTests = Join-Path $Root 'artifacts/bin/Cislunar.Tests/release/Cislunar.Tests.dll'
$project = Join-Path $Root 'tests/Cislunar.Tests/Cislunar.Tests.csproj'

# Builds the xunit tests. Their restore also fetches Pester.
function Build-UnitTests {
    Invoke-Dotnet 'build', $project, '--configuration', 'Release', '--nologo', '--verbosity', 'quiet' | Out-Host
}

# The folder of each package that a restored project names in a PackageDownload, by the package's id.
function Get-PackageFolders([string] $Project, [string[]] $Properties = @()) {
    $query = '-getProperty:NuGetPackageRoot', '-getItem:PackageDownload'
    $answer = Invoke-Dotnet ('msbuild', $Project + $query + $Properties) | ConvertFrom-Json
    $folders = @{}
    foreach ($package in $answer.Items.PackageDownload) {
        $id = $package.Identity
        $folders[$id] = Join-Path $answer.Properties.NuGetPackageRoot $id.ToLowerInvariant() $package.Version.Trim('[]')
    }
    $folders
}

function Get-PesterManifest { Join-Path (Get-PackageFolders $project).Pester 'tools' 'Pester.psd1' }

# Runs each suite, which writes its counts in xunit's form to the path that it is given. Sets $LASTEXITCODE, which is 1 if a
# test failed, or if a suite did not finish or found no test.
function Invoke-Suites([Collections.Specialized.OrderedDictionary] $Suites, [string] $Results) {
    if (Test-Path -LiteralPath $Results) { Remove-Item -LiteralPath $Results -Recurse -Force }
    $null = New-Item -ItemType Directory $Results

    $passed = $failed = $skipped = 0
    foreach ($name in $Suites.Keys) {
        $report = Join-Path $Results "$name.xml"
        $crashed = $false
        try { & $Suites[$name] $report | Out-Host } catch { $crashed = $true; Write-Host $_ }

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
    $global:LASTEXITCODE = $failed -or -not $passed ? 1 : 0
}

Export-ModuleMember -Function * -Variable UnitTests
