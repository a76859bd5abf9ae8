# Error against cost for both formulations: the worst of 2,560 samples at 101 outputs, and the time as a multiple of the default's.
param([Parameter(Mandatory)][string] $Module)

$ErrorActionPreference = 'Stop'
Import-Module "$PSScriptRoot/Benchmark.psm1", $Module
Add-Type -Path "$PSScriptRoot/Exact.cs"

$rows = foreach ($orbit in Get-OrbitPreset ELFO, NRHO) {
    $run = { param([hashtable] $Options) $orbit | Invoke-MonteCarlo -SampleCount 2560 -ThrottleLimit 1 @Options }
    $tight = & $run @{ Formulation = 'Cartesian'; Tolerance = 1e-15 }
    foreach ($tolerance in $null, 1e-8, 1e-9, 1e-10, 1e-11, 1e-12, 1e-13) {
        $row = [ordered]@{ Orbit = $orbit.Name; Tolerance = $tolerance ? '{0:0e0}' -f $tolerance : 'default' }
        foreach ($formulation in 'MGeqoe', 'Cartesian') {
            $options = @{ Formulation = $formulation } + ($tolerance ? @{ Tolerance = $tolerance } : @{})
            $ensembles = & $run $options
            $worst = (0..100).ForEach{ [Exact]::LargestDistance($ensembles[$_].GetSamples(), $tight[$_].GetSamples()) } |
                Measure-Object -Maximum
            $row["$formulation, mm"] = (1e6 * $worst.Maximum).ToString('0.0e0')
            $row["$formulation, cost"] = '{0:F2}' -f (Measure-Ratio { & $run $options } { & $run @{} } -Rounds 3)
        }
        [pscustomobject]$row
    }
}
$rows | Format-Table | Out-String -Width 100
