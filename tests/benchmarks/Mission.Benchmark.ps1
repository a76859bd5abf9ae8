# A mission's forces on one core, against mission.cpp on one core. Its cost is in proportion to its samples, so it runs only a few.
param([Parameter(Mandatory)][string] $Module, [int] $Rounds = 3)

$ErrorActionPreference = 'Stop'
Import-Module "$PSScriptRoot/Benchmark.psm1", $Module
$program = Build-Baseline mission

$low = New-LowOrbit -Days 0.5
$mission = New-ForceModel -MoonDegree 50 -EarthDegree 8 -AreaToMass 0.01 -Reflectivity 1.3
$sunlight = New-ForceModel -AreaToMass 0.01 -Reflectivity 1.3

function Invoke-Baseline([Cislunar.Frames.OrbitState] $Orbit, [Cislunar.Forces.ForceModel] $Model) {
    $numbers = $Orbit.Epoch.TdbSeconds, $Orbit.X, $Orbit.Y, $Orbit.Z, $Orbit.VX, $Orbit.VY, $Orbit.VZ, $Orbit.Duration.TotalDays,
        [Math]::Sqrt($Orbit.Covariance[0, 0]), 1e-5, 40, 100, 1e-12, $Model.MoonDegree, $Model.EarthDegree,
        ($Model.AreaToMass * $Model.Reflectivity)
    & $program "$Root/src/Cislunar/Data" @($numbers.ForEach{ "$_" }) | ConvertFrom-Json
}

function Get-Millimetres([object] $State, [double[]] $Position) {
    1e6 * [double]::Hypot([double]::Hypot($State.X - $Position[0], $State.Y - $Position[1]), $State.Z - $Position[2])
}

Get-ProcessorName
'Errors are against DOP853 at 1e-15: ours the worst of the ten samples that start furthest out, the baseline''s at the nominal''s end.'
$cases = ($low, $mission), ((Get-OrbitPreset ELFO), $mission), ((Get-OrbitPreset NRHO), $mission), ($low, $sunlight)
$cases | ForEach-Object {
    $orbit, $model = $_
    $tight = @{ ForceModel = $model; Formulation = 'Cartesian'; Tolerance = 1e-15; Duration = $orbit.Duration }
    $run = { $orbit | Invoke-MonteCarlo -ForceModel $model -ThrottleLimit 1 }
    $ensembles = & $run
    $furthest = $ensembles[0] | Get-EnsembleSample | Sort-Object { Get-Millimetres $_ ($orbit.X, $orbit.Y, $orbit.Z) } -Bottom 10
    $errors = foreach ($sample in $furthest) {
        $alone = $sample | Invoke-Propagation @tight
        (0..100).ForEach{ Get-Millimetres $ensembles[$_].GetState($sample.Sample) ($alone[$_].X, $alone[$_].Y, $alone[$_].Z) }
    }
    $ratios = (1..$Rounds).ForEach{ 10000 * (Invoke-Baseline $orbit $model).SecondsPerSample / (Measure-Seconds $run) }
    [pscustomobject]@{
        Work          = "$($orbit.Name), $($model -eq $mission ? 'mission forces' : 'sunlight alone')"
        Speed         = '{0:F0}x' -f (Get-Median $ratios)
        Error         = '{0:F2} mm' -f ($errors | Measure-Object -Maximum).Maximum
        BaselineError = '{0:F0} mm' -f (Get-Millimetres ($orbit | Invoke-Propagation @tight)[-1] (Invoke-Baseline $orbit $model).End)
    }
} | Format-Table
