# What burns and noise cost on one core, in processor time beside the same run without them. The default run may read its samples off a
# polynomial map, which errors of their own rule out, so each is also set beside a run whose samples are all integrated.
param([Parameter(Mandatory)][string] $Module, [int] $Rounds = 5)

$ErrorActionPreference = 'Stop'
$ProgressPreference = 'SilentlyContinue'
Import-Module "$PSScriptRoot/Benchmark.psm1", $Module

function Measure-Run($Orbit, [hashtable] $Parameters) {
    $before = [Environment]::CpuUsage.TotalTime
    $Orbit | Invoke-MonteCarlo @Parameters -ThrottleLimit 1 | Out-Null
    ([Environment]::CpuUsage.TotalTime - $before).TotalSeconds
}

Get-ProcessorName
Get-OrbitPreset NRHO, ELFO | ForEach-Object {
    $orbit = $_
    function New-Ten([hashtable] $Errors = @{}) {
        (1..10).ForEach{ New-Maneuver -After ($orbit.Duration.TotalDays * $_ / 11) -DeltaV 1e-4, 0, 0 @Errors }
    }

    # Errors in a burn beyond the span change no sample, but have each one integrated.
    $beyond = New-Maneuver -After (2 * $orbit.Duration.TotalDays) -DeltaV 1e-4, 0, 0 -MagnitudeFraction 0.01
    $runs = [ordered]@{
        'Default'                = @{}
        'Integrated'             = @{ Maneuver = $beyond; WarningAction = 'Ignore' }
        'Ten burns'              = @{ Maneuver = New-Ten }
        'Ten burns with errors'  = @{ Maneuver = New-Ten @{ MagnitudeFraction = 0.01; PointingSigmaDegrees = 0.5 } }
        'Noise'                  = @{ ProcessNoise = 1e-9 }
        'One burn at an apsis'   = @{ Maneuver = New-Maneuver -AtEvent Periapsis -DeltaV 1e-4, 0, 0 -MagnitudeFraction 0.01 }
    }
    $times = (0..$Rounds).ForEach{ , @($runs.Values.ForEach{ Measure-Run $orbit $_ }) } | Select-Object -Skip 1
    2..($runs.Count - 1) | ForEach-Object {
        $column = $_
        [pscustomobject]@{
            'Orbit'          = $orbit.Name
            'Run'            = @($runs.Keys)[$column]
            'Seconds'        = '{0:F3}' -f (Get-Median $times.ForEach{ $_[$column] })
            'Run/default'    = '{0:F1}' -f (Get-Median $times.ForEach{ $_[$column] / $_[0] })
            'Run/integrated' = '{0:F1}' -f (Get-Median $times.ForEach{ $_[$column] / $_[1] })
        }
    }
} | Format-Table | Out-String -Width 100
