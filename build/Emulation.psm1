# What the tasks that emulate another platform share. They run on Debian for x64.
Import-Module "$PSScriptRoot/Tools.psm1"
Import-Module "$PSScriptRoot/Testing.psm1"
$ErrorActionPreference = 'Stop'
$PSNativeCommandUseErrorActionPreference = $true

function Install-DebianPackages([string[]] $Names) {
    if (-not (Get-Command apt-get -ErrorAction Ignore)) { throw 'Emulation needs Debian. On the platform itself, use the task Test.' }
    $installed = (dpkg-query --show '--showformat=${db:Status-Status} ${Package}\n') -match '^installed ' -replace '^installed '
    if (-not ($missing = $Names.Where{ $_ -notin $installed })) { return }

    $elevate = [Environment]::IsPrivilegedProcess ? 'env' : 'sudo'
    & $elevate apt-get update -qq | Out-Host
    & $elevate DEBIAN_FRONTEND=noninteractive apt-get install -qq --yes --no-install-recommends @missing | Out-Host
}

# Lays out .NET for the platform, as its installer would, and returns the folders of what was fetched.
function Install-Runtime([ValidateSet('win-x64', 'linux-arm64')][string] $Platform, [string] $DotnetRoot) {
    $project, $choice = "$PSScriptRoot/Emulation.proj", "-p:Emulated=$Platform"
    Invoke-Dotnet 'restore', $project, $choice, '--verbosity', 'quiet' | Out-Host
    $packages = Get-PackageFolders $project $choice

    if (Test-Path -LiteralPath $DotnetRoot) { Remove-Item -LiteralPath $DotnetRoot -Recurse -Force }
    foreach ($id in @($packages.Keys) -like '*.App.Runtime.*') {
        $version = Split-Path $packages[$id] -Leaf
        $framework = New-Item -ItemType Directory (Join-Path $DotnetRoot 'shared' ($id -replace '\.Runtime\..*') $version)
        foreach ($file in Get-ChildItem -LiteralPath (Join-Path $packages[$id] 'runtimes' $Platform) -File -Recurse -Depth 2) {
            $folder = $file.Name -like '*hostfxr.*' ? (New-Item -ItemType Directory "$DotnetRoot/host/fxr/$version") : $framework
            Copy-Item -LiteralPath $file.FullName -Destination $folder
        }
    }
    [pscustomobject]@{
        PowerShell = Join-Path $packages.PowerShell 'tools/net10.0/any'
        AppHost    = (Get-ChildItem -LiteralPath $packages["Microsoft.NETCore.App.Host.$Platform"] -Filter 'apphost*' -Recurse).FullName
    }
}

# Writes a program that starts an assembly. As in the SDK, the assembly's relative path takes the place of a marker in the app host.
function New-Launcher([string] $AppHost, [string] $Assembly, [string] $Path) {
    $marker = [Convert]::ToHexStringLower([Security.Cryptography.SHA256]::HashData([byte[]][char[]]'foobar'))
    $bytes = [IO.File]::ReadAllBytes($AppHost)
    $place = [Text.Encoding]::Latin1.GetString($bytes).IndexOf($marker, [StringComparison]::Ordinal)
    $relative = [IO.Path]::GetRelativePath((Split-Path $Path), $Assembly)
    [Text.Encoding]::UTF8.GetBytes($relative.PadRight($marker.Length, "`0")).CopyTo($bytes, $place)
    [IO.File]::WriteAllBytes($Path, $bytes)
    [IO.File]::SetUnixFileMode($Path, 'UserRead, UserWrite, UserExecute')
    $Path
}

# Runs those of a platform's tests that match a name, or one of several between commas, and sets $LASTEXITCODE.
function Invoke-EmulatedTests {
    param(
        # Folders or classes of tests/Cislunar.Tests, and files of tests/Module.
        [string[]] $Unit, [string[]] $Module,
        # Each starts its program on the platform, with the arguments that it is given.
        [scriptblock] $Xunit, [scriptblock] $PowerShell,
        [string] $Name, [string] $Results
    )
    $files = $Module.ForEach{ Get-Item "$([WildcardPattern]::Escape($Root))/tests/Module/$_.Tests.ps1" }
    $wanted = { param([string] $Part) $Name.Split(',').Where{ $Part -like $_ } }
    $classes = $Unit.Where{ & $wanted $_ }.ForEach{ '-class', "Cislunar.Tests.$_*" }
    $paths = $files.Where{ & $wanted ($_.Name -replace '\..*') }.FullName

    $suites = [ordered]@{}
    if ($classes) { $suites.xunit = { param([string] $Report) & $Xunit -noLogo -noColor -xml $Report @classes }.GetNewClosure() }
    if ($paths) {
        $start = '-NoProfile', '-NonInteractive', '-File', "$PSScriptRoot/Invoke-ModuleTests.ps1", '-Pester', (Get-PesterManifest) + $paths
        $suites.Pester = { param([string] $Report) & $PowerShell @start -Report $Report }.GetNewClosure()
    }
    if (-not $suites.Count) { throw "No test is named $Name. Use any of $($Unit + $files.Name -replace '\.Tests\.ps1' -join ', ')." }
    Invoke-Suites $suites $Results
}
