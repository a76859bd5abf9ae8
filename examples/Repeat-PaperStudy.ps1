<#
.SYNOPSIS
Repeats the study of Gupta and DeMars (arXiv:2603.20110): its figures for all four orbits, and our horizons beside the paper's.

.DESCRIPTION
The horizons are those of Find-GaussianHorizon, and depend on no seed. The paper's figures of the statistic and of the cloud show one
run. -SampleCount 1000 is a quick look, with longer horizons, since fewer samples show less curvature.
#>
param(
    [string] $Module = 'Cislunar',
    [string] $Folder = 'paper-study',
    [int] $SampleCount = 10000
)

$ErrorActionPreference = 'Stop'
Import-Module $Module
$null = New-Item -ItemType Directory $Folder -Force

# What section 5 of the paper reports, and the day on which it draws the cloud.
$paper = @{
    NRHO       = @{ Cartesian = '3.25'; MGeqoe = 'never'; CloudDay = 3.25 }
    Resonant41 = @{ Cartesian = '6.8'; MGeqoe = '14'; CloudDay = 6.8 }
    ELFO       = @{ Cartesian = 'much earlier'; MGeqoe = 'about 1'; CloudDay = 1 }
    Resonant31 = @{ Cartesian = 'perigee 1'; MGeqoe = 'perigee 2'; CloudDay = 23 }
}

function Export-Figure([object[]] $Data, [string] $Name, [string[]] $Kind) {
    foreach ($each in $Kind) { $Data | Export-OrbitPlot -Path (Join-Path $Folder "$Name-$each.png") -Kind $each -Force }
}

function Find-Horizon([object] $State, [double] $Days, [string[]] $Coordinates, [string] $Name) {
    $tests = $State | Invoke-MonteCarlo -Duration $Days -SampleCount $SampleCount | Test-HenzeZirkler $Coordinates
    Export-Figure $tests $Name Normality
    $rows = $State | Find-GaussianHorizon $Coordinates -Duration $Days -SampleCount $SampleCount
    Export-Figure $rows $Name Horizon
    $rows | Select-Object @(
        @{ Name = 'Orbit'; Expression = { $Name } }
        'Coordinates', 'HorizonDays', 'EndedBy'
        @{ Name = 'Range'; Expression = { '{0:F2} to {1:F2}' -f $_.EarliestDays, $_.LatestDays } }
        @{ Name = 'Paper'; Expression = { $paper[$Name]?[$_.Coordinates] } }
    )
}

$horizons = foreach ($state in Get-OrbitPreset) {
    Export-Figure $state $state.Name Trajectory, Error, Elements
    $run = $state | Invoke-MonteCarlo -Duration $paper[$state.Name].CloudDay -Steps 1 -SampleCount $SampleCount
    Export-Figure $run[-1] $state.Name Pairs, EigenPairs
    Find-Horizon $state $state.Duration.TotalDays All $state.Name
}

# The paper follows the frozen orbit's path for 30 days. We follow its uncertainty too, in the sets that last its first three.
$elfo = Get-OrbitPreset ELFO
Export-Figure ($elfo | Invoke-Propagation -Duration 30) ELFO-30d Trajectory, Error
$horizons += Find-Horizon $elfo 30 Equinoctial, Geqoe ELFO-30d

$horizons | Format-Table
"The figures are in $(Resolve-Path -LiteralPath $Folder)."
