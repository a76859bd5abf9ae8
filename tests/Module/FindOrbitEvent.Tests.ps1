BeforeAll {
    . (Join-Path $PSScriptRoot 'Setup.ps1')
    $Rows = Import-Reference 'events.csv'
    $Orbiter = $Rows | Where-Object Kind -EQ 'Eclipse'
}

Describe 'Find-OrbitEvent' {
    It 'finds the reference times from rows of a CSV file in <_> equations' -ForEach 'MGeqoe', 'Cartesian' {
        foreach ($row in $Rows) {
            $expected = $row.ElapsedSeconds.Split(' ')
            $events = @($row | Find-OrbitEvent -Kind $row.Kind -Duration $row.DurationDays -Formulation $_)
            $events | Should -HaveCount $expected.Count
            foreach ($i in 0..($events.Count - 1)) {
                [Math]::Abs($events[$i].ElapsedDays * 86400 - $expected[$i]) | Should -BeLessThan 0.01
            }
        }
    }

    It 'gives several kinds in the order of travel' {
        $forward = $Orbiter | Find-OrbitEvent Eclipse, Periapsis -Duration 0.2
        $forward.Event | Sort-Object -Unique | Should -Be 'EclipseEntry', 'EclipseExit', 'Periapsis'
        $forward.ElapsedDays | Should -Be ($forward.ElapsedDays | Sort-Object)

        $end = $Orbiter | Invoke-Propagation -Duration 0.2 | Select-Object -Last 1
        ($end | Find-OrbitEvent Eclipse, Periapsis -Duration -0.2).Event | Should -Be $forward.Event[($forward.Count - 1)..0]
    }

    It 'finds each eclipse once in <_> equations when sunlight pushes' -ForEach 'MGeqoe', 'Cartesian' {
        $model = New-ForceModel -AreaToMass 0.05 -MoonDegree 8
        $events = $Orbiter | Find-OrbitEvent Eclipse -Duration 0.2 -ForceModel $model -Formulation $_
        $events.Event | Should -Be 'EclipseEntry', 'EclipseExit', 'EclipseEntry', 'EclipseExit'
        $shift = [Math]::Abs($events[3].ElapsedDays * 86400 - $Orbiter.ElapsedSeconds.Split(' ')[3])
        $shift | Should -BeGreaterThan 0.1
        $shift | Should -BeLessThan 60
    }

    It 'keeps the centre and frame that came in, whichever body is asked for' {
        $first = Get-OrbitPreset ELFO | Convert-OrbitState -Center Earth -Frame EarthMoonRotating |
            Find-OrbitEvent Periapsis -Body Moon | Select-Object -First 1
        $first.Body, $first.Center, $first.Frame | Should -Be 'Moon', 'Earth', 'EarthMoonRotating'
        [Math]::Abs((Get-Distance ($first | Convert-OrbitState -Center Moon) @{ X = 0; Y = 0; Z = 0 }) - $first.Distance) |
            Should -BeLessThan 1e-6
    }

    It 'takes elements, and does not count the apolune on which a preset starts' {
        (Get-OrbitPreset ELFO | ConvertTo-MGeqoe | Find-OrbitEvent Periapsis, Apoapsis -Duration 15h).Event |
            Should -Be 'Periapsis', 'Apoapsis'
    }

    It 'gives events that survive CSV and JSON as states' {
        $perilune = Get-OrbitPreset NRHO | Find-OrbitEvent Periapsis
        foreach ($copy in ($perilune | ConvertTo-Csv | ConvertFrom-Csv), ($perilune | ConvertTo-Json | ConvertFrom-Json)) {
            $copy.Event, $copy.Body | Should -Be 'Periapsis', 'Moon'
            Get-Distance ($copy | Convert-OrbitState -Frame Icrf) $perilune | Should -Be 0
        }
    }

    It 'shows the event and its body in a table of 80 columns' {
        $lines = Get-OrbitPreset NRHO | Find-OrbitEvent Periapsis | Out-String -Width 200 -Stream
        $lines -match '^ *Periapsis +Moon +2027-' | Should -HaveCount 1
        $lines.Where{ $_.Length -gt 80 -and $_ -notmatch '\e' } | Should -BeNullOrEmpty
    }

    It 'refuses another body once, and goes on past a bad state' {
        (Split-Streams { Get-OrbitPreset | Find-OrbitEvent -Body Mars }).ErrorIds | Should -Be 'UnsupportedBody'

        $result = Split-Streams { $Orbiter, (Get-OrbitPreset NRHO) | Find-OrbitEvent Periapsis }
        $result.ErrorIds | Should -Be 'NoDuration'
        $result.Output.Name | Should -Be 'NRHO'
    }
}
