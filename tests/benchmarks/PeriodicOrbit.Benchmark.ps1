# The first orbit of a family traces it; later ones reuse the trace.
param([string] $Module = 'Cislunar')
Import-Module $Module

$periods = [ordered]@{ L2HaloSouth = 1.5111055; L1HaloNorth = 2.7; DistantRetrograde = 3; Resonant41 = 6.2788159 }
$periods.GetEnumerator() | ForEach-Object {
    $orbit = @{ Family = $_.Key; Period = $_.Value }
    $first = (Measure-Command { Get-PeriodicOrbit @orbit }).TotalSeconds
    $later = (Measure-Command { Get-PeriodicOrbit @orbit }).TotalSeconds
    $counterpart = (Measure-Command { Get-PeriodicOrbit @orbit -Epoch 2028-06-01 }).TotalSeconds
    [pscustomobject]@{
        Family = $_.Key; FirstSeconds = $first; LaterSeconds = $later; CounterpartSeconds = $counterpart; FirstOverLater = $first / $later
    }
} | Format-Table
