BeforeAll {
    . "$PSScriptRoot/Setup.ps1"
}

Describe 'Measure-GaussianHorizon' {
    It 'sees one run where -At repeats an epoch, even in another time scale' {
        $at = '2027-01-01T01:00 TAI', '2027-01-01T01:00:32.184 TT', '2027-01-01T02:00 TDB', '2027-01-01T02:00 TDB', '2027-01-01T03:00 TDB'
        $rows = Get-OrbitPreset ELFO | Invoke-MonteCarlo -SampleCount 500 -At $at | Test-HenzeZirkler MGeqoe
        $rows | Should -HaveCount 3
        ($rows | Measure-GaussianHorizon).ForEach{ $_.Runs, $_.HorizonDays } | Should -Be 1, 0.125
    }
}
