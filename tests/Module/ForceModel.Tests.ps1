BeforeAll { . "$PSScriptRoot/Setup.ps1" }

Describe 'New-ForceModel' {
    It 'without parameters gives the bits of the default model' {
        $orbit = Get-OrbitPreset ELFO
        Get-Distance ($orbit | Invoke-Propagation -ForceModel (New-ForceModel))[-1] ($orbit | Invoke-Propagation)[-1] | Should -Be 0
    }

    It 'shows its settings as plain values' {
        $model = New-ForceModel Jupiter, sun -GM @{ earth = '398600.4415' } -MoonDegree 4 -EarthDegree 2 -AreaToMass 0.01 -Reflectivity 1.3
        $row = $model | ConvertTo-Csv | ConvertFrom-Csv
        $row.Bodies, $row.GM, $row.MoonDegree, $row.EarthDegree | Should -Be 'Sun, Jupiter', 'Earth = 398600.4415', 4, 2
        ($model | ConvertTo-Json | ConvertFrom-Json).Reflectivity | Should -Be 1.3
        "$model" | Should -Match 'Jupiter.*398600.4415.*GRGM1200A.*EGM2008.*0.01'
    }

    It 'takes an empty list of bodies' { (New-ForceModel -Body @()).Bodies | Should -Be '' }

    It 'finds files from the current location, and keeps their full paths' {
        Push-Location (Join-Path $Root 'src' 'Cislunar' 'Data')
        try { $model = New-ForceModel -EarthGravityFile EGM2008_70.gfc -Ephemeris de440_1970_2060.bsp } finally { Pop-Location }
        $model.EarthDegree | Should -Be 70
        $model.EarthGravityFile, $model.Ephemeris | Should -Exist
    }

    It 'warns of <Case>' -ForEach @(
        @{ Case = 'planets without the Sun'; Parameters = @{ Body = 'Jupiter' } }
        @{ Case = 'a reflectivity without an area'; Parameters = @{ Reflectivity = 1.3 } }
    ) {
        (Split-Streams { New-ForceModel @Parameters }).Warnings.Count | Should -Be 1
    }

    It 'gives <Id> and no model' -ForEach @(
        @{ Id = 'InvalidAreaToMass'; Parameters = @{ AreaToMass = -1 } }
        @{ Id = 'DegreeTooHigh'; Parameters = @{ MoonDegree = 101 } }
        @{ Id = 'NotANumber'; Parameters = @{ GM = @{ Earth = 'heavy' } } }
        @{ Id = 'FileNotFound'; Parameters = @{ MoonGravityFile = 'absent.gfc' } }
    ) {
        $run = Split-Streams { New-ForceModel @Parameters }
        $run.ErrorIds | Should -Be $Id
        $run.Output | Should -BeNullOrEmpty
    }

    It 'refuses a copy whose degree is no whole number' {
        $copy = New-ForceModel -MoonDegree 4 | ConvertTo-Json | ConvertFrom-Json
        $copy.MoonDegree = 4.7
        { Get-OrbitPreset ELFO | Invoke-Propagation -ForceModel $copy } | Should -Throw '*MoonDegree is 4.7*'
    }

    It 'carries a predicted Gaussian that describes its own samples' {
        $run = @{ ForceModel = New-ForceModel -MoonDegree 20 -EarthDegree 4 -AreaToMass 0.05; Duration = 1; Steps = 2 }
        $orbit = Get-OrbitPreset ELFO
        $prediction = $orbit | Invoke-CovariancePropagation -Method Linear -Coordinates Geqoe @run
        $rows = $orbit | Invoke-MonteCarlo -SampleCount 1000 @run | Test-CovarianceRealism -Prediction $prediction
        $rows[-1].Containment | Should -BeGreaterThan 0.97
    }
}
