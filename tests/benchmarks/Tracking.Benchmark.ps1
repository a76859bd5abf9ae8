# The fit of each real arc with no guess, on one core and each in a fresh process, so that the time includes compiling.
param([Parameter(Mandatory)][string] $Module, [string] $Arc)

$ErrorActionPreference = 'Stop'
Import-Module "$PSScriptRoot/Benchmark.psm1", $Module

$folder = Join-Path ($env:CISLUNAR_REAL_FILES ?? "$PSScriptRoot/../../../shared/data") 'astrometry'
if (-not (Test-Path $folder)) { return 'Skipped: the folder of real files is absent. Set CISLUNAR_REAL_FILES.' }
if (-not $Arc) {
    Get-ProcessorName
    '{0,-22} {1,4} {2,8} {3,10} {4,8} {5,12}' -f 'Arc', 'Rows', 'Rms', 'Reference', 'Seconds', 'CPU seconds'
    foreach ($name in (Import-Csv "$PSScriptRoot/../reference/fits.csv").File | Select-Object -Unique) {
        Invoke-FreshPowerShell '-File', $PSCommandPath, '-Module', $Module, '-Arc', $name
    }
    return
}

$reference = (Import-Csv "$PSScriptRoot/../reference/fits.csv").Where{ $_.File -eq $Arc -and $_.SolveAreaToMass -eq 'True' }
$before = (Get-Process -Id $PID).TotalProcessorTime
$seconds = Measure-Seconds {
    $script:fit = Import-Observation "$folder/$Arc" -SiteFile "$folder/ObsCodes.txt" | Invoke-OrbitFit -SolveAreaToMass -ThrottleLimit 1
}
$used = ((Get-Process -Id $PID).TotalProcessorTime - $before).TotalSeconds
'{0,-22} {1,4} {2,8:F3} {3,10:F3} {4,8:F1} {5,12:F1}' -f $Arc, $fit.UsedCount, $fit.RmsArcseconds, [double] $reference.RmsArcseconds,
    $seconds, $used
