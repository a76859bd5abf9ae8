BeforeAll {
    . "$PSScriptRoot/Setup.ps1"
    $elfo = Get-OrbitPreset ELFO
    $graze = New-OrbitState 2027-03-01 Moon 20000, 3650, 0 -1.2, 0, 0.01 -PositionSigma 200 -VelocitySigma 1e-3 -Duration 8h -Name Graze
}

Describe 'Find-GaussianHorizon' {
    It 'follows the sample count and the level of the test' {
        $horizons = @{}, @{ SampleCount = 1e6 }, @{ SampleCount = 100 }, @{ Alpha = 0.001 } | ForEach-Object {
            $test = $_
            (Get-OrbitPreset Resonant41 | Find-GaussianHorizon Cartesian @test).HorizonDays
        }
        $horizons[1] | Should -BeLessThan $horizons[0]
        $horizons[2], $horizons[3] | Should -BeGreaterThan $horizons[0]
    }

    It 'gives rows that are drawn alike after CSV and JSON' {
        $rows = $elfo | Find-GaussianHorizon
        $sources = $rows, ($rows | ConvertTo-Csv | ConvertFrom-Csv), ($rows | ConvertTo-Json | ConvertFrom-Json)
        $hashes = foreach ($source in $sources) {
            $source | Export-OrbitPlot "$TestDrive/horizon.png" -Force
            (Get-FileHash "$TestDrive/horizon.png").Hash
        }
        $hashes | Should -Be (@($hashes[0]) * 3)
    }

    It 'gives a row that is drawn after CSV for a set that never exists, and the offset of MGeqoe' {
        $escape = New-OrbitState -Epoch 2029-03-10 -Center Moon -Position 5000, 0, 0 -Velocity 0, 2, 0.1 -Duration 0.1
        $rows = $escape | Find-GaussianHorizon Geqoe, MGeqoe -PositionSigma 1 -VelocitySigma 1e-5 -PotentialOffset 0.5
        $rows[0].EndedBy, $rows[0].PotentialOffset, $rows[1].PotentialOffset | Should -Be 'Domain', $null, 0.5
        $rows | ConvertTo-Csv | ConvertFrom-Csv | Export-OrbitPlot "$TestDrive/none.svg" -ErrorAction Stop
        Get-Content "$TestDrive/none.svg" -Raw | Should -MatchExactly '\bGeqoe'
    }

    It 'is named by Measure-GaussianHorizon when outputs <Case>' -ForEach @(
        @{ Case = 'step over a periapsis'; Times = @{ Interval = 1 }; Warnings = 1 }
        @{ Case = 'do not, and only then'; Times = @{ Interval = '1h' }; Warnings = 0 }
    ) {
        $rows = Get-OrbitPreset NRHO | Invoke-MonteCarlo -SampleCount 100 @Times | Test-HenzeZirkler | ConvertTo-Csv | ConvertFrom-Csv
        @((Split-Streams { $rows | Measure-GaussianHorizon }).Warnings -match 'Find-GaussianHorizon') | Should -HaveCount $Warnings
    }
}

Describe 'Samples of a flyby that may hit' {
    BeforeAll {
        $ensembles = $graze | Invoke-MonteCarlo -SampleCount 300 -Seed 7 -Steps 1 -WarningAction Ignore
        $events = $graze | Find-OrbitEvent Impact, Periapsis -SampleCount 300 -Seed 7 -WarningAction Ignore
        $impacts = $events | Where-Object Event -EQ Impact
    }

    It 'have the same impacts as events, as a probability and as missing states' {
        $impacts.Count | Should -BeGreaterThan 20
        ($ensembles[-1] | Measure-Dispersion).ImpactProbability | Should -Be ($impacts.Count / 300)
        ($ensembles[-1] | Get-EnsembleSample).Sample | Should -Be ($events | Where-Object Event -EQ Periapsis).Sample
        $events.CaseId | Select-Object -Unique | Should -Be $ensembles[0].CaseId
    }

    It 'can be taken out and propagated alone' {
        $lowest = $events | Where-Object Event -EQ Periapsis | Sort-Object Altitude -Top 1
        $alone = $ensembles[0] | Get-EnsembleSample $lowest.Sample | Find-OrbitEvent Periapsis -Duration 8h
        [Math]::Abs($alone.Altitude - $lowest.Altitude), [Math]::Abs($alone.BT - $lowest.BT) | Should -BeLessThan 1e-5
    }

    It 'give a warning for an index that has hit, and an error for one that never was' {
        $run = Split-Streams { $ensembles[-1] | Get-EnsembleSample $impacts[0].Sample, 300 }
        $run.Output.Count, $run.Warnings.Count, $run.ErrorIds | Should -Be 0, 1, 'NoSuchSample'
    }
}

Describe 'Bad input' {
    It 'gets <Id>' -ForEach @(
        @{ Id = 'NoInput'; Run = { @() | Measure-Dispersion } }
        @{ Id = 'NoCovariance'; Run = { $elfo | Invoke-Propagation -Steps 3 | Measure-Dispersion } }
        @{ Id = 'NotAnEnsemble'; Run = { $elfo | Get-EnsembleSample } }
        @{ Id = 'NoCovariance'; Run = { $elfo.WithCovariance($null) | Find-OrbitEvent -SampleCount 10 } }
        @{ Id = 'NoDuration'; Run = { $elfo.WithDuration($null) | Find-GaussianHorizon } }
        @{ Id = 'UnknownCoordinates'; Run = { $elfo | Find-GaussianHorizon Polar } }
    ) {
        (Split-Streams $Run).ErrorIds | Should -Be $Id
    }
}
