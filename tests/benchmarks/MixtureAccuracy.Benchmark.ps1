# The table of docs/prediction.md: mixtures against 10,000 samples, at 101 outputs. Artemis II needs NASA's ephemeris.
param([Parameter(Mandatory)][string] $Module)

$ErrorActionPreference = 'Stop'
Import-Module $Module

$orbits = @{}
Get-OrbitPreset | ForEach-Object { $orbits[$_.Name] = $_ }
$flight = Join-Path ($env:CISLUNAR_REAL_FILES ?? "$PSScriptRoot/../../../shared/data") 'artemis/Artemis_II_OEM_2026_04_03_to_EI.asc'
if (Test-Path $flight) { $orbits['Artemis II'] = Import-OrbitState $flight -At 2026-04-04T01:57:51.319 }
else { 'Artemis II is left out; set CISLUNAR_REAL_FILES.' }

$cases = ('ELFO', 3, 1), ('Resonant41', 27.3, 1), ('Artemis II', 6, 1), ('ELFO', 30, 1), ('NRHO', 30, 1), ('Artemis II', 6, 10),
    ('ELFO', 30, 20), ('NRHO', 45, 1)
$table = foreach ($case in $cases.Where{ $orbits[$_[0]] }) {
    $name, $days, $factor = $case
    $options = @{ Duration = $days; PositionSigma = $factor; VelocitySigma = $factor * 1e-5 }
    $mixtures = $orbits[$name] | Invoke-CovariancePropagation -Method Mixture @options
    $rows = $orbits[$name] | Invoke-MonteCarlo @options -WarningAction Ignore | Test-CovarianceRealism $mixtures
    $containment = $rows | Measure-Object Containment -Minimum -Maximum
    [pscustomobject]@{
        Case        = "$name, $days d, sigmas x $factor"
        Components  = [int] ($mixtures | Measure-Object ComponentCount -Maximum).Maximum
        Estimated   = '{0:F3}' -f ($mixtures | Measure-Object EstimatedDivergence -Maximum).Maximum
        Divergence  = '{0:F3}' -f ($rows | Measure-Object KLDivergence -Maximum).Maximum
        Containment = '{0:F4} to {1:F4}' -f $containment.Minimum, $containment.Maximum
    }
}
$table | Format-Table
