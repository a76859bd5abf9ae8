<#
.SYNOPSIS
From an OPM with its covariance to a prediction, and to how long that prediction can be trusted.
#>
param(
    [string] $Module = 'Cislunar',

    # An OPM with a covariance. Without one, the script writes the lunar frozen orbit's and reads it back.
    [string] $Path,

    [string] $Duration = '3d',
    [int] $SampleCount = 10000
)

$ErrorActionPreference = 'Stop'
Import-Module $Module

if (-not $Path) {
    $Path = 'frozen.opm'
    Get-OrbitPreset ELFO | Export-OrbitState $Path -Force
}
$state = Import-OrbitState $Path

# A set that does not exist on this orbit gives an error, and the others go on.
$prediction = $state | Invoke-CovariancePropagation -Duration $Duration -Method Linear, Unscented -Coordinates All -ErrorAction Continue
$rows = $state | Invoke-MonteCarlo -Duration $Duration -SampleCount $SampleCount |
    Test-CovarianceRealism -Prediction $prediction -ErrorAction Continue

$horizons = $rows | Measure-GaussianHorizon | Sort-Object @{ Expression = 'HorizonDays'; Descending = $true }, Rejected -Stable
$horizons | Format-Table Method, Coordinates, @{ Name = 'HorizonDays'; Expression = 'HorizonDays'; FormatString = 'F2' }, Rejected
$rows | Export-OrbitPlot realism.png -Force

# The last state that the best predictor vouches for, as position and velocity with a covariance.
$best = $horizons[0]
$passed = $rows.Where{ $_.Method -eq $best.Method -and $_.Coordinates -eq $best.Coordinates }.Where({ -not $_.IsRealistic }, 'Until')
if ($passed) {
    $last = $prediction.Where{ $_.Method -eq $best.Method -and $_.Coordinates -eq $best.Coordinates -and $_.Epoch -eq $passed[-1].Epoch }
    $last | Export-OrbitState predicted.opm -Force
    $last | Format-Table
}
