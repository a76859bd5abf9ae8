<#
.SYNOPSIS
From five nights of observations to the patch of sky in which to look three weeks later.

.DESCRIPTION
The observations are made here, from a known orbit, so the answer can be checked. One of them is spoiled by 20 arcseconds.
#>
param([string] $Module = 'Cislunar', [int] $SampleCount = 10000)

$ErrorActionPreference = 'Stop'
Import-Module $Module

$sites = (New-Site -110.73 32.42 2.5 -Name Arizona), (New-Site 149.06 -31.27 1.1 -Name Australia)
$truth = New-OrbitState 2027-01-01 Earth (-50000, 250000, 90000) (-0.9, 0.1, 0.2) -Name Stage
$forces = New-ForceModel -Body Sun, Venus, Mars, Jupiter, Saturn -EarthDegree 8 -MoonDegree 8 -AreaToMass 0.015

# Four exposures on each night, with errors of up to half an arcsecond, saved as ADES.
$random = [Random]::new(1)
$nights = @{ '01-01T09' = $sites[0]; '01-02T16' = $sites[1]; '01-04T10' = $sites[0]; '01-06T17' = $sites[1]; '01-08T05' = $sites[0] }
$seen = foreach ($night in $nights.Keys | Sort-Object) {
    $truth | Invoke-Propagation -ForceModel $forces -At (10, 20, 30, 40).ForEach{ "2027-${night}:$_" } | Get-SkyPosition $nights[$night]
}
$lines = foreach ($row in $seen) {
    $east, $north = ($random.NextDouble() - 0.5), ($random.NextDouble() - 0.5 + ($row -eq $seen[9] ? 20 : 0))
    $time = $row.Epoch.Text.Replace(' UTC', 'Z')
    "Stage|$($row.Site)|$time|$($row.RightAscensionDegrees + $east / 3600)|$($row.DeclinationDegrees + $north / 3600)"
}
@('# version=2022', 'trkSub|stn|obsTime|ra|dec') + $lines | Set-Content stage.psv

$orbit = Import-Observation stage.psv -Site $sites | Invoke-OrbitFit -SolveAreaToMass
$orbit | Format-Table
$orbit | Export-OrbitPlot residuals.png -Force

$later = '2027-01-29T09:00'
$patch = $orbit | Invoke-MonteCarlo -At $later -SampleCount $SampleCount | Get-SkyPosition $sites[0]
$patch | Export-OrbitPlot sky.png -FieldOfViewArcminutes 20 -Force
$patch

$real = $truth | Invoke-Propagation -ForceModel $forces -At $later | Get-SkyPosition $sites[0]
$east = ($real.RightAscensionDegrees - $patch.RightAscensionDegrees) * [Math]::Cos($real.DeclinationDegrees * [Math]::PI / 180)
'The stage is {0:F1} arcseconds from there.' -f (3600 * [double]::Hypot($east, $real.DeclinationDegrees - $patch.DeclinationDegrees))
