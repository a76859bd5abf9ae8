# What a prediction and its test cost beside the 10,000-sample run, on one core.
param([Parameter(Mandatory)][string] $Module)

$ErrorActionPreference = 'Stop'
Import-Module "$PSScriptRoot/Benchmark.psm1", $Module

Get-ProcessorName
'The time of Invoke-MonteCarlo over that of each, with 100 steps; predictions are in Cartesian and MGeqoe'
$rows = foreach ($orbit in Get-OrbitPreset) {
    $sample = { $orbit | Invoke-MonteCarlo -ThrottleLimit 1 }
    $ensembles = & $sample
    $prediction = $orbit | Invoke-CovariancePropagation
    [pscustomobject]@{
        Orbit       = $orbit.Name
        Unscented   = Measure-Ratio $sample { $orbit | Invoke-CovariancePropagation -Method Unscented } -Rounds 9
        Linear      = Measure-Ratio $sample { $orbit | Invoke-CovariancePropagation -Method Linear } -Rounds 9
        RealismTest = Measure-Ratio $sample { $ensembles | Test-CovarianceRealism $prediction -ThrottleLimit 1 } -Rounds 3
    }
}
$columns = foreach ($name in 'Unscented', 'Linear', 'RealismTest') { @{ Name = $name; Expression = $name; FormatString = 'F1' } }
$rows | Format-Table (@('Orbit') + $columns)
