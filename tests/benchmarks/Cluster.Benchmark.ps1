# The figures of the cost model in docs/cluster.md, on one thread, and what the model makes of them. It needs no Slurm.
param([string] $Module = 'Cislunar')

Import-Module $Module
Import-Module "$PSScriptRoot/Benchmark.psm1"
$ProgressPreference = $WarningPreference = 'SilentlyContinue'
$one = @{ ThrottleLimit = 1 }
$elfo = Get-OrbitPreset ELFO
$file = Join-Path ([IO.Path]::GetTempPath()) "$(New-Guid).parquet"

# Processor time, which is what a cluster charges for.
function Measure-Warm([scriptblock] $Work) {
    & $Work | Out-Null
    Get-Median (1..3).ForEach{
        $before = [Environment]::CpuUsage.TotalTime
        & $Work | Out-Null
        ([Environment]::CpuUsage.TotalTime - $before).TotalSeconds
    }
}

function Get-PeakMegabytes { [Diagnostics.Process]::GetCurrentProcess().PeakWorkingSet64 / 1e6 }

$tiny = '$null = Get-OrbitPreset ELFO | Invoke-MonteCarlo -SampleCount 100 -Steps 1 | Test-HenzeZirkler All 3>$null'
$script = "Import-Module '$($Module.Replace("'", "''"))'; $tiny; [Environment]::CpuUsage.TotalTime.Ticks"
$start = [TimeSpan]::FromTicks([long](Invoke-FreshPowerShell '-Command', $script)).TotalSeconds
$propagation = (Measure-Warm { $elfo | Invoke-MonteCarlo -Duration 14d @one }) / 14
$last = $elfo | Invoke-MonteCarlo -Duration 1d -Steps 10 @one
$test = (Measure-Warm { $last | Test-HenzeZirkler -Coordinates All @one }) / (5 * $last.Count)
$smallMemory = Get-PeakMegabytes

$save = (Measure-Warm { $last | Export-Ensemble $file -Force }) / $last.Count
$bytes = (Get-Item -LiteralPath $file).Length / (1e4 * $last.Count)
Remove-Item -LiteralPath $file

# A test of a million samples takes minutes, but has taken all its memory within seconds.
$million = $elfo | Invoke-MonteCarlo -SampleCount 1e6 -Duration 1h -Steps 8 @one | Select-Object -Last 1
$testing = [powershell]::Create().AddCommand('Import-Module').AddArgument($Module).AddStatement().AddCommand('Test-HenzeZirkler')
$null = $testing.AddParameters(@{ InputObject = $million } + $one).BeginInvoke().AsyncWaitHandle.WaitOne(5000)
$testing.Stop()
$largeMemory = Get-PeakMegabytes

Get-ProcessorName
$figures = [ordered]@{
    's: start of a task, s'                       = $start
    'p: 10,000 samples of ELFO for a day, s'      = $propagation
    't: one test of 10,000 samples, s'            = $test
    'w: saving an ensemble of 10,000 samples, s'  = $save
    'b: a saved sample, bytes'                    = $bytes
    'Memory of a task of 10,000 samples, MB'      = $smallMemory
    'Memory of a task of a million samples, MB'   = $largeMemory
}
$figures.GetEnumerator() | Format-Table @{ Name = 'Figure'; Expression = 'Key' }, @{ Expression = 'Value'; FormatString = 'G3' }

$days, $outputs, $sets = 14, 101, 5
@(
    @{ Study = '1,000 objects, 11 seeds'; Runs = 11000; Size = 1; Tasks = 200 }
    @{ Study = 'A million samples'; Runs = 1; Size = 100; Tasks = 101 }
).ForEach{
    $ensembles = $_.Runs * $outputs
    $seconds = $_.Tasks * $start + ($_.Runs + ($_.Tasks - 1) / 2) * $days * $_.Size * $propagation +
        $ensembles * $sets * $_.Size * $_.Size * $test
    [pscustomobject]@{
        Study         = $_.Study
        CoreHours     = [Math]::Round($seconds / 3600, 1)
        TaskMinutes   = [Math]::Round($seconds / 60 / $_.Tasks, 1)
        SavingHours   = [Math]::Round($ensembles * $_.Size * $save / 3600, 2)
        EnsemblesInGB = [Math]::Round($ensembles * $_.Size * 1e4 * $bytes / 1e9, 1)
    }
} | Format-Table
