BeforeAll {
    . "$PSScriptRoot/Setup.ps1"

    # A build task alone: building again would replace the module that these tests have loaded.
    function Get-TaskScript($Task) { "Import-Module '$Root/build/Tools.psm1'; & '$Root/build/$Task.ps1'" }

    function Invoke-InEmptyHome($Name, $Script) {
        $saved = @{}
        $changes = @{ HOME = Join-Path $TestDrive $Name; PSModulePath = $null; XDG_DATA_HOME = $null; XDG_CACHE_HOME = $null }
        Push-Location (New-Item -ItemType Directory -Force $changes.HOME)
        $changes.Keys.ForEach{ $saved[$_] = [Environment]::GetEnvironmentVariable($_); Set-Item "env:$_" $changes[$_] }
        try { Invoke-FreshPowerShell '-Command', "`$ErrorActionPreference = 'Stop'; $Script" }
        finally { $saved.Keys.ForEach{ Set-Item "env:$_" $saved[$_] }; Pop-Location }
    }

    function Assert-Installed($Name) {
        $where, $rows = Invoke-InEmptyHome $Name {
            (Import-Module Cislunar -PassThru).ModuleBase
            $rows = Get-OrbitPreset ELFO | Invoke-MonteCarlo -SampleCount 500 | Test-HenzeZirkler -WarningAction Ignore
            $rows.Count
            $null = $rows | Export-OrbitPlot -Path figure.png
        }
        $where | Should -BeLike "$(Join-Path $TestDrive $Name)*"
        $rows | Should -Be 202
        (Get-Item (Join-Path $TestDrive $Name 'figure.png')).Length | Should -BeGreaterThan 10000
    }

    # Under Wine there is no SDK to pack with.
    if (Get-Command dotnet -ErrorAction Ignore) { $null = Invoke-FreshPowerShell '-Command', (Get-TaskScript Pack) }
    $packages = New-Item -ItemType Directory (Join-Path $TestDrive 'packages')
    Copy-Item (Join-Path $Root 'out' '*.nupkg') $packages
}

Describe 'The module' {
    It 'is under 80 MB, and names every library in its notices' {
        $files = Get-ChildItem (Split-Path $Manifest) -Recurse -File
        ($files | Measure-Object Length -Sum).Sum | Should -BeLessThan 80e6
        $notices = Get-Content (Join-Path (Split-Path $Manifest) 'THIRD-PARTY-NOTICES.txt') -Raw
        $libraries = $files.Where{ $_.Extension -in '.dll', '.so', '.dylib' -and $_.Name -notlike 'Cislunar*' }.BaseName
        $libraries.Where{ -not $notices.Contains($_) } | Should -BeNullOrEmpty
        $files.Name | Should -Contain 'skiasharp.nativeassets.win32.THIRD-PARTY-NOTICES.txt'
    }

    # Windows takes the module folder from the user's profile, which a test cannot redirect.
    It 'works in an empty home from its package' -Skip:$IsWindows {
        Invoke-InEmptyHome 'packed' "Register-PSResourceRepository Local '$packages' -Trusted; Install-PSResource Cislunar -Repository Local"
        Assert-Installed 'packed'
    }

    It 'works in an empty home after Install, even when installed twice' -Skip:$IsWindows {
        $null = Invoke-InEmptyHome 'installed' "$(Get-TaskScript Install); $(Get-TaskScript Install)"
        Assert-Installed 'installed'
    }
}

Describe 'The engine''s package, which needs the .NET SDK' -Skip:(-not (Get-Command dotnet -ErrorAction Ignore)) {
    It 'runs the program of docs/csharp.md, with the horizons that the module gives' {
        $project = New-Item -ItemType Directory (Join-Path $TestDrive 'program')
        $null = (Get-Content (Join-Path $Root 'docs' 'csharp.md') -Raw) -match '(?s)```csharp(.*?)```'
        Set-Content "$project/Program.cs" $Matches[1]

        # The package goes to a cache of its own, or a later build of the same version would find this one there.
        $usualCache = (dotnet nuget locals global-packages --list) -replace '^[^:]*:\s*'
        Set-Content "$project/Program.csproj" @"
<Project Sdk="Microsoft.NET.Sdk">
  <PropertyGroup>
    <OutputType>Exe</OutputType><TargetFramework>net10.0</TargetFramework><ImplicitUsings>enable</ImplicitUsings>
    <InvariantGlobalization>true</InvariantGlobalization><NuGetAudit>false</NuGetAudit>
    <RestoreSources>$packages;$usualCache</RestoreSources><RestorePackagesPath>$TestDrive/cache</RestorePackagesPath>
  </PropertyGroup>
  <ItemGroup><PackageReference Include="Cislunar.Engine" Version="$((Get-Module Cislunar).Version)" /></ItemGroup>
</Project>
"@
        $horizons = Get-OrbitPreset ELFO | Invoke-MonteCarlo | Test-HenzeZirkler | Measure-GaussianHorizon
        dotnet run --project $project | Should -Be $horizons.ForEach{ "$($_.Coordinates): $([Math]::Round($_.HorizonDays, 2)) days" }
    }
}
