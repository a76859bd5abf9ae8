# What a horizon, a dispersion and the events of samples cost beside the runs that they stand for, on one core.
param([Parameter(Mandatory)][string] $Module)

$ErrorActionPreference = 'Stop'
Import-Module "$PSScriptRoot/Benchmark.psm1", $Module

Get-ProcessorName
'Horizon: all five sets, over one seed of Invoke-MonteCarlo | Test-HenzeZirkler All. Dispersion and events: over Invoke-MonteCarlo.'
$one = @{ ThrottleLimit = 1 }
$low = New-LowOrbit -Days 1
$rows = foreach ($orbit in @(Get-OrbitPreset) + $low) {
    $sample = { $orbit | Invoke-MonteCarlo @one }
    $ensembles = & $sample

    # Counted in the engine, since PowerShell's own cost for each object would hide the search.
    $events = { [Linq.Enumerable]::Count([Cislunar.Uncertainty.SampleEvents]::Find($orbit, $null, $null, [Cislunar.RunControl]$one)) }
    [pscustomobject]@{
        Orbit      = $orbit.Name
        Horizon    = Measure-Ratio { $orbit | Find-GaussianHorizon @one } { & $sample | Test-HenzeZirkler All @one } -Rounds 3
        Dispersion = Measure-Ratio { $ensembles | Measure-Dispersion @one } $sample -Rounds 3
        Events     = Measure-Ratio $events $sample -Rounds 3
    }
}
$columns = foreach ($name in 'Horizon', 'Dispersion', 'Events') { @{ Name = $name; Expression = $name; FormatString = 'F2' } }
$rows | Format-Table (@('Orbit') + $columns)
