BeforeAll {
    . "$PSScriptRoot/Setup.ps1"
    . "$PSScriptRoot/Installing.ps1"

    # A build task alone: building again would replace the module that these tests have loaded.
    function Get-TaskScript($Task) { "Import-Module '$Root/build/Tools.psm1'; & '$Root/build/$Task.ps1'" }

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
    It 'runs the tutorial in an empty home, from its package' -Skip:$IsWindows {
        Invoke-InEmptyHome 'packed' "Register-PSResourceRepository Local '$packages' -Trusted; Install-PSResource Cislunar -Repository Local"
        Assert-TutorialRunsIn 'packed'
    }

    It 'works in an empty home after Install, even when installed twice' -Skip:$IsWindows {
        $null = Invoke-InEmptyHome 'installed' "$(Get-TaskScript Install); $(Get-TaskScript Install)"
        $where, $days = Invoke-InEmptyHome 'installed' '(Import-Module Cislunar -PassThru).ModuleBase; (Get-OrbitPreset ELFO).Duration.Days'
        $where | Should -BeLike "$TestDrive/installed/*"
        $days | Should -Be 3
    }
}

Describe 'The engine''s package, which needs the .NET SDK' -Skip:(-not (Get-Command dotnet -ErrorAction Ignore)) {
    It 'runs the program of docs/csharp.md, with the horizons that the module gives' {
        $project = New-EngineProgram $Root $packages (Get-Module Cislunar).Version
        $horizons = Get-OrbitPreset ELFO | Invoke-MonteCarlo | Test-HenzeZirkler | Measure-GaussianHorizon
        dotnet run --project $project | Should -Be $horizons.ForEach{ "$($_.Coordinates): $([Math]::Round($_.HorizonDays, 2)) days" }
    }
}
