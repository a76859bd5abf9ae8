BeforeAll { . "$PSScriptRoot/Setup.ps1" }

Describe 'Get-PeriodicOrbit' {
    It 'finds the 9:2 halo of JPL''s catalogue from its period' {
        $orbit = Get-PeriodicOrbit L2HaloSouth -Period 1.5111055
        [Math]::Abs($orbit.X - 1.02202108) | Should -BeLessThan 1e-7
        [Math]::Abs($orbit.Z + 0.18209649) | Should -BeLessThan 1e-7
        [Math]::Abs($orbit.VY + 0.10325542) | Should -BeLessThan 1e-7
    }

    It 'gives the members on both sides of a fold' {
        $orbits = Get-PeriodicOrbit L2HaloNorth -JacobiConstant 3.03
        $orbits.Count | Should -Be 2
        $orbits.ForEach({ [Math]::Abs($_.JacobiConstant - 3.03) | Should -BeLessThan 1e-10 })
    }

    It 'keeps four perilunes of the 9:2 halo between 2,700 and 4,000 km from <_>' -ForEach '1999-03-07', '2028-06-01', '2044-11-19' {
        $perilunes = Get-PeriodicOrbit L2HaloSouth -PeriodDays 6.56 -Epoch $_ | Find-OrbitEvent -Kind Periapsis -Duration 26.24d
        $perilunes.Count | Should -Be 4
        foreach ($state in $perilunes) {
            $distance = [Math]::Sqrt($state.X * $state.X + $state.Y * $state.Y + $state.Z * $state.Z)
            $distance | Should -BeGreaterThan 2700
            $distance | Should -BeLessThan 4000
        }
    }

    It 'refuses bad input with <Id>' -ForEach @(
        @{ Id = 'UnknownFamily'; Arguments = @{ Family = 'L9'; Period = 3 } }
        @{ Id = 'OutsideFamily'; Arguments = @{ Family = 'L2HaloSouth'; Period = 9 } }
        @{ Id = 'NoEpoch'; Arguments = @{ Family = 'L2HaloSouth'; Period = 3; Revolutions = 2 } }
        @{ Id = 'InvalidRevolutions'; Arguments = @{ Family = 'L2HaloSouth'; Period = 3; Revolutions = 0; Epoch = '2028-06-01' } }
    ) {
        { Get-PeriodicOrbit @Arguments -ErrorAction Stop } | Should -Throw -ErrorId "$Id,*"
    }
}

Describe 'Get-OrbitPreset -Epoch' {
    # The definitions have eight decimals in units of 384,400 km, so their rounding reaches 2 m.
    It 'rebuilds <_> at the stored epoch to the rounding of its definition' -ForEach 'Resonant41', 'ELFO', 'Resonant31' {
        $stored = Get-OrbitPreset $_
        $built = Get-OrbitPreset $_ -Epoch $stored.Epoch
        foreach ($axis in 'X', 'Y', 'Z') {
            [Math]::Abs($built.$axis - $stored.$axis) | Should -BeLessThan 2e-3
        }
    }
}
