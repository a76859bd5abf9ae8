BeforeAll {
    . "$PSScriptRoot/Setup.ps1"
    $halo = Get-OrbitPreset NRHO
}

Describe 'Objects' {
    It 'cannot be changed' {
        { $halo.X = 1 } | Should -Throw
        { $halo.Name = 'Other' } | Should -Throw
        { $halo.Covariance[0, 0] = 9 } | Should -Throw
        $halo.Covariance[0, 0] | Should -Be 1
    }

    It 'come back whole from <Trip>, as states and as elements' -ForEach @(
        @{ Trip = 'CSV'; Through = { $input | ConvertTo-Csv | ConvertFrom-Csv } }
        @{ Trip = 'JSON'; Through = { $input | ConvertTo-Json -WarningAction Stop | ConvertFrom-Json } }
        @{ Trip = 'remoting'; Through = { [Management.Automation.PSSerializer]::Deserialize([Management.Automation.PSSerializer]::Serialize(@($input)[0])) } }
    ) {
        foreach ($original in ($halo | Convert-OrbitState -Frame EarthMoonRotating), ($halo | ConvertTo-MGeqoe)) {
            $expected = $original | ConvertFrom-MGeqoe
            $actual = $original | & $Through | ConvertFrom-MGeqoe -ErrorAction Stop
            "$actual" | Should -BeExactly "$expected"
            $actual.Duration | Should -Be $expected.Duration
            [Math]::Abs($actual.Covariance[1, 1] - 1) | Should -BeLessThan 1e-6
        }
    }
}

Describe 'ConvertTo-MGeqoe' {
    BeforeAll { $path = $halo | Invoke-Propagation -Steps 4 -PotentialOffset 1.2 }

    It 'prefers the parameter, then the offset carried, then the rule over the duration' {
        ($path[1] | ConvertTo-MGeqoe -PotentialOffset 1.1).PotentialOffset | Should -Be 1.1
        ($path[1] | ConvertTo-MGeqoe).PotentialOffset | Should -Be 1.2
        ($halo | ConvertTo-MGeqoe).PotentialOffset | Should -Be ($halo | Invoke-Propagation -Steps 1)[0].PotentialOffset
    }

    It 'otherwise shares the largest value of the rule within each name, and keeps the order' {
        $bare = $path | Select-Object Name, Epoch, Center, X, Y, Z, VX, VY, VZ
        $alone = $bare | ForEach-Object { ($_ | ConvertTo-MGeqoe).PotentialOffset }
        $bare[0].Name = 'Other'
        $together = $bare | ConvertTo-MGeqoe
        $together.Epoch | Should -Be $path.Epoch
        $together.PotentialOffset | Should -Be (@($alone[0]) + @(($alone[1..4] | Measure-Object -Maximum).Maximum) * 4)
    }
}

Describe 'Invoke-Propagation' {
    It 'gives elements for elements, read with their own offset and written with the run''s' {
        $end = $halo | ConvertTo-MGeqoe -PotentialOffset 3 | Invoke-Propagation -Steps 1 | Select-Object -Last 1
        $expected = $halo | Invoke-Propagation -Steps 1 | Select-Object -Last 1
        $end | Should -BeOfType ([Cislunar.Coordinates.MGeqoeState])
        [Math]::Abs($end.PotentialOffset - $expected.PotentialOffset) | Should -BeLessThan 1e-9
        Get-Distance ($end | ConvertFrom-MGeqoe) $expected | Should -BeLessThan 1e-5
    }

    It 'gives Cartesian states where the elements do not exist, with one warning' {
        $run = Split-Streams { $halo | ConvertTo-MGeqoe | Invoke-Propagation -Steps 10 -PotentialOffset 0.99 }
        $run.Output.Count | Should -Be 11
        $run.Output.Where{ $_ -is [Cislunar.Frames.OrbitState] }.Count | Should -BeGreaterThan 0
        $run.Warnings.Count | Should -Be 1
    }
}

Describe 'Compare-Trajectory' {
    BeforeAll { $reference = $halo | Invoke-Propagation -Steps 4 -Formulation Cartesian }

    It 'matches by epoch, whatever the order, centre and frame' {
        $moved = $halo | Invoke-Propagation -At $reference.Epoch | Convert-OrbitState -Center Earth -Frame EarthMoonRotating
        $rows = $moved | Sort-Object Epoch -Descending | Compare-Trajectory -Reference $reference
        $rows.ElapsedDays | Should -Be $reference.ElapsedDays[4..0]
        ($rows.PositionError | Measure-Object -Maximum).Maximum | Should -BeLessThan 2e-5
    }

    It 'gives the distance' {
        $state = New-OrbitState $halo.Epoch Moon ($halo.X + 3), ($halo.Y + 4), $halo.Z $halo.VX, $halo.VY, ($halo.VZ + 1)
        $row = $state | Compare-Trajectory $reference
        [Math]::Round($row.PositionError, 9), [Math]::Round($row.VelocityError, 9) | Should -Be 5, 1
    }

    It 'warns once when some epochs do not match, and fails when none does' {
        $some = Split-Streams { $halo | Invoke-Propagation -Steps 3 | Compare-Trajectory $reference }
        $some.Output.Count, $some.Warnings.Count | Should -Be 2, 1
        (Split-Streams { $halo | Invoke-Propagation -At 2027-01-02 | Compare-Trajectory $reference }).ErrorIds | Should -Be 'EpochsDoNotMatch'
    }
}

Describe 'Measure-GaussianHorizon' {
    It 'gives the same horizons from rows that were saved as CSV' {
        $rows = Get-OrbitPreset ELFO | Invoke-MonteCarlo -SampleCount 500 -Steps 10 -Seed 1, 2, 3 | Test-HenzeZirkler -WarningAction Ignore
        $direct = $rows | Measure-GaussianHorizon
        $direct.Runs | Should -Be 3, 3
        $rows | ConvertTo-Csv | ConvertFrom-Csv | Measure-GaussianHorizon | Should -Be $direct
    }
}

Describe 'Input as analysts hold it' {
    BeforeAll {
        # On +y and moving along +z, so R is y, T and V are z, and the orbit normal is x.
        $polar = @{ Epoch = '2027-03-01'; Center = 'Moon'; Position = 0, 2000, 0; Velocity = 0, 0, 1.6 }
        $sigmas = @{ PositionSigma = 1, 2, 3; VelocitySigma = 1e-5 }
        function Get-Variances($State) { (0..2).ForEach{ [Math]::Round($State.Covariance[$_, $_], 12) } }
    }

    It 'takes three sigmas along <Frame>' -ForEach @(
        @{ Frame = 'the state''s axes'; Axes = @{}; Expected = 1, 4, 9 }
        @{ Frame = 'Rtn'; Axes = @{ CovarianceFrame = 'Rtn' }; Expected = 9, 1, 4 }
        @{ Frame = 'Vnc'; Axes = @{ CovarianceFrame = 'vnc' }; Expected = 4, 9, 1 }
        @{ Frame = 'Tnw'; Axes = @{ CovarianceFrame = 'TNW' }; Expected = 9, 4, 1 }
    ) {
        $state = New-OrbitState @polar @sigmas @Axes
        Get-Variances $state | Should -Be $Expected
        $predicted = New-OrbitState @polar | Invoke-CovariancePropagation @sigmas @Axes -Duration 1m -Steps 1 -Coordinates Cartesian
        (0..2).ForEach{ [Math]::Round($predicted[0].Covariance[$_, $_], 9) } | Should -Be $Expected
        $run = @{ Duration = '1m'; Steps = 1; SampleCount = 10 }
        (New-OrbitState @polar | Invoke-MonteCarlo @sigmas @Axes @run)[0].CaseId | Should -Be ($state | Invoke-MonteCarlo @run)[0].CaseId
    }

    It 'refuses <Case>' -ForEach @(
        @{ Case = 'two sigmas'; Id = 'InvalidCovariance'; Given = @{ PositionSigma = 1, 2; VelocitySigma = 1 } }
        @{ Case = 'a negative sigma'; Id = 'InvalidCovariance'; Given = @{ PositionSigma = 1, -2, 3; VelocitySigma = 1 } }
        @{ Case = 'axes alone'; Id = 'ConflictingParameters'; Given = @{ CovarianceFrame = 'Rtn' } }
        @{ Case = 'unknown axes'; Id = 'UnsupportedFrame'; Given = @{ PositionSigma = 1; VelocitySigma = 1; CovarianceFrame = 'Up' } }
    ) {
        (Split-Streams { New-OrbitState @polar @Given }).ErrorIds | Should -Be $Id
    }

    It 'takes a mean anomaly, but not both anomalies' {
        $state = New-OrbitState 2027-03-01 Moon -SemiMajorAxis 6000 -Eccentricity 0.6 -MeanAnomalyDegrees 90
        Get-Distance $state @{ X = -6584.0538; Y = 4164.2611; Z = 0 } | Should -BeLessThan 1e-4
        $both = Split-Streams { New-OrbitState 2027-03-01 Moon -SemiMajorAxis 6000 -MeanAnomalyDegrees 90 -TrueAnomalyDegrees 0 }
        $both.ErrorIds | Should -Be 'ConflictingParameters'
    }

    It 'reads Keplerian elements of e = <E> back from CSV and JSON' -ForEach @(
        @{ A = 3000; E = 0; I = 0 }, @{ A = 6000; E = 0.6; I = 180 }, @{ A = -6000; E = 1.4; I = 56 }
    ) {
        $orbit = @{ SemiMajorAxis = $A; Eccentricity = $E; InclinationDegrees = $I; AscendingNodeDegrees = 20; MeanAnomalyDegrees = -400 }
        $state = New-OrbitState 2027-03-01 Moon -Frame MoonMeanEarth @orbit @sigmas -Duration 1h
        $elements = $state | ConvertTo-Keplerian
        $byMean = $elements | Select-Object * -ExcludeProperty TrueAnomalyDegrees
        foreach ($copy in ($elements | ConvertTo-Csv | ConvertFrom-Csv), ($elements | ConvertTo-Json | ConvertFrom-Json), $byMean) {
            $back = $copy | Convert-OrbitState
            Get-Distance $back $state | Should -BeLessThan 5e-10
            $back.Frame, $back.Duration, $back.Covariance[2, 2] | Should -Be 'MoonMeanEarth', $state.Duration, 9
        }
    }

    It 'refuses a row whose anomalies disagree' {
        $row = Get-OrbitPreset ELFO | ConvertTo-Keplerian | ConvertTo-Csv | ConvertFrom-Csv
        $row.MeanAnomalyDegrees = 10
        (Split-Streams { $row | Convert-OrbitState }).ErrorIds | Should -Be 'InvalidElements'
    }

    It 'says once that ITRF is approximated, and keeps its name' {
        $state = New-OrbitState 2027-03-01 Earth (42164, 0, 0) (0, 0, 0) -Frame ITRF2014
        $run = Split-Streams { $state, $state | Invoke-Propagation -Duration 1h -Steps 1 }
        $run.Warnings | Should -HaveCount 1
        $run.Output[-1].Frame | Should -Be 'ITRF2014'
        Get-Distance $run.Output[-1] $state | Should -BeLessThan 0.2
    }

    It 'adds and subtracts epochs and time spans, but no bare number' {
        $epoch = [Cislunar.Time.Epoch] '2027-01-01 TDB'
        ($epoch + [timespan] '1.12:00').Text | Should -Be '2027-01-02T12:00:00 TDB'
        ($epoch - [timespan] '0:01').Text | Should -Be '2026-12-31T23:59:00 TDB'
        $epoch - $epoch.AddSeconds(90.00000006) | Should -Be ([timespan]::FromTicks(-900000001))
        ($epoch + '12h').Text, ($epoch - '1.12:00').Text | Should -Be '2027-01-01T12:00:00 TDB', '2026-12-30T12:00:00 TDB'
        { $epoch + 'soon' } | Should -Throw '*is not a duration*'
        { $epoch - 1.5s } | Should -Throw '*no unit*'
        { $epoch + 1 } | Should -Throw '*no unit*'
    }
}
