BeforeAll {
    . "$PSScriptRoot/Setup.ps1"
    $wide = Get-OrbitPreset ELFO
    $narrow = $wide.WithCovariance([Cislunar.Frames.Covariance]::FromSigmas(0.01, 1e-7))
    $span = @{ Duration = 1; Steps = 24 }
    $ensembles = $wide, $narrow | Invoke-MonteCarlo -SampleCount 2000 @span
    $rows = $ensembles | Test-HenzeZirkler
    $ids = $ensembles.CaseId | Select-Object -Unique
    function Format-Horizon { process { "$($_.CaseId) $($_.Coordinates) $($_.Method) $($_.HorizonDays) $($_.Runs)" } }
}

Describe 'Two cases of one name' {
    It 'each get the horizons that they get alone, from <Source>' -ForEach @(
        @{ Source = 'rows'; Get = { $rows } }
        @{ Source = 'rows in order of time'; Get = { $rows | Sort-Object ElapsedDays -Descending } }
        @{ Source = 'CSV'; Get = { $rows | ConvertTo-Csv | ConvertFrom-Csv } }
        @{ Source = 'JSON'; Get = { $rows | ConvertTo-Json -Depth 3 | ConvertFrom-Json } }
        @{ Source = 'Parquet'; Get = {
                $ensembles | Export-Ensemble "$TestDrive/both.parquet"
                Import-Ensemble "$TestDrive/both.parquet" | Test-HenzeZirkler
            }
        }
    ) {
        $alone = $ids | ForEach-Object { $rows | Where-Object CaseId -EQ $_ | Measure-GaussianHorizon }
        $alone[2].HorizonDays | Should -BeGreaterThan $alone[0].HorizonDays
        $alone[1].Rejected, $alone[3].Rejected | Should -Be $true, $false
        & $Get | Measure-GaussianHorizon | Format-Horizon | Sort-Object | Should -Be ($alone | Format-Horizon | Sort-Object)
    }

    It 'show their ids in the default table' {
        $table = $rows | Measure-GaussianHorizon | Out-String -Width 80
        $ids | Should -HaveCount 2
        $ids.ForEach{ $table | Should -Match $_ }
    }

    It 'are each tested against their own prediction, even through CSV' {
        $predictions = $narrow, $wide | Invoke-CovariancePropagation -Coordinates Cartesian @span | ConvertTo-Csv | ConvertFrom-Csv
        $run = Split-Streams { $ensembles | Test-CovarianceRealism $predictions | Measure-GaussianHorizon }
        $run.Errors + $run.Warnings | Should -BeNullOrEmpty
        $run.Output.CaseId | Should -Be $ids
        $run.Output[1].HorizonDays | Should -BeGreaterThan $run.Output[0].HorizonDays
    }

    It 'each get their panels in a figure' {
        $rows | Export-OrbitPlot "$TestDrive/both.svg"
        $ids.ForEach{ Get-Content "$TestDrive/both.svg" -Raw | Should -Match "ELFO \($_\)" }
    }

    It 'are not taken for one run when an ensemble is drawn' {
        $run = Split-Streams { $ensembles | Export-OrbitPlot "$TestDrive/cloud.svg" -ElapsedDays 1 }
        $run.Warnings | Should -HaveCount 1
        Get-Content "$TestDrive/cloud.svg" -Raw | Should -Match $ids[0]
    }
}

Describe 'A case' {
    It 'has one id, whether its state is piped, saved, converted or predicted' {
        $states = $wide, ($wide | ConvertTo-Csv | ConvertFrom-Csv), ($wide | Convert-OrbitState -Frame Ecliptic)
        $found = @($states | Invoke-MonteCarlo -Duration 0) + @($wide | Invoke-CovariancePropagation -Steps 1)
        $found.CaseId | Select-Object -Unique | Should -MatchExactly '^[a-z]{10}$'
        @($found.CaseId | Select-Object -Unique) | Should -HaveCount 1
    }

    It 'that is rejected at a first output after its start has that output as its horizon' {
        $horizons = $wide | Invoke-MonteCarlo -At '2027-01-02 TDB', '2027-01-03 TDB' | Test-HenzeZirkler -WarningAction Ignore |
            Measure-GaussianHorizon
        $horizons[0].HorizonDays, $horizons[0].Rejected, $horizons[0].RunsRejectedAtStart | Should -Be 1, $true, 0
    }

    It 'is not needed by the rows and files of release 0.1.0' {
        $old = Join-Path $Root 'tests' 'fixtures' 'v1'
        $fromRows = Import-Csv "$old/rows.csv" | Measure-GaussianHorizon
        $fromFile = Import-Ensemble "$old/ensembles.parquet" | Export-Ensemble "$TestDrive/again.parquet" -PassThru
        $fromRows.Count, $fromFile.Count | Should -BeGreaterThan 0
        @($fromRows.CaseId) + @((Import-Ensemble "$TestDrive/again.parquet").CaseId) | Where-Object { $_ } | Should -BeNullOrEmpty
    }
}

Describe 'States' {
    It 'in a list give the outputs and errors of a pipeline, in its order' {
        $list = $wide, 'no state', (Get-OrbitPreset NRHO), $wide.WithDuration($null), $narrow
        $piped = $list | Invoke-Propagation -Steps 2 2>&1
        $piped | Should -HaveCount 11
        (Invoke-Propagation -InputObject $list -Steps 2 2>&1).ForEach{ "$_" } | Should -Be $piped.ForEach{ "$_" }
    }

    It 'in a pipeline are finished one by one, as -PipelineVariable needs' {
        Get-OrbitPreset -PipelineVariable orbit | Invoke-MonteCarlo -SampleCount 10 -Steps 1 -Seed 1, 2 |
            ForEach-Object { $_.Name | Should -Be $orbit.Name }
    }
}

Describe 'An error of the engine' {
    It 'gains the way out in PowerShell, and names no parameter to a caller of the engine itself' {
        $bare = $wide.WithCovariance($null)
        (Split-Streams { $bare | Invoke-MonteCarlo }).Errors.Exception.Message | Should -Match '-PositionSigma'
        { [Cislunar.Uncertainty.MonteCarlo]::Run($bare) } | Should -Throw '*ELFO has no covariance."'
    }
}
