BeforeAll {
    . "$PSScriptRoot/Setup.ps1"

    $quick = @{ SampleCount = 100; Steps = 4 }

    function Get-Text($Page, $Pattern) {
        [regex]::Matches($Page, "(?s)$Pattern").ForEach{ [Net.WebUtility]::HtmlDecode($_.Groups[1].Value) }
    }

    function Get-Answer($Page) { Get-Text $Page '<p class="answer">(.*?)</p>' }

    # Runs the command on a page, and gives the page that it makes.
    function Invoke-Repeat($Page) {
        & ([scriptblock]::Create((Get-Text $Page '<code>(.*?)</code>'))) 3> $null
        Get-Content repeat.html -Raw
    }

    function Get-Evidence($Page) { Get-Text $Page '(<p class="answer">.*?</table>)' }
}

Describe 'Export-UncertaintyReport' {
    BeforeEach { Push-Location (New-Item -ItemType Directory (Join-Path $TestDrive (New-Guid))) }
    AfterEach { Pop-Location }

    It 'answers first, agrees with the other cmdlets, needs no network, and outlives a bad state' {
        $noCovariance = New-OrbitState '2027-01-01' Moon 5000, 0, 0 0, 1, 0.2 -Name Bare -Duration 1
        $study = @{ SampleCount = 400; Steps = 10; Seed = 1..3 }
        $run = Split-Streams { $noCovariance, (Get-OrbitPreset ELFO) | Export-UncertaintyReport a.html @study }
        $run.ErrorIds | Should -Be 'NoCovariance'
        $page = Get-Content a.html -Raw
        Get-Answer $page | Should -Match 'Geqoe coordinates stay Gaussian for the whole 3 days'
        $page | Should -Match 'left out.*Bare'
        (Get-Text $page '(?:src|srcset|href)="(.{5})') | Select-Object -Unique | Should -Be 'data:'

        $largest = (Get-OrbitPreset ELFO | Invoke-MonteCarlo -SampleCount 400 -Steps 10 -Seed 1 | Measure-Dispersion).Distance99 |
            Sort-Object -Bottom 1
        Get-Answer $page | Should -Match "^<b>No sample hits.* below 0.32%.*within $([Math]::Round($largest)) km.*stay Gaussian"
        $horizons = (Get-OrbitPreset ELFO | Find-GaussianHorizon -SampleCount 400).HorizonDays
        [double[]](Get-Text $page 'Horizon \(days\)">(.*?)<') | Should -Be $horizons.ForEach{ [Math]::Round($_, ($_ -lt 1 ? 3 : 2)) }
    }

    It 'keeps a hostile name as text, in the page and in a command that gives the same page' {
        $name = "<script>&`"'$([char]0x2019); New-Item hit; `$(New-Item hit) ``{0}`r`n#"
        $state = New-OrbitState '2027-03-01T01:02:03.456789' Moon 5000, 1e-7, 0 0, 1, 0.2 -Name $name -Frame Ecliptic
        $model = New-ForceModel -Body Sun, Jupiter -GM @{ Earth = 398600.4415 } -MoonDegree 4 -AreaToMass 0.02 -Reflectivity 1.3
        $state | Export-UncertaintyReport a.html -SampleCount 100 -Duration -5h -Interval 1h -PositionSigma 2 -VelocitySigma 3e-5 `
            -Seed 7, 8 -Formulation Cartesian -Tolerance 1e-12 -Alpha 0.01 -Coordinates Geqoe, Cartesian -ForceModel $model
        $page = Get-Content a.html -Raw
        $page | Should -Not -Match '<script'
        Get-Answer $page | Should -Match 'back in time'
        Invoke-Repeat $page | Should -BeExactly $page
        Test-Path hit | Should -BeFalse
    }

    It 'repeats a study of Keplerian elements with sigmas along local axes' {
        Get-OrbitPreset ELFO | ConvertTo-Keplerian |
            Export-UncertaintyReport a.html @quick -PositionSigma 1, 5, 2 -VelocitySigma 1e-5 -CovarianceFrame Vnc 3> $null
        $page = Get-Content a.html -Raw
        Get-Text $page '<code>(.*?)</code>' | Should -Match "CovarianceFrame = 'Vnc'"
        Get-Evidence (Invoke-Repeat $page) | Should -BeExactly (Get-Evidence $page)
    }

    It 'repeats a study of elements with their own covariance, at listed epochs' {
        Get-OrbitPreset ELFO | ConvertTo-MGeqoe |
            Export-UncertaintyReport a.html -SampleCount 100 -At '2027-01-01T06:00', '2027-01-02' 3> $null
        $page = Get-Content a.html -Raw
        Get-Evidence (Invoke-Repeat $page) | Should -BeExactly (Get-Evidence $page)
    }

    It 'samples a predicted Gaussian in its own coordinates, and repeats that' {
        $gaussian = (Get-OrbitPreset ELFO | Invoke-CovariancePropagation -Coordinates Geqoe -Steps 1)[-1]
        $gaussian | Export-UncertaintyReport a.html @quick -Duration 6h -Coordinates Cartesian, Geqoe 3> $null
        $page = Get-Content a.html -Raw
        Get-Answer $page | Should -BeLike '*. Geqoe coordinates stay Gaussian for the whole*'
        $page | Should -Match 'Cartesian coordinates are rejected at the first output'
        $page | Should -Match '<span class="unbroken">-Seed</span>'
        $page | Should -Match '<figcaption>.*<span class="unbroken">2027-01-04T00:00:00</span>'
        Get-Evidence (Invoke-Repeat $page) | Should -BeExactly (Get-Evidence $page)
        (Split-Streams { $gaussian | Export-UncertaintyReport b.html -SampleCount 100 3> $null }).ErrorIds | Should -Be 'NoDuration'
    }

    It 'holds the samples that it was given, and says when they are rejected from the start' {
        $state = Get-OrbitPreset ELFO
        $samples = ($state | Invoke-MonteCarlo @quick)[0].GetSamples()
        0..49 | ForEach-Object { $samples[$_, 0] += 50 }
        $state | Export-UncertaintyReport a.html -InitialSample $samples -Steps 2 -Alpha 0.2 -WarningAction Ignore
        $page = Get-Content a.html -Raw
        Get-Answer $page | Should -Match 'rejected at the first output'
        [Convert]::FromBase64String((Get-Text $page 'text/csv;base64,(.*?)"')) | Set-Content samples.csv -AsByteStream
        Invoke-Repeat $page | Should -BeExactly $page
    }

    It 'names the sets that do not exist on an escape, once' {
        $escape = New-OrbitState '2027-01-01' Moon 5000, 0, 0 0, 2, 0.5 -PositionSigma 1 -VelocitySigma 1e-5 -Duration 1h
        $run = Split-Streams { $escape | Export-UncertaintyReport a.html @quick }
        $page = Get-Content a.html -Raw
        Get-Answer $page | Should -BeLike '*. Cartesian* and ModifiedEquinoctial coordinates stay Gaussian for the whole*'
        $page | Should -Match 'Equinoctial and Geqoe coordinates do not exist'
        $run.Warnings | Should -BeNullOrEmpty
    }

    It 'carries each warning once, however many runs give it' {
        $low = New-OrbitState '2027-01-01' Earth 7000, 0, 0 0, 7.4, 0.5 -PositionSigma 1 -VelocitySigma 1e-4 -Duration 1h
        $run = Split-Streams { $low | Export-UncertaintyReport a.html @quick -Seed 1, 2, 3 }
        $run.Warnings.Message | Should -BeLike '*no drag*'
        @(Get-Text (Get-Content a.html -Raw) 'Warning.</b> (.*?)</p>') -replace '<.*?>' | Should -Be $run.Warnings.Message
        $run.Warnings | Should -HaveCount 1
    }

    It 'opens with the impact, and says it once, when every sample hits the Moon' {
        $fall = New-OrbitState '2027-01-01' Moon 5000, 0, 0 0, 0.3, 0.1 -PositionSigma 1 -VelocitySigma 1e-5 -Duration 4h
        (Split-Streams { $fall | Export-UncertaintyReport a.html @quick }).Errors | Should -BeNullOrEmpty
        $page = Get-Content a.html -Raw
        Get-Answer $page | Should -BeLike '<b>The chance of an impact within 0.167 days is 100% (95% interval 96.3% to 100%).*the Moon*'
        $page | Should -Not -Match 'Warning.</b>|for the whole'
        $page | Should -Match '"Ended by">Impact<'
    }

    It 'does not hide how far the samples that miss spread after the nominal has hit' {
        $graze = New-OrbitState 2027-03-01 Moon 20000, 3650, 0 -1.2, 0, 0.01 -PositionSigma 100 -VelocitySigma 1e-3 -Duration 10h
        $graze | Export-UncertaintyReport a.html @quick -WarningAction Ignore
        Get-Answer (Get-Content a.html -Raw) | Should -Match 'Until the nominal hits.*that miss spread to a sigma of \d{3} km after 0.417'
    }

    It 'refuses with <Id>, and leaves no file' -ForEach @(
        @{ Id = 'NoInput'; Run = { @() | Export-UncertaintyReport a.html } }
        @{ Id = 'MissingProperty'; Run = { 'text' | Export-UncertaintyReport a.html } }
        @{ Id = 'UnknownFormat'; Run = { Get-OrbitPreset | Export-UncertaintyReport a.pdf } }
        @{ Id = 'FolderNotFound'; Run = { Get-OrbitPreset | Export-UncertaintyReport missing/a.html } }
        @{ Id = 'UnknownCoordinates'; Run = { Get-OrbitPreset | Export-UncertaintyReport a.html -Coordinates Polar } }
        @{ Id = 'SingularSample'; Run = { Get-OrbitPreset ELFO | Export-UncertaintyReport a.html -PositionSigma 1 -VelocitySigma 0 } }
    ) {
        (Split-Streams $Run).ErrorIds | Should -Be $Id
        Get-ChildItem -Force | Should -BeNullOrEmpty
    }

    It 'keeps an existing file without -Force, and with -WhatIf' {
        Set-Content a.html 'old'
        (Split-Streams { Get-OrbitPreset | Export-UncertaintyReport a.html }).ErrorIds | Should -Be 'FileExists'
        Get-OrbitPreset | Export-UncertaintyReport a.html -Force -WhatIf
        Get-Content a.html | Should -Be 'old'
    }
}
