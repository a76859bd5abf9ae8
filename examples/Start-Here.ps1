<#
.SYNOPSIS
For how long does the uncertainty of a lunar frozen orbit stay Gaussian?
#>
param([string] $Module = 'Cislunar')

$ErrorActionPreference = 'Stop'
Import-Module $Module

$rows = Get-OrbitPreset ELFO | Invoke-MonteCarlo | Test-HenzeZirkler
$rows | Format-Table

# Those rows are one draw at fixed times. This is what the test does on average, at any time.
Get-OrbitPreset ELFO | Find-GaussianHorizon | Format-Table
