<#
.SYNOPSIS
For how long does the uncertainty of a lunar frozen orbit stay Gaussian?
#>
param([string] $Module = 'Cislunar')

$ErrorActionPreference = 'Stop'
Import-Module $Module

$rows = Get-OrbitPreset ELFO | Invoke-MonteCarlo | Test-HenzeZirkler
$rows | Format-Table
$rows | Measure-GaussianHorizon | Format-Table
