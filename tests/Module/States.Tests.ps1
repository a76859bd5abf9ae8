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
