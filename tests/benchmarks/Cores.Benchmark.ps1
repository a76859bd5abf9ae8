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

# PowerShell hands on every ensemble and row on one thread. Its cost is what the cmdlets add to the engine, on clouds of eight samples.
$frozen, $one = (Get-OrbitPreset ELFO), [Cislunar.RunControl]@{ ThrottleLimit = 1 }
$piped = {
    $frozen | Invoke-MonteCarlo -Seed (1..5) -SampleCount 8 -ThrottleLimit 1 | Test-HenzeZirkler -ThrottleLimit 1 -WarningAction Ignore
}
$direct = {
    [Func[Cislunar.Uncertainty.Ensemble, Collections.Generic.IEnumerable[Cislunar.Uncertainty.NormalityResult]]] $test =
        [Cislunar.Uncertainty.HenzeZirklerTest]::new($null, 0.05, $one).Test
    $ensembles = [Cislunar.Uncertainty.MonteCarlo]::Run($frozen, @{ Seeds = [int[]](1..5); SampleCount = 8 }, $one)
    [Linq.Enumerable]::Count([Linq.Enumerable]::SelectMany($ensembles, $test))
}
$ofHost = Get-Median ((1..100).ForEach{ (Measure-Seconds $piped) - (Measure-Seconds $direct) } | Select-Object -Last 50)

[pscustomobject]@{
    WorkSeconds       = '{0:F2}' -f ($work + $ofHost)
    ChainSeconds      = '{0:F3}' -f $chain
    PowerShellSeconds = '{0:F3}' -f $ofHost
    LeastUseOfCores   = '{0:P0}' -f (($work + $ofHost) / ($work + $ofHost + ($Cores - 1) * ($chain + $ofHost)))
}
