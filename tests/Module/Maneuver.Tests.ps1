BeforeAll {
    . "$PSScriptRoot/Setup.ps1"
    $orbit = Get-OrbitPreset ELFO
    $timed = New-Maneuver -Epoch '2027-001T02:00:00.123456789' -DeltaV 0.01, '0,002', 0 -Frame ric -Duration 90s -MagnitudeSigma 1e-4
    $burns = $timed, (New-Maneuver -After 3h -DeltaV 0, 0.001, 0 -Center earth -PointingSigmaDegrees 1),
        (New-Maneuver -AtEvent Periapsis -Occurrence 2 -DeltaV 0.002, 0, 0)
    function Get-CaseId($State, $Parameters = @{}) { ($State | Invoke-MonteCarlo @Parameters -Duration 1d -SampleCount 8)[0].CaseId }
    $orbit | Export-OrbitState $TestDrive/burn.opm
    Add-Content $TestDrive/burn.opm 'MAN_EPOCH_IGNITION = 2027-01-01T05:00:00', 'MAN_DURATION = 60', 'MAN_DELTA_MASS = -1',
        'MAN_REF_FRAME = TNW', 'MAN_DV_1 = 10 [m/s]', 'MAN_DV_2 = 0', 'MAN_DV_3 = 0'
    $planned = Import-OrbitState $TestDrive/burn.opm
    $trips = @{
        Csv    = { $input | ConvertTo-Csv | ConvertFrom-Csv }
        Json   = { $input | ConvertTo-Json -Depth 5 | ConvertFrom-Json }
        Clixml = { $input | ConvertTo-CliXml | ConvertFrom-CliXml }
    }
}

Describe 'Burns' {
    It 'survive <_>, alone and as those of a state' -ForEach Csv, Json, Clixml {
        Get-CaseId $orbit @{ Maneuver = $burns | & $trips[$_] } | Should -Be (Get-CaseId $orbit @{ Maneuver = $burns })
        $result = Split-Streams { Get-CaseId ($planned | & $trips[$_]) }
        $result.Output | Should -Be (Get-CaseId $planned)
        $result.Warnings | Should -BeNullOrEmpty
        Get-CaseId $planned | Should -Not -Be (Get-CaseId $orbit)
    }

    It 'refuse <Id>' -ForEach @(
        @{ Id = 'InvalidSigma'; Parameters = @{ DeltaV = 1, 0, 0; MagnitudeSigma = -1 } }
        @{ Id = 'InvalidManeuver'; Parameters = @{ DeltaV = 1, 0 } }
        @{ Id = 'UnsupportedFrame'; Parameters = @{ DeltaV = 1, 0, 0; Frame = 'Body' } }
        @{ Id = 'InvalidManeuver'; Parameters = @{ DeltaV = 1, 0, 0; Center = 'Sun' } }
    ) {
        { New-Maneuver -After 1h @Parameters -ErrorAction Stop } | Should -Throw -ErrorId "$Id,*"
    }

    It 'warn of <Slip>' -ForEach @(
        @{ Slip = 'm/s'; Like = '*divide it by 1,000*'; Parameters = @{ After = '1h'; DeltaV = 2, 0, 0 } }
        @{ Slip = 'an error in m/s'; Like = '*larger error*'; Parameters = @{ After = '1h'; DeltaV = 0.005, 0, 0; MagnitudeSigma = 0.05 } }
        @{ Slip = 'seconds as days'; Like = '*120 days*120s*'; Parameters = @{ After = '5.5h'; DeltaV = 0.005, 0, 0; Duration = 120 } }
        @{ Slip = 'TDB for UTC'; Like = '*both are flown*'; Parameters = @{ Epoch = '2027-01-01T04:58:51 TDB'; DeltaV = 0.01, 0, 0 } }
    ) {
        $result = Split-Streams { $planned | Invoke-Propagation -Duration 6h -Formulation Cartesian -Maneuver (New-Maneuver @Parameters) }
        $result.Warnings | Should -BeLike $Like
    }

    It 'are flown once when an output at their instant is piped on' {
        $burn = New-Maneuver -Epoch 2027-01-01T06:00 -DeltaV 0.02, 0, 0
        $there = ($orbit | Invoke-Propagation -Maneuver $burn -Until $burn.Epoch)[-1]
        $ends = $orbit, $there | Invoke-Propagation -Maneuver $burn -At 2027-01-01T12:00
        [Math]::Abs($ends[0].X - $ends[1].X) | Should -BeLessThan 1e-6
    }

    It 'refuse a misspelt property' {
        { $orbit | Invoke-Propagation -Maneuver @{ After = '1h'; DeltaV = 0.1, 0, 0; MagnitudeSgma = 1 } } | Should -Throw '*MagnitudeSgma*'
    }

    It 'let given samples draw their errors by seed' {
        $rows = @($orbit) * 3
        $ends = $orbit | Invoke-MonteCarlo -InitialSample $rows -Seed 1, 2 -Maneuver $timed -Duration 3h -Steps 1 | Where-Object ElapsedDays
        $ends.Seed | Should -Be 1, 2
        ($ends | Get-EnsembleSample).X | Select-Object -Unique | Should -HaveCount 6
    }

    It 'are marked in the <Kind> figure of <Source>' -ForEach @(
        @{ Kind = 'Trajectory'; Source = 'states'; Pipe = { $orbit | Invoke-Propagation @run } }
        @{ Kind = 'Elements'; Source = 'states'; Pipe = { $orbit | Invoke-Propagation @run } }
        @{ Kind = 'Trajectory'; Source = 'predictions'; Pipe = { $orbit | Invoke-CovariancePropagation @run -Coordinates Cartesian } }
        @{ Kind = 'Dispersion'; Source = 'ensembles'; Pipe = { $orbit | Invoke-MonteCarlo @run -SampleCount 50 | Measure-Dispersion } }
        @{ Kind = 'Normality'; Source = 'ensembles'; Pipe = { $orbit | Invoke-MonteCarlo @run -SampleCount 50 | Test-HenzeZirkler } }
    ) {
        $run = @{ Maneuver = $burns; Duration = 1; Steps = 5 }
        & $Pipe | Export-OrbitPlot $TestDrive/marks.svg -Kind $Kind -Force
        $svg = Get-Content $TestDrive/marks.svg -Raw
        [regex]::Matches($svg, '#8E24AA', 'IgnoreCase').Count | Should -BeGreaterThan 3
        $svg | Should -Not -Match 'Straight lines join'
    }

    It 'are in a report, whose command repeats the case' {
        $model = New-ForceModel -AreaToMass 0.01 -AreaToMassSigma 0.002
        $study = @{ Maneuver = $timed; ProcessNoise = 1e-9; ForceModel = $model; Duration = '8h'; Steps = 3; SampleCount = 100 }
        $planned | Export-UncertaintyReport $TestDrive/report.html @study -Coordinates Cartesian
        $page = Get-Content $TestDrive/report.html -Raw
        [regex]::Matches($page, '<dt>Burn</dt>').Count | Should -Be 2
        $command = [Net.WebUtility]::HtmlDecode(($page -split '</?code>')[-2])
        $command = $command -replace 'Export-UncertaintyReport.*', 'Find-GaussianHorizon @study' -replace '(?m)^ +(Steps|Seed) = .*$'
        $page | Should -Match (& ([scriptblock]::Create($command))).CaseId
    }
}
