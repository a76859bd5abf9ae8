# What burns and noise cost on one core, as multiples of the same run without them.
param([Parameter(Mandatory)][string] $Module, [int] $Rounds = 5)

$ErrorActionPreference = 'Stop'
Import-Module "$PSScriptRoot/Benchmark.psm1", $Module

Get-ProcessorName
@(Get-OrbitPreset) + (New-LowOrbit -Days 1) | ForEach-Object {
    $orbit = $_
    function New-Ten([hashtable] $Errors = @{}) {
        (1..10).ForEach{ New-Maneuver -After ($orbit.Duration.TotalDays * $_ / 11) -DeltaV 1e-4, 0, 0 @Errors }
    }
    function Measure-Cost([hashtable] $Parameters) {
        $with = { $orbit | Invoke-MonteCarlo @Parameters -ThrottleLimit 1 }
        '{0:F2}' -f (Measure-Ratio $with { $orbit | Invoke-MonteCarlo -ThrottleLimit 1 } $Rounds)
    }

    [pscustomobject]@{
        Orbit         = $orbit.Name
        TenBurns      = Measure-Cost @{ Maneuver = New-Ten }
        TenWithErrors = Measure-Cost @{ Maneuver = New-Ten @{ MagnitudeFraction = 0.01; PointingSigmaDegrees = 0.5 } }
        Noise         = Measure-Cost @{ ProcessNoise = 1e-9 }
        OneAtAnApsis  = Measure-Cost @{ Maneuver = New-Maneuver -AtEvent Periapsis -DeltaV 1e-4, 0, 0 -MagnitudeFraction 0.01 }
    }
} | Format-Table
