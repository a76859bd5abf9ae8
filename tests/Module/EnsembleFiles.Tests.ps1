BeforeAll {
    . "$PSScriptRoot/Setup.ps1"
    $ensembles = Get-OrbitPreset ELFO, NRHO | Invoke-MonteCarlo -SampleCount 100 -Steps 2 -Seed 1, 4
}

Describe 'Export-Ensemble and Import-Ensemble' {
    It 'give the same test rows as the pipeline that saved them' {
        $passed = $ensembles | Export-Ensemble "$TestDrive/a [1].parquet" -PassThru | Test-HenzeZirkler All -WarningAction Ignore
        $passed.Count | Should -Be 60
        Import-Ensemble "$TestDrive/a [1].parquet" | Test-HenzeZirkler All -WarningAction Ignore | Should -BeExactly $passed
    }

    It 'read patterns and piped files, and go on after a missing one' {
        0, 1 | ForEach-Object { $ensembles[$_] | Export-Ensemble "$TestDrive/part$_.parquet" }
        $run = Split-Streams { Import-Ensemble "$TestDrive/none*", "$TestDrive/part?.parquet" }
        $run.ErrorIds | Should -Be 'FileNotFound'
        $run.Output.ElapsedDays | Should -Be 0, 1.5
        (Get-Item "$TestDrive/part1.parquet" | Import-Ensemble).ElapsedDays | Should -Be 1.5
    }

    It 'leave the old file, and no other, <When>' -ForEach @(
        @{ When = 'without -Force'; Ids = 'FileExists'; Run = { $ensembles | Export-Ensemble $path } }
        @{ When = 'with -WhatIf'; Ids = @(); Run = { $ensembles | Export-Ensemble $path -Force -WhatIf } }
        @{ When = 'when no ensemble comes'; Ids = 'NotAnEnsemble', 'NoInput'; Run = { 1 | Export-Ensemble $path -Force } }
        @{ When = 'when stopped'; Ids = @(); Run = { $ensembles | Export-Ensemble $path -Force -PassThru | Select-Object -First 2 } }
    ) {
        $path = New-Item "$TestDrive/$When/old.parquet" -Value 'old' -Force
        (Split-Streams $Run).ErrorIds | Should -Be $Ids
        Get-ChildItem $path.Directory -Force | Get-Content | Should -Be 'old'
    }

    It 'write what hyparquet reads as the same numbers' {
        if (-not (Get-Command node -ErrorAction Ignore) -or -not (Test-Path "$Root/artifacts/parquet-reader/node_modules/hyparquet")) {
            Set-ItResult -Skipped -Because 'node or hyparquet is not installed; run tests/parquet-reader/install.sh'
        }
        $given = Get-OrbitPreset ELFO | Invoke-MonteCarlo -InitialSample $ensembles[0].GetSamples() -Steps 1
        $written = $ensembles[4], $ensembles[11], $given[1]
        $written | Export-Ensemble "$TestDrive/foreign.parquet"

        $read = node "$Root/tests/parquet-reader/read.mjs" "$TestDrive/foreign.parquet" | ConvertFrom-Json -DateKind String
        $read.groups | Should -Be 100, 100, 100
        $read.keys | Should -Contain 'cislunar.format_version'
        foreach ($index in 0..2) {
            $ensemble, $rows = $written[$index], $read.rows.Where{ $_.Ensemble -eq $index }
            $rows.Sample | Should -Be (0..99)
            $rows.ForEach{ $_.X, $_.Y, $_.Z, $_.VX, $_.VY, $_.VZ } | Should -Be @($ensemble.GetSamples())
            $rows.ForEach{ $_.Name, $_.Seed, $_.Epoch, $_.TdbSeconds, $_.ElapsedDays, $_.Center -join '|' } | Select-Object -Unique |
                Should -Be $ensemble.ForEach{ $_.Name, $_.Seed, $_.Epoch, $_.Epoch.TdbSeconds, $_.ElapsedDays, $_.Center -join '|' }
        }
    }
}

# Release 0.1.0 reads these files. Those of rows.csv are older than its spans, which unfinished-run has.
# Never write them again: a new format gets a folder of its own.
# Nothing here propagates, so a change to the integrator cannot move an expected value.
Describe 'Files in format version 1' {
    BeforeAll {
        $fixtures = Join-Path $Root 'tests' 'fixtures' 'v1'
        $expected = Import-Csv "$fixtures/rows.csv"
    }

    # A field that is no longer recognised would be read as null, with no error. The samples are as hyparquet reads them.
    It 'still give the saved values, bit for bit' {
        $saved = Import-Ensemble "$fixtures/ensembles.parquet"
        $saved.SampleCount | Should -Be 24, 24, 24, 24, 24, 14, 0, 0
        $saved.ImpactCount | Should -Be 0, 0, 0, 0, 0, 10, 24, 24
        $falling = $saved[5]
        $falling.Name, $falling.Center, $falling.Seed | Should -BeExactly 'Falling', 'Moon', 4
        $falling.ElapsedDays, $falling.PotentialOffset | Should -Be 0.023148148148148147, 1.7903158444549998
        $falling.Nominal.ForEach{ $_.X, $_.VZ, $_.ElapsedDays, $_.PotentialOffset } |
            Should -Be 1744.8223343828727, 4.768748465004829e-5, 0.023148148148148147, 1.7903158444549998
        $falling.GetSamples() | Select-Object -Last 6 | Should -Be @(
            1827.2815830414677, 534.8945336387219, 184.76467828639483, -1.3982814040818092, 0.07130625816204489, -0.13364659307134047)
    }

    It 'still give ensembles that test as they did' {
        $rows = Import-Ensemble "$fixtures/ensembles.parquet" | Test-HenzeZirkler -WarningAction Ignore -ErrorAction Ignore
        $label = { "$($_.Name) $($_.Epoch) $($_.Coordinates) $($_.SampleCount)" }
        $rows | Should -HaveCount 12
        $rows.ForEach($label) | Should -Be $expected.ForEach($label)
        foreach ($index in 0..($rows.Count - 1)) {
            [Math]::Abs($rows[$index].Statistic - $expected[$index].Statistic) | Should -BeLessThan 1e-5
        }
    }

    It 'still give the rows of a cluster run, with no Slurm' {
        $run = Split-Streams { Receive-MonteCarlo "$fixtures/run" }
        $run.Output | Select-Object $expected[0].PSObject.Properties.Name | ConvertTo-Csv | Should -Be ($expected | ConvertTo-Csv)
        $run.ErrorIds | Should -Be 'TooFewSamples'
    }

    # The expected rows are those of the same run made locally. The gravity file is not at the path that the manifest has.
    It 'still give the rows of a cluster run of <Case>' -ForEach @(
        @{ Case = 'a Gaussian, with -At and a gravity file'; Name = 'gaussian' }
        @{ Case = 'an initial sample'; Name = 'sample' }
    ) {
        $local = Get-Content "$fixtures/$Name-rows.csv"
        $columns = ($local | ConvertFrom-Csv)[0].PSObject.Properties.Name
        Receive-MonteCarlo "$fixtures/$Name-run" -ErrorAction Stop | Select-Object $columns | ConvertTo-Csv | Should -Be $local
    }
}
