BeforeAll {
    . "$PSScriptRoot/Setup.ps1"
    $orbit = Get-OrbitPreset ELFO
    $prediction = $orbit | Invoke-CovariancePropagation -Method Linear, Unscented -Coordinates Cartesian, Geqoe -Steps 4
    $ensembles = $orbit | Invoke-MonteCarlo -SampleCount 1000 -Steps 4
    $rows = $ensembles | Test-CovarianceRealism -Prediction $prediction

    function Send-ThroughFile($Objects, $Format) {
        $Format -eq 'JSON' ? ($Objects | ConvertTo-Json | ConvertFrom-Json) : ($Objects | ConvertTo-Csv | ConvertFrom-Csv)
    }
}

Describe 'Invoke-CovariancePropagation' {
    It 'is unscented, in Cartesian and MGeqoe, unless told otherwise' {
        $run = Split-Streams { $orbit | Invoke-CovariancePropagation }
        $run.Output.Count | Should -Be 202
        $run.Output[0..1].ForEach{ "$($_.Method) $($_.Coordinates)" } | Should -Be 'Unscented Cartesian', 'Unscented MGeqoe'
        $run.Warnings + $run.Errors | Should -BeNullOrEmpty
    }

    It 'takes sigmas in place of the covariance of the state' {
        $start = $orbit | ConvertTo-MGeqoe |
            Invoke-CovariancePropagation -Coordinates Cartesian -Duration 0 -PositionSigma 3 -VelocitySigma 1e-4
        [Math]::Abs($start.Covariance[1, 1] - 9) | Should -BeLessThan 1e-9
    }

    It 'refuses a state without a covariance and goes on with the next' {
        $bare = $orbit | Select-Object -ExcludeProperty Covariance
        $run = Split-Streams { $bare, $orbit | Invoke-CovariancePropagation -Steps 1 }
        $run.ErrorIds | Should -Be 'NoCovariance'
        $run.Output.Count | Should -Be 4
    }

    It 'gives one error for each set that an escape leaves out, and the other sets' {
        $escape = New-OrbitState -Epoch 2027-01-01 -Center Moon -Position 9000, 0, 0 -Velocity 0, 2, 0 -PositionSigma 1 -VelocitySigma 1e-5
        $run = Split-Streams { $escape | Invoke-CovariancePropagation -Coordinates All -Duration 1h -Steps 2 }
        $run.ErrorIds | Should -Be 'SigmaPointOutsideDomain', 'SigmaPointOutsideDomain'
        $run.Output.Count | Should -Be 9
    }
}

Describe 'A Gaussian' {
    It 'is a Cartesian state with its covariance for other cmdlets' {
        $cartesian, $elements = $prediction[8..9] | Convert-OrbitState -Frame Icrf
        Get-Distance $cartesian $elements | Should -BeLessThan 1e-8
        [Math]::Abs($elements.Covariance[0, 0] / $prediction[8].Covariance[0, 0] - 1) | Should -BeLessThan 1e-9
    }

    It 'goes into an OPM as that state' {
        $prediction[9] | Export-OrbitState "$TestDrive/predicted.opm"
        $read = Import-OrbitState "$TestDrive/predicted.opm"
        Get-Distance $read ($prediction[8] | Convert-OrbitState -Frame Icrf) | Should -BeLessThan 1e-8
        [Math]::Abs($read.Covariance[4, 1] / $prediction[8].Covariance[4, 1] - 1) | Should -BeLessThan 1e-9
    }

    It 'is sampled, carried onward and tested the same after a trip through <_>' -ForEach 'JSON', 'CSV' {
        $copies = Send-ThroughFile $prediction $_
        $draw = { $args[0] | Invoke-MonteCarlo -SampleCount 10 | ForEach-Object { $_.GetSamples() } }
        & $draw $copies[-1] | Should -Be (& $draw $prediction[-1])
        $onward = { ($args[0] | Invoke-CovariancePropagation -Duration 1h -Steps 1 -Coordinates Geqoe)[-1].Covariance }
        & $onward $copies[-1] | Should -Be (& $onward $prediction[-1])
        ($ensembles | Test-CovarianceRealism $copies).Statistic | Should -Be $rows.Statistic
    }

    It 'keeps through a file a direction too thin for its matrix' {
        $thin = ($orbit | Invoke-CovariancePropagation -Method Linear -Coordinates Cartesian -Duration 100d -Steps 1)[-1]
        $draw = { $args[0] | Invoke-MonteCarlo -SampleCount 10 | ForEach-Object { $_.GetSamples() } }
        & $draw (Send-ThroughFile $thin CSV) | Should -Be (& $draw $thin)
    }

    It 'goes by its covariance when a user has changed that' {
        $smaller = Send-ThroughFile $prediction[-1] JSON
        $smaller.Covariance = @($smaller.Covariance.ForEach{ 0.81 * $_ })
        $cloud = $prediction[-1] | Invoke-MonteCarlo -SampleCount 2000
        ($prediction[-1], $smaller).ForEach{ ($cloud | Test-CovarianceRealism $_).IsRealistic } | Should -Be $true, $false
    }

    It "may come from a user's own filter, with a mean of its own" {
        $own = [pscustomobject]@{
            Name = 'ELFO'; Epoch = $orbit.Epoch; Center = 'Moon'; Coordinates = 'Cartesian'; Covariance = $orbit.Covariance
            Mean = ($orbit.X + 2), $orbit.Y, $orbit.Z, $orbit.VX, $orbit.VY, $orbit.VZ
        }
        $row = $ensembles[0] | Test-CovarianceRealism $own -ErrorAction Stop
        $row.Method, $row.IsRealistic | Should -Be 'Given', $false
        [Math]::Abs($row.KLDivergence - 2) | Should -BeLessThan 0.25
    }
}

Describe 'Test-CovarianceRealism' {
    It 'finds that the linear prediction loses the samples in Cartesian coordinates and keeps them in Geqoe' {
        $last = $rows.Where{ $_.Method -eq 'Linear' -and $_.ElapsedDays -eq 3 }
        $last.IsRealistic | Should -Be $false, $true
        $last[0].Containment | Should -BeLessThan 0.1
        $last[1].Containment | Should -BeGreaterThan 0.98
    }

    It 'takes predictions of several orbits, as a list of lists' {
        $halo = Get-OrbitPreset NRHO
        $both = $prediction, ($halo | Invoke-CovariancePropagation -Steps 4)
        $run = Split-Streams { $halo, $orbit | Invoke-MonteCarlo -SampleCount 1000 -Steps 4 | Test-CovarianceRealism $both }
        ($run.Output | Group-Object Name).ForEach('Count') | Should -Be 20, 10
        $run.Errors | Should -BeNullOrEmpty
    }

    It 'gives <Id> once, and no rows' -ForEach @(
        @{ Id = 'PredictionNameMismatch'; Pipeline = { $ensembles | Test-CovarianceRealism ($prediction | Select-Object -Exclude Name) } }
        @{ Id = 'NotAnEnsemble'; Pipeline = { $orbit | Test-CovarianceRealism $prediction } }
        @{ Id = 'NoPrediction'; Pipeline = { $ensembles | Test-CovarianceRealism @() } }
        @{ Id = 'InvalidAlpha'; Pipeline = { $ensembles | Test-CovarianceRealism $prediction -Alpha 5 } }
    ) {
        $run = Split-Streams $Pipeline
        $run.ErrorIds | Should -Be $Id
        $run.Output | Should -BeNullOrEmpty
    }

    It 'gives rows whose horizons are kept apart by method, also after a trip through CSV' {
        $horizons = Send-ThroughFile $rows CSV | Measure-GaussianHorizon
        $horizons.ForEach{ "$($_.Method) $($_.Coordinates) $($_.HorizonDays -eq 3)" } |
            Should -Be 'Linear Cartesian False', 'Linear Geqoe True', 'Unscented Cartesian False', 'Unscented Geqoe True'
    }
}

Describe 'The figure and the report' {
    It 'draws a row of panels for each method, also from rows that were in a file' {
        Send-ThroughFile $rows CSV | Export-OrbitPlot "$TestDrive/realism.svg" -Kind Realism -ErrorAction Stop
        $texts = ([xml](Get-Content "$TestDrive/realism.svg" -Raw)).GetElementsByTagName('text').InnerText
        ($texts -eq 'Containment (%)').Count | Should -Be 2
        'Linear', 'Unscented', 'Geqoe' | Should -BeIn $texts
        "$texts" | Should -Match 'Tests of [\d,]+ samples, seed 4\..*its own scale'
    }

    It 'draws ellipses for each method and set of a prediction' {
        $orbit | Invoke-CovariancePropagation -Steps 12 | Export-OrbitPlot "$TestDrive/means.svg" -ErrorAction Stop
        $texts = ([xml](Get-Content "$TestDrive/means.svg" -Raw)).GetElementsByTagName('text').InnerText
        'ELFO (Unscented in Cartesian)', 'ELFO (Unscented in MGeqoe)' | Should -BeIn $texts
    }

    It 'names the predictor to use, and draws its ellipses' {
        $orbit | Export-UncertaintyReport "$TestDrive/frozen.html" -SampleCount 1000 -Steps 4 -Coordinates Cartesian, Geqoe
        $page = Get-Content "$TestDrive/frozen.html" -Raw
        $page | Should -Match 'linear or unscented prediction in Geqoe coordinates. Each stays realistic for the whole 3 days'
        $page | Should -Match 'predicted ellipses over the samples'
    }

    It 'predicts nothing from samples that were given' {
        $given = $ensembles[0].GetSamples()
        $orbit | Export-UncertaintyReport "$TestDrive/given.html" -InitialSample $given -Steps 1 -Coordinates Cartesian -ErrorAction Stop
        Get-Content "$TestDrive/given.html" -Raw | Should -Match 'No prediction could be tested'
    }
}
