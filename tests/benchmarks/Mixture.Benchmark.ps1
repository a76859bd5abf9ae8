# What a mixture of 30 components or fewer costs beside the 10,000-sample run, on one core.
param([Parameter(Mandatory)][string] $Module)

$ErrorActionPreference = 'Stop'
Import-Module "$PSScriptRoot/Benchmark.psm1", $Module

Get-ProcessorName
'The time of Invoke-MonteCarlo over that of -Method Mixture, with 100 steps'
$rows = foreach ($case in ('ELFO', 3), ('Resonant41', 27.3), ('ELFO', 30), ('NRHO', 30)) {
    $orbit = Get-OrbitPreset $case[0]
    $options = @{ Duration = $case[1]; ThrottleLimit = 1 }
    $predict = { $orbit | Invoke-CovariancePropagation -Method Mixture @options }
    [pscustomobject]@{
        Orbit      = $orbit.Name
        Days       = $case[1]
        Components = [int] (& $predict | Measure-Object ComponentCount -Maximum).Maximum
        Ratio      = Measure-Ratio { $orbit | Invoke-MonteCarlo @options } $predict -Rounds 3
    }
}
$rows | Format-Table Orbit, Days, Components, @{ Name = 'Ratio'; Expression = 'Ratio'; FormatString = 'F1' }
