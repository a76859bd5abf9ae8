# One small pass through each part that differs between processors. It is quick enough for an emulator.
BeforeAll {
    . "$PSScriptRoot/Setup.ps1"
    $recorded = @{}
    $all = Import-Csv "$Root/tests/fixtures/0.1.0/presets.csv"
    $all.Where{ $_.Preset -eq 'ELFO' -and $_.Kind -ne 'Velocity' }.ForEach{ $recorded[$_.Key] = [double]$_.Value }
    $ensembles = Get-OrbitPreset ELFO | Invoke-MonteCarlo -Steps 4 -Seed 1 -SampleCount 1000
    $rows = $ensembles | Test-HenzeZirkler All -WarningAction Ignore
}

Describe 'On this platform' {
    It 'a seed gives the draws and the ends that release 0.1.0 recorded on Linux x64' {
        $first, $last = $ensembles[0].GetSamples(), $ensembles[-1].GetSamples()
        foreach ($sample in 0, 255, 999) {
            foreach ($i in 0..2) {
                [Math]::Abs($first[$sample, $i] / $recorded["seed 1 sample $sample $i"] - 1) | Should -BeLessThan 1e-15
                [Math]::Abs($last[$sample, $i] - $recorded["seed 1 end of sample $sample $i"]) | Should -BeLessThan 1e-5
            }
        }
    }

    It 'the main pipeline gives the recorded statistics' {
        $rows | Should -HaveCount 25
        foreach ($set in $rows | Group-Object Coordinates) {
            foreach ($i in 0..4) {
                [Math]::Abs($set.Group[$i].Statistic / $recorded["seed 1 in $($set.Name) $i"] - 1) | Should -BeLessThan 1e-4
            }
        }
    }

    It 'a figure is drawn' {
        $rows | Export-OrbitPlot "$TestDrive/figure.png"
        (Get-Item "$TestDrive/figure.png").Length | Should -BeGreaterThan 10000
    }

    It 'an ensemble comes back from Parquet, and a state from an OEM' {
        $null = $ensembles[-1] | Export-Ensemble "$TestDrive/cloud.parquet"
        (Import-Ensemble "$TestDrive/cloud.parquet").GetSamples()[999, 5] | Should -Be $ensembles[-1].GetSamples()[999, 5]
        $states = Get-OrbitPreset ELFO | Invoke-Propagation -Duration 2h -Steps 12
        $null = $states | Export-OrbitState "$TestDrive/path.oem"
        Get-Distance (Import-OrbitState "$TestDrive/path.oem")[-1] $states[-1] | Should -BeLessThan 1e-9
    }
}
