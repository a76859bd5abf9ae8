BeforeAll {
    . "$PSScriptRoot/Setup.ps1"
    $fall = New-OrbitState 2027-03-01 Moon 3000, 0, 0 0, 0.3, 0 -PositionSigma 1 -VelocitySigma 1e-5 -Duration 2h
    $ensembles = $fall | Invoke-MonteCarlo -SampleCount 100 -Steps 8 -WarningAction Ignore
}

Describe 'Measure-GaussianHorizon' {
    It 'says Ceased when every sample hits the Moon, for <Case>' -ForEach @(
        @{ Case = 'rows'; Rows = { $ensembles | Test-HenzeZirkler Cartesian } }
        @{ Case = 'rows from CSV'; Rows = { $ensembles | Test-HenzeZirkler Cartesian | ConvertTo-Csv | ConvertFrom-Csv } }
        @{ Case = 'rows of realism'; Rows = {
                $ensembles | Test-CovarianceRealism ($fall | Invoke-CovariancePropagation -Method Linear -Coordinates Cartesian -Steps 8)
            }
        }
        @{ Case = 'saved ensembles'; Rows = {
                $ensembles | Export-Ensemble "$TestDrive/fall.parquet"
                Import-Ensemble "$TestDrive/fall.parquet" | Test-HenzeZirkler Cartesian
            }
        }
    ) {
        $horizon = (Split-Streams $Rows).Output | Measure-GaussianHorizon
        $horizon.HorizonDays, $horizon.Rejected, $horizon.Ceased | Should -Be (1800 / 86400), $false, $true
    }

    It 'says Ceased when the only set that is tested ceases to exist' {
        # About the Earth, the halo orbit is unbound at perilune.
        $halo = Get-OrbitPreset NRHO | Convert-OrbitState -Center Earth | Invoke-MonteCarlo -SampleCount 100 -Steps 4 -Duration 3.25
        $horizon = $halo | Test-HenzeZirkler Equinoctial -WarningAction Ignore | Measure-GaussianHorizon
        $horizon.HorizonDays, $horizon.Rejected, $horizon.Ceased | Should -Be 2.4375, $false, $true
    }

    It 'does not carry a gap from before the start over to the outputs after it' {
        $halo = Get-OrbitPreset NRHO | Convert-OrbitState -Center Earth
        $at = -3.25, -1, 0, 0.5, 2 | ForEach-Object { $halo.Epoch.AddSeconds(86400 * $_) }
        $rows = $halo | Invoke-MonteCarlo -SampleCount 100 -At $at | Test-HenzeZirkler Equinoctial -WarningAction Ignore
        $rows.Interrupted | Should -Be (@($false) * 4)
        ($rows | Measure-GaussianHorizon).ForEach{ $_.HorizonDays, $_.Ceased } | Should -Be 1, $true
    }

    It 'does not say Ceased of a run that passes at its last output, <Case>' -ForEach @(
        @{ Case = 'short of its span'; Times = @{ At = '2027-01-01T03:00 TDB'; Duration = 1 } }
        @{ Case = 'going back'; Times = @{ Duration = '-3h'; Steps = 2 } }
        @{ Case = 'on both sides'; Times = @{ At = '2026-12-31T21:00 TDB', '2027-01-01 TDB', '2027-01-01T01:00 TDB' } }
    ) {
        $horizon = Get-OrbitPreset ELFO | Invoke-MonteCarlo -SampleCount 500 @Times | Test-HenzeZirkler MGeqoe | Measure-GaussianHorizon
        $horizon.HorizonDays, $horizon.Rejected, $horizon.Ceased | Should -Be 0.125, $false, $false
    }

    It 'sees one run where -At repeats an epoch, even in another time scale' {
        $at = '2027-01-01T01:00 TAI', '2027-01-01T01:00:32.184 TT', '2027-01-01T02:00 TDB', '2027-01-01T02:00 TDB', '2027-01-01T03:00 TDB'
        $rows = Get-OrbitPreset ELFO | Invoke-MonteCarlo -SampleCount 500 -At $at | Test-HenzeZirkler MGeqoe
        $rows | Should -HaveCount 3
        ($rows | Measure-GaussianHorizon).ForEach{ $_.Runs, $_.HorizonDays } | Should -Be 1, 0.125
    }
}
