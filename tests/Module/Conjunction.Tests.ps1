BeforeAll {
    . "$PSScriptRoot/Setup.ps1"
    $message = Join-Path $Root 'tests' 'Cislunar.Tests' 'Files' 'Samples' 'crossing.cdm'
    $orbit = @{ Epoch = '2027-01-01'; Center = 'Moon'; SemiMajorAxis = 3000; Eccentricity = 0; MeanAnomalyDegrees = 90 }
    $sigmas = @{ PositionSigma = 0.1; VelocitySigma = 1e-5 }
    $relay = New-OrbitState @orbit @sigmas -Name Relay -InclinationDegrees 90
    $probe = New-OrbitState @orbit @sigmas -Name Probe -InclinationDegrees 60
}

Describe 'A message' {
    It 'gives its probability with its own radius, unless another is given' {
        $own = Import-Conjunction $message | Measure-CollisionProbability
        $own.Method, $own.HardBodyRadius, $own.Low | Should -Be 'Planar', 0.012, $null
        $half = Import-Conjunction $message | Measure-CollisionProbability -HardBodyRadius 0.006
        $own.Probability / $half.Probability | Should -BeGreaterThan 3.9
    }

    It 'keeps the radius that it was measured with when it is measured again, also after JSON' {
        $row = Import-Conjunction $message | Measure-CollisionProbability -HardBodyRadius 0.006
        $again = $row, ($row | ConvertTo-Json -Depth 4 | ConvertFrom-Json) | Measure-CollisionProbability
        $again.Probability | Should -Be $row.Probability, $row.Probability
    }

    It 'gets a row for each method, and for each seed of one that samples' {
        $rows = Import-Conjunction $message | Measure-CollisionProbability -Method Planar, MonteCarlo -Seed 1, 2 -SampleCount 1000
        $rows.ForEach{ "$($_.Method)$($_.Seed)" } | Should -Be 'Planar', 'MonteCarlo1', 'MonteCarlo2'
        $rows[1].HitCount | Should -Not -Be $rows[2].HitCount
    }

    It 'without a radius says how to give one, and the next is still measured' {
        (Get-Content $message) -notmatch 'HBR' | Set-Content "$TestDrive/bare.cdm"
        $run = Split-Streams { Import-Conjunction "$TestDrive/bare.cdm", $message | Measure-CollisionProbability }
        $run.ErrorIds | Should -Be 'NoHardBodyRadius'
        "$($run.Errors)" | Should -BeLike '*Surveyor and Fragment*-HardBodyRadius*'
        $run.Output | Should -HaveCount 1
    }

    It 'warns once of a radius that looks like metres, and of a comment that looks like km' {
        $run = Split-Streams { Import-Conjunction $message, $message | Measure-CollisionProbability -HardBodyRadius 12 -Method Planar }
        @($run.Warnings) -like '*12 km*-HardBodyRadius is in km*' | Should -HaveCount 1
        (Get-Content $message) -replace 'HBR.*', 'HBR = 0.012' | Set-Content "$TestDrive/km.cdm"
        "$((Split-Streams { Import-Conjunction "$TestDrive/km.cdm" }).Warnings)" | Should -BeLike '*1.2 cm*in metres*'
        (Split-Streams { Import-Conjunction $message | Measure-CollisionProbability -HardBodyRadius 0.2 }).Warnings | Should -BeNullOrEmpty
    }

    It 'survives JSON and remoting' {
        $conjunction = Import-Conjunction $message
        $serializer = [Management.Automation.PSSerializer]
        $copies = ($conjunction | ConvertTo-Json -Depth 3 | ConvertFrom-Json),
            $serializer::Deserialize($serializer::Serialize($conjunction, 3))
        $expected = ($conjunction | Measure-CollisionProbability).Probability
        ($copies | Measure-CollisionProbability).Probability | Should -Be $expected, $expected
    }

    It 'is sent to the right cmdlet' {
        "$((Split-Streams { Import-OrbitState $message }).Errors)" | Should -BeLike '*Import-Conjunction*'
        (Split-Streams { $relay, $probe | Measure-CollisionProbability }).ErrorIds | Should -Be 'MissingProperty'
    }

    It 'is drawn in its encounter plane' {
        Import-Conjunction $message | Export-OrbitPlot "$TestDrive/plane.svg"
        Get-Content -Raw "$TestDrive/plane.svg" | Should -BeLike '*Surveyor and Fragment: encounter plane*Hard body, radius 12 m*'
    }
}

Describe 'Find-Conjunction' {
    It 'applies a burn to the primary alone, and noise to both' {
        $plain = $relay | Find-Conjunction $probe -Duration 2h
        $burnt = $relay | Find-Conjunction $probe -Duration 2h -Maneuver (New-Maneuver -After 1m -DeltaV 1e-3, 0, 0)
        $burnt.MissDistance | Should -BeGreaterThan ($plain.MissDistance + 1)
        Get-Distance $burnt.Secondary ($probe | Invoke-Propagation -At $burnt.Epoch) | Should -BeLessThan 1e-7

        $noisy = $relay | Find-Conjunction $probe -Duration 2h -ProcessNoise 1e-5
        foreach ($side in 'Primary', 'Secondary') {
            $noisy.$side.Covariance[0, 0] | Should -BeGreaterThan (2 * $plain.$side.Covariance[0, 0])
        }
    }

    It 'may find nothing, which is no error to measure' {
        $far = New-OrbitState 2027-01-01 Moon -SemiMajorAxis 5000 @sigmas -Name Far
        $run = Split-Streams { $relay | Find-Conjunction $far -Duration 6h -Distance 50 | Measure-CollisionProbability }
        @($run.Output; $run.Errors; $run.Warnings) | Should -BeNullOrEmpty
    }

    It 'prints one table for a primary, with the other object in each row' {
        $third = New-OrbitState @orbit @sigmas -Name Third -InclinationDegrees 30
        $found = $relay | Find-Conjunction $probe, $third -Duration 4h
        foreach ($rows in $found, ($found | Measure-CollisionProbability -HardBodyRadius 0.01)) {
            $lines = $rows | Out-String -Stream -Width 80
            $lines -match 'Relay' | Should -HaveCount 1
            $lines -match 'UTC +(Probe|Third) ' | Should -HaveCount 4
        }
    }

    It 'needs no covariance until a probability is asked for' {
        $bare = New-OrbitState @orbit -Name Bare -InclinationDegrees 60
        $run = Split-Streams { $relay | Find-Conjunction $bare -Duration 2h | Measure-CollisionProbability -HardBodyRadius 0.01 }
        $run.ErrorIds | Should -Be 'NoCovariance'
        "$($run.Errors)" | Should -BeLike 'Bare has no covariance*'
    }
}

Describe 'In the three cislunar examples' {
    It 'Auto is within four standard errors of brute force' {
        $rows = & (Join-Path $Root 'examples' 'Compare-CollisionMethods.ps1') -Module $Manifest -SampleCount 4000
        $rows.Method | Should -Be 'Rate', 'Rate', 'Rate'
        foreach ($row in $rows) { [Math]::Abs($row.Auto - ($row.Low + $row.High) / 2) | Should -BeLessThan ($row.High - $row.Low) }
    }
}

Describe 'A newcomer''s slip' {
    It 'of an ephemeris as the secondaries is refused, and its rows from elsewhere get a warning' {
        $rows = $probe | Invoke-Propagation -Duration 1h -Steps 12
        $null = $rows | Export-OrbitState "$TestDrive/probe.oem"
        $run = Split-Streams { $relay | Find-Conjunction (Import-OrbitState "$TestDrive/probe.oem") -Duration 1h }
        $run.ErrorIds | Should -Be 'SecondaryIsEphemeris'
        "$((Split-Streams { $relay | Find-Conjunction $rows -Duration 1h }).Warnings)" | Should -BeLike '*13 secondaries are named Probe*'
        $relay | Find-Conjunction (Import-OrbitState "$TestDrive/probe.oem" -At 2027-01-01T00:12) -Duration 2h -Distance 50 |
            Should -HaveCount 1
    }

    It 'of a path as the secondary names the cmdlet that reads it' {
        { $relay | Find-Conjunction probe.oem -Duration 1h -ErrorAction Stop } | Should -Throw '*Import-OrbitState*'
    }

    It 'of a window with no unit is told of before the work' {
        $conjunction = $relay | Find-Conjunction $probe -Duration 2h -Distance 50
        { $conjunction | Measure-CollisionProbability -HardBodyRadius 0.01 -Window 60 -WarningAction Stop 3> $null } |
            Should -Throw '*60 days on each side*-Window 60s*'
    }

    It 'of drawing a bound does not pass it off as a probability' {
        $rows = Import-Conjunction $message |
            Measure-CollisionProbability -HardBodyRadius 1e-4 -Method Planar, MonteCarlo -SampleCount 20 3> $null
        $rows[1].HitCount, ($rows[1].Probability -gt $rows[0].Probability) | Should -Be 0, $true
        (Split-Streams { $rows | Export-OrbitPlot "$TestDrive/both.svg" }).Warnings | Should -BeNullOrEmpty
        ([xml](Get-Content "$TestDrive/both.svg")).svg.desc | Should -Not -Match 'MonteCarlo'
        $null = $rows[1] | Export-OrbitPlot "$TestDrive/bound.svg"
        ([xml](Get-Content "$TestDrive/bound.svg")).svg.desc | Should -Match 'collision is below 0.168 by MonteCarlo'
    }
}
