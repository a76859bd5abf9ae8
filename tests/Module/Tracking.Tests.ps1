BeforeAll {
    . "$PSScriptRoot/Setup.ps1"
    $site = New-Site -LongitudeDegrees -110.73 -LatitudeDegrees 32.42 -Altitude 2.5 -Name Home
    $truth = New-OrbitState 2027-01-01 Earth (-50000, 250000, 90000) (-0.9, 0.1, 0.2) -Name Stage
    $model = New-ForceModel -AreaToMass 0.02 -AreaToMassSigma 0.005 -EarthDegree 2
    $times = foreach ($day in 2, 3, 5, 8) { foreach ($minute in 10, 25, 40, 55) { "2027-01-0${day}T08:$minute" } }
    $seen = $truth | Invoke-Propagation -At $times -ForceModel $model | Get-SkyPosition -Site $site
    $table = Join-Path $TestDrive 'seen.csv'
    $seen | Select-Object Name, Epoch, RightAscensionDegrees, DeclinationDegrees, Site | Export-Csv $table
    $rows = Import-Observation $table -Site $site
    $orbit = $rows | Invoke-OrbitFit -ForceModel $model -SolveAreaToMass
    $samples = Join-Path $Root 'tests' 'Cislunar.Tests' 'Files' 'Samples'
}

Describe 'A fit' {
    It 'is a state that later cmdlets fly with its own forces' {
        $orbit | Should -BeOfType Cislunar.Frames.OrbitState
        $orbit.RmsArcseconds | Should -BeLessThan 0.01
        $orbit.Residuals | Should -HaveCount 16
        $later = $orbit | Invoke-Propagation -Duration 10d -Steps 1 | Select-Object -Last 1
        Get-Distance $later ($orbit | Invoke-Propagation -At $later.Epoch -ForceModel $orbit.ForceModel) | Should -BeLessThan 1e-4
        Get-Distance $later ($orbit | Invoke-Propagation -At $later.Epoch -ForceModel (New-ForceModel)) | Should -BeGreaterThan 1
    }

    It 'takes observations that have been through <Name>, with no list of sites' -ForEach @(
        @{ Name = 'CSV'; Trip = { $args[0] | ConvertTo-Csv | ConvertFrom-Csv } }
        @{ Name = 'JSON'; Trip = { $args[0] | ConvertTo-Json -Depth 3 | ConvertFrom-Json } }
        @{ Name = 'remoting'; Trip = { $args[0] | ConvertTo-CliXml | ConvertFrom-CliXml } }
    ) {
        $again = & $Trip $rows | Invoke-OrbitFit -ForceModel $model -SolveAreaToMass -InitialState $orbit
        Get-Distance $again $orbit | Should -BeLessThan 0.05
    }

    It 'takes the positions of a simulation as they are, or rows that name a site' {
        $fits = ($seen | Invoke-OrbitFit -ForceModel $model), (Import-Csv $table | Invoke-OrbitFit -Site $site -ForceModel $model)
        foreach ($fit in $fits) {
            Get-Distance $fit ($truth | Invoke-Propagation -At $fit.Epoch -ForceModel $model) | Should -BeLessThan 0.05
        }
    }

    It 'says that <_> leaves out its forces, which an ephemeris does not need' -ForEach 'opm', 'oem', 'csv' {
        $path = Join-Path $TestDrive "fit.$_"
        $run = Split-Streams { $orbit | Export-OrbitState $path }
        "$($run.Warnings)" | Should -BeLike '*leaves out the forces of Stage*Export-Clixml*'
        $flown = $orbit | Invoke-Propagation -Duration 1d -Steps 8
        (Split-Streams { $flown | Export-OrbitState (Join-Path $TestDrive 'flown.oem') -Force }).Warnings | Should -BeNullOrEmpty
    }

    It 'says that a table gives no forces, however it is read' {
        $path = Join-Path $TestDrive 'whole.csv'
        $orbit | Export-Csv $path
        "$((Split-Streams { Import-OrbitState $path }).Warnings)" | Should -BeLike "*'AreaToMassSigma', 'ForceModel'*give the forces*"
        "$((Split-Streams { Import-Csv $path | Convert-OrbitState -Center Moon }).Warnings)" | Should -BeLike '*nor is any area-to-mass*'
        $bare = Import-Csv $path | Select-Object -ExcludeProperty ForceModel
        "$((Split-Streams { $bare | Convert-OrbitState -Center Moon }).Warnings)" | Should -BeLike '*AreaToMass is not used*'
        $whole = $orbit | ConvertTo-Json -Depth 5 | ConvertFrom-Json
        (Split-Streams { $whole | Convert-OrbitState -Center Moon }).Warnings | Should -BeNullOrEmpty
    }

    It 'becomes a mixture by the way out that the error names' {
        $run = Split-Streams { $orbit | Invoke-CovariancePropagation -Method Mixture -Duration 1d -Steps 1 }
        $wayOut = [regex]::Match("$($run.Errors[0])", '-ForceModel \(.*\)').Value
        $mixtures = & ([scriptblock]::Create("`$orbit | Invoke-CovariancePropagation -Method Mixture -Duration 1d -Steps 1 $wayOut"))
        Get-Distance $mixtures[-1].ToOrbitState() ($orbit | Invoke-Propagation -At $mixtures[-1].Epoch) | Should -BeLessThan 1e-3
    }

    It 'gives <Id> and no orbit' -ForEach @(
        @{ Id = 'ArcTooShort'; Run = { $rows[0..3] | Invoke-OrbitFit } }
        @{ Id = 'NoInput'; Run = { @() | Invoke-OrbitFit } }
        @{ Id = 'MissingProperty'; Run = { Get-OrbitPreset | Invoke-OrbitFit } }
        @{ Id = 'UnknownSite'; Run = { Import-Csv $table | Invoke-OrbitFit } }
        @{ Id = 'InvalidObservation'; Run = { $rows + @{ Epoch = '2027-01-09T08:00'; RA = 1; Dec = 95; Site = $site } | Invoke-OrbitFit } }
    ) {
        $run = Split-Streams $Run
        $run.ErrorIds | Should -Be $Id
        $run.Output | Should -BeNullOrEmpty
    }
}

Describe 'The sky' {
    It 'has one region for samples, a Gaussian and a state with that covariance' {
        $at = @{ At = '2027-01-12T08:00' }
        $predicted = $orbit | Invoke-CovariancePropagation @at -Coordinates Cartesian
        $regions = ($orbit | Invoke-MonteCarlo @at), $predicted, $predicted.ToOrbitState() | Get-SkyPosition -Site $site
        $regions[0].Seed | Should -BeGreaterThan 0
        $regions[1].Method, $regions[1].Coordinates | Should -Be $predicted.Method, $predicted.Coordinates
        $regions | Should -HaveCount 3
        $regions.ForEach{ [Math]::Abs($_.Radius99Arcseconds / $regions[0].Radius99Arcseconds - 1) } | Should -BeLessThan 0.05
    }

    It 'gives a row for each site, which may have been through a file' {
        $other = New-Site -Code 71 -SiteFile (Join-Path $samples 'obscodes.txt') | ConvertTo-Csv | ConvertFrom-Csv
        ($truth | Get-SkyPosition $site, $other).Site.ForEach{ "$_" } | Should -Be 'Home', '071'
    }
}

Describe 'Reading' {
    It 'names an unknown code and the way out, and goes on to the next file' {
        $paths = $table, (Join-Path $samples 'astrometry.psv')
        $run = Split-Streams { Import-Observation $paths -SiteFile (Join-Path $samples 'obscodes.txt') }
        $run.ErrorIds | Should -Be 'UnknownSite'
        "$($run.Errors[0])" | Should -BeLike "*'Home'*minorplanetcenter.net*add -Site *New-Site*"
        $run.Output | Should -HaveCount 3
    }
}

Describe 'The sky of several seeds' {
    It 'is drawn for the first, with a warning' {
        $rows = $orbit | Invoke-MonteCarlo -Duration 0 -SampleCount 100 -Seed 1, 2 | Get-SkyPosition $site
        "$((Split-Streams { $rows | Export-OrbitPlot "$TestDrive/seeds.svg" -ElapsedDays 0 }).Warnings)" | Should -BeLike '2 positions*'
    }
}

Describe 'The figure of <Name>' -ForEach @(
    @{ Name = 'a fit'; Rows = { $orbit }; Words = 'Stage: residuals', '2027-01-04', 'Home' }
    @{ Name = 'residuals from a file'; Rows = { $orbit.Residuals | ConvertTo-Csv | ConvertFrom-Csv }; Words = 'Stage: residuals' }
    @{ Name = 'a cloud'; Rows = { $orbit | Get-SkyPosition $site }; Words = 'Field of 12′', '2,000 samples', '99% ellipse', 'Close-up' }
    @{ Name = 'a region from a file'; Rows = { $orbit | Get-SkyPosition $site | ConvertTo-Csv | ConvertFrom-Csv }; Words = '99% circle' }
) {
    It 'says what it shows' {
        $path = Join-Path $TestDrive "$Name.svg"
        & $Rows | Export-OrbitPlot $path -FieldOfViewArcminutes 12
        foreach ($text in $Words) { Get-Content $path -Raw | Should -BeLike "*$text*" }
    }
}
