<#
.SYNOPSIS
A halo orbit with a burn at each apolune: what execution errors of 1% do to the dispersion and to the Gaussian horizon.
#>
param(
    [string] $Module = 'Cislunar',

    # The size of each burn, in km/s.
    [double] $DeltaV = 0.0005,

    [int] $SampleCount = 2000
)

$ErrorActionPreference = 'Stop'
Import-Module $Module

$orbit = Get-OrbitPreset NRHO
$run = @{ Duration = '23d'; PositionSigma = 0.01; VelocitySigma = 1e-7 }

# The burns alternate, so that the orbit stays near the halo. 0.57° is 1% across each.
$errors = @{ MagnitudeFraction = 0.01; PointingSigmaDegrees = 0.57 }
$plans = [ordered]@{ Exact = @{}; '1% errors' = $errors }
$cases = foreach ($name in $plans.Keys) {
    $own = $plans[$name]
    $burns = foreach ($apolune in 1..3) {
        New-Maneuver -AtEvent Apoapsis -Occurrence $apolune -DeltaV 0, ($apolune % 2 ? $DeltaV : -$DeltaV), 0 @own
    }
    $state = $orbit | Select-Object *
    $state.Name = $name
    [pscustomobject]@{
        Dispersion = $state | Invoke-MonteCarlo @run -Maneuver $burns -SampleCount $SampleCount -Steps 460 | Measure-Dispersion
        Horizon    = $state | Find-GaussianHorizon @run -Maneuver $burns -Coordinates Cartesian, MGeqoe
    }
}

$cases.Dispersion | Where-Object ElapsedDays -In 6, 13, 19.5 | Format-Table Name, ElapsedDays, Distance50, Distance99
$cases.Horizon | Format-Table
$cases.Dispersion | Export-OrbitPlot station-keeping.png -Force
