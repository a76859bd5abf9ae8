# How near each inner loop comes to the processor's arithmetic limit. It links the engine, so it has no use for the module.
param([string] $Module)

$ErrorActionPreference = 'Stop'
Import-Module "$PSScriptRoot/Benchmark.psm1"
Invoke-Dotnet 'run', '--project', "$PSScriptRoot/Cislunar.Benchmarks", '--configuration', 'Release'
