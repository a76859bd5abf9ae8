# How well the main pipeline over five seeds could use 64 cores, from its work and its longest chain on one.
param([Parameter(Mandatory)][string] $Module, [int] $Cores = 64)

$ErrorActionPreference = 'Stop'
Import-Module "$PSScriptRoot/Benchmark.psm1", $Module

Get-ProcessorName
$project = "$PSScriptRoot/Cislunar.Benchmarks"
$null = Invoke-Dotnet 'build', $project, '--configuration', 'Release'
$line = Invoke-Dotnet 'run', '--no-build', '--project', $project, '--configuration', 'Release',
    '--environment', "DOTNET_PROCESSOR_COUNT=$Cores", 'CriticalPath'
[double] $work, [double] $chain = -split $line

# PowerShell hands on every ensemble and row on one thread. Clouds of eight samples leave little else to time.
$tiny = { Get-OrbitPreset ELFO | Invoke-MonteCarlo -Seed (1..5) -SampleCount 8 -Tolerance 1e-6 -PotentialOffset 1.3 -ThrottleLimit 1 |
    Test-HenzeZirkler -ThrottleLimit 1 -WarningAction Ignore }
$ofHost = ((1..40).ForEach{ Measure-Seconds $tiny } | Measure-Object -Minimum).Minimum

[pscustomobject]@{
    WorkSeconds       = '{0:F2}' -f ($work + $ofHost)
    ChainSeconds      = '{0:F3}' -f $chain
    PowerShellSeconds = '{0:F3}' -f $ofHost
    LeastUseOfCores   = '{0:P0}' -f (($work + $ofHost) / ($work + $ofHost + ($Cores - 1) * ($chain + $ofHost)))
}
