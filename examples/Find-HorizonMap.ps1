<#
.SYNOPSIS
Maps the Gaussian horizon of each coordinate set along the L2 halo and distant retrograde families, and against the size of the covariance.

.DESCRIPTION
It writes the rows as CSV and a figure for each panel, and gives the tables of docs/results.md. Each orbit is followed for 30 days.
#>
param(
    [string] $Module = 'Cislunar',
    [string] $Folder = 'horizon-map',
    [int] $SampleCount = 10000,
    [double[]] $HaloDays = (6.56, 7.5, 9, 11, 13, 14.5),
    [double[]] $RetrogradeDays = (1, 3, 6, 10, 14),

    # In km. The velocity's sigma is 1 cm/s for each km.
    [double[]] $Sigma = (0.01, 0.1, 1, 10, 100)
)

$ErrorActionPreference = 'Stop'
Import-Module $Module
$null = New-Item -ItemType Directory $Folder -Force

function Get-Orbit([string] $Family, [double] $Days) {
    Get-PeriodicOrbit $Family -PeriodDays $Days -Epoch '2027-01-01 TDB' -Revolutions ([Math]::Ceiling(30 / $Days)) | Select-Object -First 1
}

function Find-Horizon([object] $State, [string] $Name, [double] $Km) {
    $State | Select-Object *, @{ Name = 'Name'; Expression = { $Name } } -ExcludeProperty Name |
        Find-GaussianHorizon -Duration 30 -PositionSigma $Km -VelocitySigma (1e-5 * $Km) -SampleCount $SampleCount
}

function Format-Cell([object] $Row) {
    $Row.EndedBy -eq 'Span' ? 'all' : "$([double]$Row.HorizonDays.ToString('G3', [cultureinfo]::InvariantCulture))" +
        ($Row.EndedBy -eq 'Curvature' ? '' : " ($($Row.EndedBy))")
}

$nrho = Get-Orbit L2HaloSouth 6.56
$panels = [ordered]@{
    halo       = $HaloDays.ForEach{ Find-Horizon (Get-Orbit L2HaloSouth $_) "L2 halo, $_ d" 1 }
    retrograde = $RetrogradeDays.ForEach{ Find-Horizon (Get-Orbit DistantRetrograde $_) "DRO, $_ d" 1 }
    sigma      = $Sigma.ForEach{ Find-Horizon $nrho "NRHO, $_ km" $_ }
}
foreach ($panel in $panels.Keys) {
    $panels[$panel] | Export-Csv (Join-Path $Folder "$panel.csv")
    $panels[$panel] | Export-OrbitPlot (Join-Path $Folder "$panel.png") -Force
    $table = foreach ($name in $panels[$panel].Name | Select-Object -Unique) {
        $row = [ordered]@{ Orbit = $name }
        $panels[$panel].Where{ $_.Name -eq $name }.ForEach{ $row[$_.Coordinates] = Format-Cell $_ }
        [pscustomobject]$row
    }
    $table | Format-Table
}
