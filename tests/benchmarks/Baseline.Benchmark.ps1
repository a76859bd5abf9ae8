# The module on one core against baseline.cpp on one core: 10,000 samples, 100 steps, medians of interleaved runs.
param([Parameter(Mandatory)][string] $Module, [int] $Rounds = 5)

$ErrorActionPreference = 'Stop'
Import-Module "$PSScriptRoot/Benchmark.psm1", $Module
Add-Type -Path "$PSScriptRoot/Exact.cs"

$program = Build-Baseline baseline
$env:OMP_NUM_THREADS = 1

function Invoke-Baseline([Cislunar.Frames.OrbitState] $Orbit) {
    $numbers = $Orbit.Epoch.TdbSeconds, $Orbit.X, $Orbit.Y, $Orbit.Z, $Orbit.VX, $Orbit.VY, $Orbit.VZ, $Orbit.Duration.TotalDays
    & $program "$Root/src/Cislunar/Data/de440_1970_2060.bsp" 301 @($numbers.ForEach{ "$_" }) 1 1e-5 10000 100 1e-12 | ConvertFrom-Json
}

# The worst of all samples at all outputs against a far tighter run, plus that run's own distance from the reference at the end.
function Get-ErrorReached([Cislunar.Frames.OrbitState] $Orbit, [string] $Formulation) {
    $tight = $Orbit | Invoke-MonteCarlo -Formulation Cartesian -Tolerance 1e-15
    $index = 0
    $worst = $Orbit | Invoke-MonteCarlo -Formulation $Formulation | ForEach-Object {
        [Exact]::LargestDistance($_.GetSamples(), $tight[$index++].GetSamples())
    } | Measure-Object -Maximum
    $row = (Import-Csv "$Root/tests/reference/propagation.csv").Where{ $_.Name -eq $Orbit.Name }[0]
    $squared = ('X', 'Y', 'Z').ForEach{ [Math]::Pow($tight[-1].Nominal.$_ - $row."End$_", 2) } | Measure-Object -Sum
    '{0:F1} mm' -f (1e6 * ($worst.Maximum + [Math]::Sqrt($squared.Sum)))
}

$frozen, $halo = Get-OrbitPreset ELFO, NRHO
$ensembles = $frozen | Invoke-MonteCarlo -Steps 4
$statisticError = $ensembles[-1] | Test-HenzeZirkler -WarningAction Ignore | ForEach-Object {
    [Math]::Abs($_.Statistic - [Exact]::Statistic($ensembles[-1].GetSamples($_.Coordinates)))
} | Measure-Object -Maximum


$cases = @(
    foreach ($orbit in $frozen, $halo) {
        foreach ($formulation in 'MGeqoe', 'Cartesian') {
            @{
                Work = "Invoke-MonteCarlo, $($orbit.Name), $formulation"; Orbit = $orbit; Error = Get-ErrorReached $orbit $formulation
                Ours = { $orbit | Invoke-MonteCarlo -Formulation $formulation -ThrottleLimit 1 }.GetNewClosure(); Repeats = 1
                Theirs = { $_.PropagationSeconds }
            }
        }
    }
    @{
        Work = 'One Henze-Zirkler test'; Orbit = $frozen; Error = '{0:0e0}' -f $statisticError.Maximum
        Ours = { $ensembles | Test-HenzeZirkler Cartesian -ThrottleLimit 1 }; Repeats = 5
        Theirs = { $_.SecondsPerTest }
    }
    @{
        Work = 'The whole main pipeline'; Orbit = $frozen; Repeats = 1
        Ours = { $frozen | Invoke-MonteCarlo -ThrottleLimit 1 | Test-HenzeZirkler -ThrottleLimit 1 }
        Theirs = { $_.PropagationSeconds + 202 * $_.SecondsPerTest }
    }
)

$times = foreach ($round in 1..$Rounds) {
    foreach ($orbit in $frozen, $halo) {
        $baseline = Invoke-Baseline $orbit
        foreach ($case in $cases.Where{ $_.Orbit -eq $orbit }) {
            $ours, $theirs = ((Measure-Seconds $case.Ours) / $case.Repeats), ($baseline | ForEach-Object $case.Theirs)
            [pscustomobject]@{ Work = $case.Work; Ours = $ours; Theirs = $theirs; Ratio = $theirs / $ours }
        }
    }
}

Get-ProcessorName
$cases | ForEach-Object {
    $rows = $times | Where-Object Work -EQ $_.Work
    $range = $rows.Ratio | Measure-Object -Minimum -Maximum
    [pscustomobject]@{
        Work     = $_.Work
        Baseline = '{0:G3} s' -f (Get-Median $rows.Theirs)
        Module   = '{0:G3} s' -f (Get-Median $rows.Ours)
        Speed    = '{0:F1}x' -f (Get-Median $rows.Ratio)
        Range    = '{0:F1} to {1:F1}' -f $range.Minimum, $range.Maximum
        Error    = $_.Error
    }
} | Format-Table | Out-String -Width 100
