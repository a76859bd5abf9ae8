BeforeAll {
    . "$PSScriptRoot/Setup.ps1"
    $Samples = Join-Path $Root 'tests' 'Cislunar.Tests' 'Files' 'Samples'
}

Describe 'Import-OrbitState' {
    BeforeAll {
        Push-Location $TestDrive
        Copy-Item "$Samples/state.opm" 'a.txt'
        Set-Content 'b.txt' '<html>Not found</html>'
        [IO.File]::Copy("$Samples/horizons.json", "$TestDrive/c[1].txt")
    }
    AfterAll { Pop-Location }

    It 'goes on past a bad file, given <Way>' -ForEach @(
        @{ Way = 'a wildcard'; Pipeline = { Import-OrbitState *.txt } }
        @{ Way = 'a list'; Pipeline = { Import-OrbitState a.txt, b.txt, 'c[1].txt' } }
        @{ Way = 'literal paths'; Pipeline = { Import-OrbitState -LiteralPath a.txt, b.txt, 'c[1].txt' } }
        @{ Way = 'piped files'; Pipeline = { Get-ChildItem -Filter *.txt | Import-OrbitState } }
        @{ Way = 'piped names'; Pipeline = { 'a.txt', 'b.txt', 'c*.txt' | Import-OrbitState } }
    ) {
        $run = Split-Streams $Pipeline
        $run.Output.Count | Should -Be 3
        $run.ErrorIds | Should -Be 'HtmlPage'
    }

    It 'reads the matches of a pattern in the order of their names, and passes over folders' {
        $null = New-Item 'day0.opm' -ItemType Directory
        3, 1, 4, 2 | ForEach-Object { Get-OrbitPreset ELFO -Epoch "2027-01-0$_" | Export-OrbitState "day$_.opm" }
        $run = Split-Streams { Import-OrbitState day*.opm }
        $run.Output.ForEach{ "$($_.Epoch)".Substring(9, 1) } | Should -Be 1, 2, 3, 4
        $run.Errors | Should -BeNullOrEmpty
    }

    It 'says <Id> of <Path>' -ForEach @(
        @{ Path = 'none.oem'; Id = 'FileNotFound' }
        @{ Path = 'none/*.oem'; Id = 'FileNotFound' }
        @{ Path = 'no[ne'; Id = 'FileNotFound' }
        @{ Path = '.'; Id = 'PathIsFolder' }
        @{ Path = 'env:PATH'; Id = 'InvalidPath' }
    ) {
        (Split-Streams { Import-OrbitState $Path }).ErrorIds | Should -Be $Id
    }

    It 'gives the first state before it reads a later fault' {
        (Get-Content "$Samples/states.csv") + 'broken' | Set-Content late.csv
        (Split-Streams { Import-OrbitState late.csv | Select-Object -First 1 }).Errors | Should -BeNullOrEmpty
        (Split-Streams { Import-OrbitState late.csv }).Errors.Count | Should -Be 1
    }

    It 'reads what Export-Csv writes of a state, in <_>' -ForEach 'en-US', 'de-DE' {
        $state, $culture = (Get-OrbitPreset NRHO), [cultureinfo]::CurrentCulture
        try {
            [cultureinfo]::CurrentCulture = $_
            $state | Export-Csv own.csv -UseCulture
        }
        finally { [cultureinfo]::CurrentCulture = $culture }
        $back = Import-OrbitState own.csv
        "$back $($back.Covariance) $($back.Duration)" | Should -BeExactly "$state $($state.Covariance) $($state.Duration)"
    }

    It 'gives a state in a frame that it cannot convert, which propagation refuses' {
        (Get-Content a.txt) -replace 'EME2000', 'B1950' | Set-Content b1950.opm
        (Split-Streams { Import-OrbitState b1950.opm | Invoke-Propagation -Duration 1h }).ErrorIds | Should -Be 'UnsupportedFrame'
    }

    It 'reads a kernel at a chosen target, centre and epoch' {
        $moon = Import-OrbitState (Join-Path $Root 'src/Cislunar/Data/de440_1970_2060.bsp') -Target 301 -Center Earth -At 2027-01-01
        Get-Distance $moon (Get-BodyState Moon -Center Earth -Epoch 2027-01-01) | Should -BeLessThan 1e-9
    }
}

Describe 'Export-OrbitState' {
    It 'takes the format of <Name> from its extension, and writes elements as position and velocity' -ForEach @(
        @{ Name = 'a.oem'; Mark = 'CCSDS_OEM_VERS =' }
        @{ Name = 'a.OPM'; Mark = 'CCSDS_OPM_VERS =' }
        @{ Name = 'a.xml'; Mark = '<oem' }
        @{ Name = 'a.opm.xml'; Mark = '<opm' }
        @{ Name = 'a.csv'; Mark = 'Name,Epoch' }
    ) {
        Get-OrbitPreset ELFO | ConvertTo-MGeqoe | Export-OrbitState "$TestDrive/$Name"
        "$TestDrive/$Name" | Should -FileContentMatch $Mark
        Get-Distance (Import-OrbitState "$TestDrive/$Name") (Get-OrbitPreset ELFO) | Should -BeLessThan 1e-8
    }

    It 'replaces a file only with -Force, and not with -WhatIf' {
        Set-Content ($path = "$TestDrive/old.csv") 'old'
        (Split-Streams { Get-OrbitPreset | Export-OrbitState $path }).ErrorIds | Should -Be 'FileExists'
        Get-OrbitPreset | Export-OrbitState $path -Force -WhatIf
        Get-Content $path | Should -Be 'old'
        Get-OrbitPreset | Export-OrbitState $path -Force
        (Import-Csv $path | Invoke-Propagation -Steps 1).Count | Should -Be 8
    }
}

Describe 'Artemis II through its lunar flyby' {
    BeforeAll { $Name = 'artemis/Artemis_II_OEM_2026_04_03_to_EI.asc' }

    It "misses NASA's state by 2.22 km in the <_> formulation" -ForEach 'Cartesian', 'MGeqoe' {
        $start, $end = Import-OrbitState (Get-RealFile $Name) -At 2026-04-04T01:57:51.319, 2026-04-10T01:57:51.319
        $ours = $start | Invoke-Propagation -Until $end.Epoch -Steps 1 -Formulation $_
        [Math]::Abs((Get-Distance $ours[-1] $end) - 2.22) | Should -BeLessThan 0.005
    }

    It 'has a report which says that Cartesian coordinates last longest' {
        Import-OrbitState (Get-RealFile $Name) -At 2026-04-04T02:00:00 |
            Export-UncertaintyReport -PositionSigma 1 -VelocitySigma 1e-5 -Duration 6d -Path "$TestDrive/artemis.html" 3> $null
        $first = [regex]::Match((Get-Content "$TestDrive/artemis.html" -Raw), '(?:>|\. )([^<>.]+) coordinates stay Gaussian')
        $first.Groups[1].Value | Should -Be 'Cartesian'
    }
}
