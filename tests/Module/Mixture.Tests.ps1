BeforeAll {
    . "$PSScriptRoot/Setup.ps1"
    $orbit = Get-OrbitPreset NRHO
    $span = @{ Duration = '30d'; Steps = 2 }
    $mixtures = $orbit | Invoke-CovariancePropagation -Method Mixture @span
    $ensembles = $orbit | Invoke-MonteCarlo -SampleCount 1000 @span
    $rows = $ensembles | Test-CovarianceRealism -Prediction $mixtures
}

Describe 'Invoke-CovariancePropagation -Method Mixture' {
    It 'gives a mixture for each output, with as many components as it needs' {
        $mixtures.ElapsedDays | Should -Be 0, 15, 30
        $mixtures[0].ComponentCount | Should -Be 1
        $mixtures[2].Components.Count | Should -BeGreaterThan 10
        [Math]::Abs(($mixtures[2].Components | Measure-Object Weight -Sum).Sum - 1) | Should -BeLessThan 1e-12
        $mixtures[2].LogDensity($mixtures[2].Nominal) | Should -BeGreaterThan 20
    }

    It 'warns from which day the limit is too low' {
        $run = Split-Streams { $orbit | Invoke-CovariancePropagation -Method Mixture -MaxComponents 3 @span }
        $run.Output.IsAccurate | Should -Be $true, $true, $false
        "$($run.Warnings)" | Should -BeLike 'From day 30 *-MaxComponents*'
    }

    It 'goes with Gaussians, in one test, but not in one prediction' {
        $gaussians = $orbit | Invoke-CovariancePropagation -Method Linear -Coordinates Geqoe @span
        ($ensembles[2] | Test-CovarianceRealism $gaussians, $mixtures).Method | Should -Be 'Linear', 'Mixture'
        (Split-Streams { $orbit | Invoke-CovariancePropagation -Method Linear, mixture }).ErrorIds | Should -Be 'ConflictingParameters'
    }

    It 'refuses a parameter that would have no effect' {
        (Split-Streams { $orbit | Invoke-CovariancePropagation -MaxComponents 5 }).ErrorIds | Should -Be 'ConflictingParameters'
        (Split-Streams { $orbit | Invoke-CovariancePropagation -Method Mixture -Coordinates Geqoe }).ErrorIds |
            Should -Be 'ConflictingParameters'
    }
}

Describe 'A mixture' {
    It 'is scored by its true divergence' {
        $rows.KLDivergence | Should -BeLessThan 0.05
        $rows.KLStandardError | Should -BeGreaterThan 0
        $rows | Out-String | Should -Match 'KLDivergence'
    }

    It 'survives <Format>' -ForEach @(
        @{ Format = 'JSON'; Copy = { $mixtures | ConvertTo-Json -Depth 5 | ConvertFrom-Json } }
        @{ Format = 'shallow JSON'; Copy = { $mixtures | ConvertTo-Json -WarningAction Ignore | ConvertFrom-Json } }
        @{ Format = 'CSV'; Copy = { $mixtures | ConvertTo-Csv | ConvertFrom-Csv } }
        @{ Format = 'CLIXML'; Copy = { $mixtures | Export-Clixml "$TestDrive/m.xml"; Import-Clixml "$TestDrive/m.xml" } }
    ) {
        $copies = @(& $Copy)
        $nominal = $mixtures[2].Nominal
        ([Cislunar.Uncertainty.GaussianMixture] $copies[2]).LogDensity($nominal) | Should -Be $mixtures[2].LogDensity($nominal)
        $run = Split-Streams { $ensembles | Test-CovarianceRealism $copies }
        $run.Warnings + $run.Errors | Should -BeNullOrEmpty
        $run.Output.KLDivergence | Should -Be $rows.KLDivergence
        ($copies[2] | Invoke-MonteCarlo -SampleCount 5).GetSamples() |
            Should -Be ($mixtures[2] | Invoke-MonteCarlo -SampleCount 5).GetSamples()
        ($copies[2] | Measure-Dispersion).SigmaT | Should -Be ($mixtures[2] | Measure-Dispersion).SigmaT
    }

    It 'has a density at a state of its epoch, about any centre and in any frame' {
        $state = $mixtures[2].ToOrbitState() | Convert-OrbitState -Center Earth -Frame EarthMoonRotating
        [Math]::Abs($mixtures[2].LogDensity($state) - $mixtures[2].LogDensity($mixtures[2].Nominal)) | Should -BeLessThan 1e-6
        { $mixtures[1].LogDensity($state) } | Should -Throw '*same epoch*'
    }

    It 'warns once in <Name> if it is not accurate' -ForEach @(
        @{ Name = 'Invoke-MonteCarlo'; Options = @{ SampleCount = 5 } }
        @{ Name = 'Measure-Dispersion'; Options = @{} }
        @{ Name = 'Get-SkyPosition'; Options = @{} }
        @{ Name = 'Export-OrbitPlot'; Options = @{ Path = 'TestDrive:/poor.svg'; Force = $true } }
    ) {
        if ($Name -eq 'Get-SkyPosition') { $Options.Site = New-Site -LongitudeDegrees 0 -LatitudeDegrees 30 -Altitude 0 }
        $poor = $orbit | Invoke-CovariancePropagation -Method Mixture -MaxComponents 1 @span -WarningAction Ignore
        @((Split-Streams { $poor[2], $poor[2] | & $Name @Options }).Warnings -like '*IsAccurate*').Count | Should -Be 1
        (Split-Streams { $mixtures[2] | & $Name @Options }).Warnings -like '*IsAccurate*' | Should -BeNullOrEmpty
    }

    It 'is said to stop short of samples that outlast it' {
        "$((Split-Streams { $ensembles | Test-CovarianceRealism $mixtures[0, 1] }).Errors)" | Should -BeLike '*stops short*impact*'
    }

    It 'survives shallow JSON alone, which keeps 15 digits' {
        $copy = $mixtures[2] | ConvertTo-Json -WarningAction Ignore | ConvertFrom-Json
        [Math]::Abs(($ensembles[2] | Test-CovarianceRealism $copy).KLDivergence - $rows[2].KLDivergence) | Should -BeLessThan 2e-9
    }

    It 'is refused once it has lost a component or a number' {
        $copy = $mixtures[2] | ConvertTo-Json -Depth 4 | ConvertFrom-Json
        $copy.Components = $copy.Components[1..9]
        (Split-Streams { $copy | Invoke-MonteCarlo }).ErrorIds | Should -Be 'InvalidMixture'
        $row = $mixtures[2] | ConvertTo-Csv | ConvertFrom-Csv
        $row.Components = $row.Components -replace ' \S+$'
        (Split-Streams { $row | Invoke-MonteCarlo }).ErrorIds | Should -Be 'InvalidGaussian'
    }

    It 'is refused where only one Gaussian will do' {
        (Split-Streams { $mixtures[2] | Invoke-CovariancePropagation -Duration 1d }).ErrorIds | Should -Be 'NotAGaussian'
        (Split-Streams { $mixtures[2] | Find-GaussianHorizon -Duration 1d }).ErrorIds | Should -Be 'NotAGaussian'
        (Split-Streams { $mixtures[2] | Export-UncertaintyReport "$TestDrive/no.html" -Duration 1d }).ErrorIds | Should -Be 'NotAGaussian'
    }

    It 'is drawn over the samples, whichever comes first' {
        $mixtures + $ensembles[2] | Export-OrbitPlot "$TestDrive/first.svg"
        $ensembles[2], $mixtures[2] | Export-OrbitPlot "$TestDrive/second.svg"
        foreach ($name in 'first', 'second') {
            Get-Content "$TestDrive/$name.svg" -Raw | Should -Match "(?s)mixture of $($mixtures[2].ComponentCount) components.*Samples"
        }
        (Split-Streams { $ensembles[1], $mixtures[2] | Export-OrbitPlot "$TestDrive/apart.svg" }).ErrorIds | Should -Be 'EpochsDoNotMatch'
    }

    It 'is drawn along its path' {
        $mixtures | Export-OrbitPlot "$TestDrive/path.svg" -Kind Trajectory
        Get-Content "$TestDrive/path.svg" -Raw | Should -Match 'NRHO \(mixture\)'
    }

    It 'is in the report' {
        $orbit | Export-UncertaintyReport "$TestDrive/report.html" -SampleCount 500 -Coordinates Geqoe @span
        Get-Content "$TestDrive/report.html" -Raw | Should -Match "A mixture of up to $($mixtures[2].ComponentCount) components is within"
    }
}
