# What the tests of installed modules and packages share. They dot-source it after Setup.ps1.

# Runs a script in a fresh PowerShell, in a home folder that has no modules but those which it installs.
function Invoke-InEmptyHome($Name, $Script) {
    $saved = @{}
    $changes = @{ HOME = Join-Path $TestDrive $Name; PSModulePath = $null; XDG_DATA_HOME = $null; XDG_CACHE_HOME = $null }
    Push-Location (New-Item -ItemType Directory -Force $changes.HOME)
    $changes.Keys.ForEach{ $saved[$_] = [Environment]::GetEnvironmentVariable($_); Set-Item "env:$_" $changes[$_] }
    try { Invoke-FreshPowerShell '-Command', "`$ErrorActionPreference = 'Stop'; $Script" }
    finally { $saved.Keys.ForEach{ Set-Item "env:$_" $saved[$_] }; Pop-Location }
}

# The blocks of a page in one language, as one text.
function Get-CodeOf($Page, $Language) {
    [regex]::Matches((Get-Content -LiteralPath $Page -Raw), "(?s)``````$Language(.*?)``````").ForEach{ $_.Groups[1].Value } -join "`n"
}

function Assert-TutorialRunsIn($Name) {
    $folder = Join-Path $TestDrive $Name
    Set-Content "$folder/tutorial.ps1" (Get-CodeOf "$Root/docs/tutorial.md" powershell)
    $where = Invoke-InEmptyHome $Name '$null = ./tutorial.ps1 3> $null; (Get-Module Cislunar).ModuleBase'
    $where | Should -BeLike (Join-Path $folder '*' 'Cislunar' (Get-Module Cislunar).Version)
    Get-Content "$folder/scout.html" -Raw | Should -Match '<img'
    (Import-OrbitState "$folder/scout.oem").Count | Should -BeGreaterThan 700
}

# A project in a new folder with the program of a checkout's docs/csharp.md, which uses a version of the engine's package.
function New-EngineProgram($Checkout, $Packages, $Version) {
    $project = New-Item -ItemType Directory (Join-Path $TestDrive (New-Guid))
    Set-Content "$project/Program.cs" (Get-CodeOf "$Checkout/docs/csharp.md" csharp)

    # The package goes to a cache of its own, or a later build of the same version would find this one there.
    $usualCache = (dotnet nuget locals global-packages --list) -replace '^[^:]*:\s*'
    Set-Content "$project/Program.csproj" @"
<Project Sdk="Microsoft.NET.Sdk">
  <PropertyGroup>
    <OutputType>Exe</OutputType><TargetFramework>net10.0</TargetFramework><ImplicitUsings>enable</ImplicitUsings>
    <InvariantGlobalization>true</InvariantGlobalization><NuGetAudit>false</NuGetAudit>
    <RestoreSources>$Packages;$usualCache</RestoreSources><RestorePackagesPath>$TestDrive/cache</RestorePackagesPath>
  </PropertyGroup>
  <ItemGroup><PackageReference Include="Cislunar.Engine" Version="$Version" /></ItemGroup>
</Project>
"@
    $project.FullName
}
