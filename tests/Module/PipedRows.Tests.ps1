BeforeAll {
    . "$PSScriptRoot/Setup.ps1"
    $numbers = @{ Center = 'Moon'; X = 2000; Y = 300; Z = 400; VX = -0.2; VY = 1.2; VZ = 0.9 }
}

Describe 'Import-Csv' {
    It 'gives what Import-OrbitState gives for <Headings>' -ForEach @(
        @{ Headings = 'Epoch,TimeScale,Center,REF_FRAME,X,Y,Z,VX,VY,VZ'; Cells = '2027-03-01T00:00:00,TDB,Moon,ECLIPJ2000,2000,3,4,0,1,1' }
        @{ Headings = 'Date,Clock,origin,units,X,Y,Z,VX,VY,VZ'; Cells = '1 Mar 2027,18:30,301,m,2e6,3,4,0,1,1' }
        @{ Headings = 'sat_id,ET,Center,x (m),y (m),z (m),X_DOT m/s,Y_DOT m/s,Z_DOT m/s'; Cells = 'A,857131200,Moon,2e6,3,4,0,1,1' }
        @{ Headings = 'JDTDB,Center,X,Y,Z,VX,VY,VZ,Frame,PositionSigma,sigma_vel'; Cells = '2461465.5,Moon,2e3,3,4,0,1,1,Icrf,2,1' }
    ) {
        $Headings, $Cells | Set-Content "$TestDrive/row.csv"
        $imported = Import-OrbitState "$TestDrive/row.csv"
        $run = Split-Streams { Import-Csv "$TestDrive/row.csv" | Convert-OrbitState -Frame Icrf }
        "$($run.Output) $($run.Output[0].Covariance)" | Should -Be "$imported $($imported.Covariance)"
        $run.Warnings | Should -BeNullOrEmpty
    }

    It 'gives no warning for our own <Kind>' -ForEach @(
        @{ Kind = 'states'; Make = { Get-OrbitPreset } }
        @{ Kind = 'elements'; Make = { Get-OrbitPreset | ConvertTo-MGeqoe } }
        @{ Kind = 'events'; Make = { Get-OrbitPreset ELFO | Find-OrbitEvent Periapsis -Body Earth } }
        @{ Kind = 'Gaussians'; Make = { Get-OrbitPreset ELFO | Invoke-CovariancePropagation -Steps 2 -Duration 1h } }
        @{ Kind = 'periodic orbits'; Make = { Get-PeriodicOrbit DistantRetrograde -PeriodDays 14 -Epoch 2027-01-01 -Revolutions 1 } }
    ) {
        $own = @(& $Make)
        $own | Should -Not -BeNullOrEmpty
        $run = Split-Streams { $own | ConvertTo-Csv | ConvertFrom-Csv | Convert-OrbitState }
        $run.Warnings + $run.Errors | Should -BeNullOrEmpty
        $run.Output.Count | Should -Be $own.Count
    }
}

Describe 'A piped object' {
    It 'has the time of day and the scale of <Case>' -ForEach @(
        @{ Case = 'text'; Time = @{ Epoch = '2027-03-01'; Time = '18:30'; TimeScale = 'TDB' } }
        @{ Case = '.NET values'; Time = @{ Epoch = [datetime]'2027-03-01'; Time = [timespan]'18:30'; TIME_SYSTEM = 'TDB' } }
        @{ Case = 'a DateTime'; Time = @{ Epoch = [datetime]'2027-03-01T18:30'; TimeScale = 'TDB' } }
    ) {
        $elements = @{ Center = 'Moon'; P = 4000; P1 = 0; P2 = 0; Q1 = 0; Q2 = 0; L = 0; PotentialOffset = 0 }
        $states = ($numbers + $Time), ($elements + $Time) | Convert-OrbitState
        $states += $Time | Get-BodyState Moon
        $states.Epoch.Text | Should -Be (@('2027-03-01T18:30:00 TDB') * 3)
    }

    It 'is warned of once for a property that is not used' {
        $row = $numbers + @{ Epoch = '2027-03-01'; sigma_radial = 1 }
        $run = Split-Streams { $row, $row | Invoke-Propagation -Duration 0 }
        $run.Warnings.Count, $run.Output.Count | Should -Be 1, 2
        "$($run.Warnings)" | Should -Match 'sigma_radial'
    }

    It 'is read alike as an initial sample' {
        $state = $numbers + @{ Epoch = '2027-03-01' } | Convert-OrbitState
        $row = @{ x_m = 2001000; y_m = 0; z_m = 0; vx_m_s = 0; vy_m_s = 1500; vz_m_s = 0 }
        ($state | Invoke-MonteCarlo -InitialSample $row -Duration 0).GetSamples()[0, 0] | Should -BeGreaterThan 2000.999999
        $row.REF_FRAME = 'ECLIPJ2000'
        (Split-Streams { $state | Invoke-MonteCarlo -InitialSample $row -Duration 0 }).ErrorIds | Should -Be 'SampleFrameMismatch'
    }
}
