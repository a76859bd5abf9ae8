BeforeAll {
    . "$PSScriptRoot/Setup.ps1"
    $frozen = Get-OrbitPreset ELFO
    function Get-Plain($Changes) {
        $plain = $frozen | Select-Object *
        foreach ($name in $Changes.Keys) { $plain.$name = $Changes[$name] }
        $plain
    }
    function Get-Rows($Change) {
        $rows = 0..5 | ForEach-Object { $i = $_; , (0..5 | ForEach-Object { [double]($_ -eq $i) }) }
        & $Change $rows
        , $rows
    }
}

Describe 'A bad object in the pipeline' {
    It 'gets <Id> for <Case>, and the next object still runs' -ForEach @(
        @{ Case = 'a NaN'; Id = 'NotFinite'; Changes = @{ VY = [double]::NaN } }
        @{ Case = 'a missing value'; Id = 'MissingProperty'; Changes = @{ Z = $null } }
        @{ Case = 'a word'; Id = 'NotANumber'; Changes = @{ X = 'far' } }
        @{ Case = 'thousands or a decimal'; Id = 'AmbiguousNumber'; Changes = @{ X = '6,378' } }
        @{ Case = 'an ambiguous date'; Id = 'InvalidEpoch'; Changes = @{ Epoch = '03/04/2027' } }
        @{ Case = 'a late epoch'; Id = 'OutsideEphemeris'; Changes = @{ Epoch = '2071-03-01' } }
        @{ Case = 'a long span'; Id = 'OutsideEphemeris'; Changes = @{ Duration = 20000 } }
        @{ Case = 'no span'; Id = 'NoDuration'; Changes = @{ Duration = $null } }
        @{ Case = 'a start inside the Moon'; Id = 'InsideBody'; Changes = @{ X = 1; Y = 2; Z = 3 } }
        @{ Case = 'another centre'; Id = 'UnsupportedCenter'; Changes = @{ Center = 'Mars' } }
        @{ Case = 'another frame'; Id = 'UnsupportedFrame'; Changes = @{ Frame = 'B1950' } }
        @{ Case = 'no covariance'; Id = 'NoCovariance'; Changes = @{ Covariance = $null } }
        @{ Case = 'a small covariance'; Id = 'InvalidCovariance'; Changes = @{ Covariance = (1, 0), (0, 1) } }
        @{ Case = 'an indefinite covariance'; Id = 'InvalidCovariance'; Changes = @{ Covariance = @(-1) * 36 } }
    ) {
        $bad = Get-Plain $Changes
        $run = Split-Streams { $bad, $frozen | Invoke-MonteCarlo -SampleCount 10 -Steps 1 }
        $run.ErrorIds | Should -Be $Id
        $run.Errors[0].TargetObject | Should -Be $bad
        $run.Output.Count | Should -Be 2
    }

    It 'is named when it is of another kind altogether' {
        (Split-Streams { 5, $null, 'ELFO', $frozen | Invoke-Propagation -Steps 1 }).ErrorIds | Should -Be (@('MissingProperty') * 3)
        (Split-Streams { $frozen | Test-HenzeZirkler }).ErrorIds | Should -Be 'NotAnEnsemble'
    }

    It 'gets <Ids> once for a whole stream of the wrong kind: <Command>' -ForEach @(
        @{ Ids = 'NotAnEnsemble'; Command = { $states | Test-HenzeZirkler } }
        @{ Ids = 'NotAnEnsemble'; Command = { $states | Test-CovarianceRealism ($frozen | Invoke-CovariancePropagation -Steps 1) } }
        @{ Ids = 'NotAnEnsemble', 'NoInput'; Command = { $states | Export-Ensemble "$TestDrive/a.parquet" } }
        @{ Ids = 'MissingProperty', 'NoInput'; Command = { $states | Measure-GaussianHorizon } }
        @{ Ids = 'MissingProperty', 'NoPrediction'; Command = { $ensembles | Test-CovarianceRealism $states } }
        @{ Ids = 'MissingProperty'; Command = { $ensembles | Export-UncertaintyReport "$TestDrive/a.html" } }
        @{ Ids = 'MissingProperty'; Command = { $ensembles | ConvertTo-Csv | ConvertFrom-Csv | Invoke-Propagation } }
    ) {
        $states = $frozen | Invoke-Propagation -Steps 2
        $ensembles = $frozen | Invoke-MonteCarlo -SampleCount 10 -Steps 2
        (Split-Streams $Command).ErrorIds | Should -Be $Ids
    }

    It 'gets an error of its own when it is only incomplete' {
        $incomplete = 1..2 | ForEach-Object { Get-Plain @{ X = $null } }
        (Split-Streams { $incomplete | Invoke-Propagation }).ErrorIds | Should -Be 'MissingProperty', 'MissingProperty'
    }
}

Describe 'A bad parameter' {
    It 'gets <Id>: <Command>' -ForEach @(
        @{ Id = 'LimitExceeded'; Command = { $frozen | Invoke-MonteCarlo -SampleCount 1e10 } }
        @{ Id = 'LimitExceeded'; Command = { $frozen | Invoke-Propagation -Steps 10000000 } }
        @{ Id = 'LimitExceeded'; Command = { Test-HenzeZirkler -Sample ([double[,]]::new(200, 101)) } }
        @{ Id = 'InvalidCovariance'; Command = { $frozen | Invoke-MonteCarlo -Covariance (Get-Rows { $args[0][0][1] = 0.5 }) } }
        @{ Id = 'InvalidCovariance'; Command = { $frozen | Invoke-MonteCarlo -PositionSigma -1 -VelocitySigma 1 } }
        @{ Id = 'ConflictingParameters'; Command = { $frozen | Invoke-MonteCarlo -PositionSigma 1 } }
        @{ Id = 'InvalidOutputTimes'; Command = { $frozen | Invoke-Propagation -Duration 1 -Until 2027-01-03 } }
        @{ Id = 'InvalidThrottleLimit'; Command = { $frozen | Invoke-MonteCarlo -ThrottleLimit 0 } }
        @{ Id = 'SingularElements'; Command = { $frozen | ConvertTo-MGeqoe -PotentialOffset -5 } }
        @{ Id = 'InvalidState'; Command = { New-OrbitState 2027-01-01 Earth 1, 2 1, 2, 3 } }
        @{ Id = 'InvalidElements'; Command = { New-OrbitState 2027-01-01 Earth -SemiMajorAxis 9000 -Eccentricity 1.5 } }
        @{ Id = 'UnknownBody'; Command = { Get-BodyState Vulcan -Epoch 2027-01-01 } }
        @{ Id = 'UnknownCoordinates'; Command = { @() | Test-HenzeZirkler -Coordinates Polar } }
        @{ Id = 'InvalidAlpha'; Command = { Test-HenzeZirkler -Sample (1..9) -Alpha 5 } }
        @{ Id = 'SingularSample'; Command = { Test-HenzeZirkler -Sample (1..20 | ForEach-Object { , ($_, (2 * $_)) }) } }
        @{ Id = 'TooFewSamples'; Command = { Test-HenzeZirkler -Sample (1, 2), (3, 5) } }
        @{ Id = 'NonFiniteSample'; Command = { Test-HenzeZirkler -Sample 1, 2, 3, 4, 'NaN' } }
        @{ Id = 'InvalidSample'; Command = { Test-HenzeZirkler -Sample (1, 2), (3, 5, 6) } }
        @{ Id = 'NoInput'; Command = { @() | Measure-GaussianHorizon } }
    ) {
        $run = Split-Streams $Command
        $run.ErrorIds | Should -Be $Id
        $run.Output | Should -BeNullOrEmpty
    }

    It 'leaves the cause as the last error when nothing reaches a test' {
        $bare = New-OrbitState 2027-01-01 Earth -SemiMajorAxis 9000
        (Split-Streams { $bare | Invoke-MonteCarlo -Duration 1 | Test-HenzeZirkler }).ErrorIds | Should -Be 'NoCovariance'
    }

    It 'lists the presets when one is unknown, and still gives the others' {
        $run = Split-Streams { Get-OrbitPreset Gateway, elfo }
        $run.ErrorIds | Should -Be 'UnknownPreset'
        (Get-OrbitPreset).Name.ForEach{ "$($run.Errors[0])" | Should -Match $_ }
        $run.Output.Name | Should -BeExactly 'ELFO'
    }
}

Describe 'An ensemble with too few samples' {
    It 'gets advice about <Cause> from both tests and the figure' -ForEach @(
        @{ Cause = '-SampleCount'; Speed = 1.3; Options = { @{ SampleCount = 5 } } }
        @{ Cause = '-InitialSample'; Speed = 1.3; Options = { @{ InitialSample = $state } } }
        @{ Cause = 'impacts'; Speed = 0.3; Options = { @{ SampleCount = 50 } } }
    ) {
        $state = New-OrbitState 2027-03-01 Moon 3000, 0, 0 0, $Speed, 0 -PositionSigma 1 -VelocitySigma 1e-5 -Duration 2h
        $parameters = & $Options
        $last = ($state | Invoke-MonteCarlo @parameters -Steps 1 -WarningAction Ignore)[-1]
        $prediction = $state | Invoke-CovariancePropagation -Steps 1 -WarningAction Ignore -ErrorAction Ignore
        $run = Split-Streams {
            $last | Test-HenzeZirkler
            $last | Test-CovarianceRealism $prediction
            $last | Export-OrbitPlot "$TestDrive/few.png"
        }
        $run.ErrorIds | Should -Be (@('TooFewSamples') * 3)
        $run.Errors.ForEach{ "$_" | Should -Match $Cause }
    }
}

Describe 'Objects in -InitialSample' {
    It 'get <Id> from each cmdlet when a later one is <Case>' -ForEach @(
        @{ Case = 'about the Earth'; Id = 'SampleCenterMismatch'; Row = { $frozen | Convert-OrbitState -Center Earth } }
        @{ Case = 'in other axes'; Id = 'SampleFrameMismatch'; Row = { $frozen | Convert-OrbitState -Frame Ecliptic } }
        @{ Case = 'in unknown axes'; Id = 'SampleFrameMismatch'; Row = { Get-Plain @{ Frame = 'B1950' } } }
        @{ Case = 'in UTC for TDB'; Id = 'SampleEpochMismatch'; Row = { Get-Plain @{ Epoch = '2027-01-01' } } }
    ) {
        $given = @{ InitialSample = $frozen, (& $Row); Steps = 1 }
        (Split-Streams { $frozen | Invoke-MonteCarlo @given }).ErrorIds | Should -Be $Id
        (Split-Streams { $frozen | Export-UncertaintyReport "$TestDrive/a.html" @given }).ErrorIds | Should -Be $Id
        (Split-Streams { $frozen | Submit-MonteCarlo "$TestDrive/run" @given -WhatIf }).ErrorIds | Should -Be $Id, 'NoInput'
    }

    It 'are checked against each state, and are in ICRF if they are whole states without a frame' {
        $turned = $frozen | Convert-OrbitState -Frame MoonFixed
        $run = Split-Streams { $turned, $frozen | Invoke-MonteCarlo -InitialSample (Get-Plain @{ Frame = '' }) -Duration 0 }
        $run.ErrorIds | Should -Be 'SampleFrameMismatch'
        $run.Output.Count | Should -Be 1
    }

    It 'start where they say when they <Case>' -ForEach @(
        @{ Case = 'come from CSV'; Row = { $turned | ConvertTo-Csv | ConvertFrom-Csv } }
        @{ Case = 'hold only numbers'; Row = { $turned | Select-Object X, Y, Z, VX, VY, VZ } }
        @{ Case = 'spell things otherwise'; Row = {
                $plain = $turned | Select-Object *
                $plain.Center, $plain.Frame, $plain.Epoch = '301', 'moon_pa', $turned.Epoch.InScale('Utc').Text
                $plain
            }
        }
    ) {
        $turned = $frozen | Convert-OrbitState -Frame MoonFixed
        $start = ($turned | Invoke-MonteCarlo -InitialSample (& $Row) -Duration 0 -ErrorAction Stop).GetSamples()
        Get-Distance @{ X = $start[0, 0]; Y = $start[0, 1]; Z = $start[0, 2] } $frozen | Should -BeLessThan 1e-8
    }
}

Describe 'Durations and epochs' {
    It 'reads -Duration <Text> as <Seconds> s' -ForEach @(
        @{ Text = '3'; Seconds = 259200 }, @{ Text = '0.5'; Seconds = 43200 }, @{ Text = '6.5d'; Seconds = 561600 }
        @{ Text = '12h'; Seconds = 43200 }, @{ Text = '90m'; Seconds = 5400 }, @{ Text = '30s'; Seconds = 30 }
        @{ Text = '-30s'; Seconds = -30 }, @{ Text = '(30s)'; Seconds = 30 }, @{ Text = '86400s'; Seconds = 86400 }
        @{ Text = '1.5s'; Seconds = 1.5 }, @{ Text = '-2d'; Seconds = -172800 }, @{ Text = '1e-1'; Seconds = 8640 }
        @{ Text = '(New-TimeSpan -Hours 1)'; Seconds = 3600 }
    ) {
        (Invoke-Expression "New-OrbitState 2027-01-01 Earth 1, 2, 3 4, 5, 6 -Duration $Text").Duration.TotalSeconds | Should -Be $Seconds
    }

    It 'refuses a unit that it does not know' {
        { $frozen | Invoke-Propagation -Duration 1y } | Should -Throw -ErrorId 'ParameterArgumentTransformationError,*'
    }

    It 'takes a DateTime as UTC unless it says otherwise' {
        $times = [datetime]::new(2027, 1, 1), [datetime]'2027-01-01T00:00:00Z', [datetimeoffset]'2027-01-01T02:00:00+02:00'
        ($times | Get-BodyState Moon).Epoch.Text | Should -Be (@('2027-01-01T00:00:00 UTC') * 3)
    }
}

Describe 'Any data' {
    It 'gives the same test as a matrix, as rows and as objects' {
        $objects = Import-Reference 'samples/uniform_3d.csv'
        $expected = (Import-Reference 'henze-zirkler.csv').Where{ $_.Sample -eq 'uniform_3d' }[0]
        $byProperty = $objects | Test-HenzeZirkler -Property C1, C2, C3
        [Math]::Abs($byProperty.Statistic - $expected.Statistic) | Should -BeLessThan 1e-5
        (Test-HenzeZirkler -Sample ($objects | ForEach-Object { , ($_.C1, $_.C2, $_.C3) })).Statistic | Should -Be $byProperty.Statistic

        $ensemble = $frozen | Invoke-MonteCarlo -SampleCount 500 -Steps 1 -Duration 1h | Select-Object -Last 1
        (Test-HenzeZirkler -Sample $ensemble.GetSamples('Geqoe')).Statistic | Should -Be ($ensemble | Test-HenzeZirkler Geqoe).Statistic
    }
}
