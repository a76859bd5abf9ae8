# How time and memory grow with cores, samples and outputs, and what a fresh process costs.
param([Parameter(Mandatory)][string] $Module)

$ErrorActionPreference = 'Stop'
Import-Module "$PSScriptRoot/Benchmark.psm1", $Module
$frozen = Get-OrbitPreset ELFO

function Invoke-Fresh([string] $Script) {
    Invoke-FreshPowerShell '-CommandWithArgs', "`$ErrorActionPreference = 'Stop'; `$ProgressPreference = 'Ignore'; $Script", $Module
}

function Get-PeakMemory([string] $Pipeline) {
    $script = "Import-Module `$args[0]; Get-OrbitPreset ELFO | $Pipeline | Out-Null; (Get-Process -Id `$PID).PeakWorkingSet64"
    '{0:F0} MB' -f ([long](Invoke-Fresh $script) / 1e6)
}

function Write-Row([string] $What, [object] $Value) { '{0,-68} {1:F2}' -f $What, $Value }

Get-ProcessorName
$pipeline = { param([int] $Threads) $frozen | Invoke-MonteCarlo -ThrottleLimit $Threads | Test-HenzeZirkler -ThrottleLimit $Threads }
Write-Row 'Main pipeline, one core / two cores' (Measure-Ratio { & $pipeline 1 } { & $pipeline 2 })

$import = '$path = $args[0]; (Measure-Command { Import-Module $path }).TotalSeconds.ToString([cultureinfo]::InvariantCulture)'
Write-Row "Import-Module / PowerShell's own start" (Get-Median (1..7).ForEach{ (Invoke-Fresh $import) / (Measure-Seconds { Invoke-Fresh '' }) })

foreach ($threads in 1, 2) {
    $run = "(Measure-Command { Get-OrbitPreset ELFO | Invoke-MonteCarlo -ThrottleLimit $threads | Test-HenzeZirkler -ThrottleLimit $threads }).Ticks"
    $ratios = (1..5).ForEach{ $cold, $warm = Invoke-Fresh "Import-Module `$args[0]; $run; $run"; $cold / $warm }
    Write-Row "Main pipeline, first run / warm run, -ThrottleLimit $threads" (Get-Median $ratios)
}

$propagate = { param([int] $Samples, [int] $Steps) $frozen | Invoke-MonteCarlo -SampleCount $Samples -Steps $Steps -ThrottleLimit 1 }
Write-Row 'Propagation, 100,000 samples / 10,000' (Measure-Ratio { & $propagate 100000 100 } { & $propagate 10000 100 } -Rounds 3)
Write-Row 'Propagation, 1,000 output times / 100' (Measure-Ratio { & $propagate 10000 1000 } { & $propagate 10000 100 })

$large, $usual = (100000, 10000).ForEach{ $frozen | Invoke-MonteCarlo -SampleCount $_ -Duration 0 }
$test = { param([Cislunar.Uncertainty.Ensemble] $Ensemble) $Ensemble | Test-HenzeZirkler Cartesian -ThrottleLimit 1 -WarningAction Ignore }
Write-Row 'One test, 100,000 samples / 10,000' (Measure-Ratio { & $test $large } { & $test $usual } -Rounds 3)

$states = $frozen | Invoke-Propagation -Steps 99999
$ratio = Measure-Ratio { $states | ConvertTo-MGeqoe -PotentialOffset 1.3 } { $states | ForEach-Object { $_ } }
Write-Row '100,000 states, ConvertTo-MGeqoe / ForEach-Object' $ratio

Write-Row 'Peak memory, main pipeline' (Get-PeakMemory 'Invoke-MonteCarlo | Test-HenzeZirkler')
Write-Row 'Peak memory, 100 output times' (Get-PeakMemory 'Invoke-MonteCarlo')
Write-Row 'Peak memory, 10,000 output times' (Get-PeakMemory 'Invoke-MonteCarlo -Steps 10000')
Write-Row 'Peak memory, a million samples' (Get-PeakMemory 'Invoke-MonteCarlo -SampleCount 1000000')
