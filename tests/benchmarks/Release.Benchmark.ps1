# This build beside the last release. Each time is the best of a fresh process, and the two take turns.
param([Parameter(Mandatory)][string] $Module, [int] $Rounds = 3)

$ErrorActionPreference = 'Stop'
Import-Module "$PSScriptRoot/Benchmark.psm1"
Import-Module "$Root/build/Release.psm1"

Get-ProcessorName
$release = Get-ReleaseFolder

$setting = {
    $frozen, $halo = Get-OrbitPreset ELFO, NRHO
    $low = New-OrbitState 2027-01-01 Moon -SemiMajorAxis 1937.4 -Eccentricity 0.01 -InclinationDegrees 30 -Duration 0.5 `
        -PositionSigma 0.1 -VelocitySigma 1e-5
    $mission = New-ForceModel -MoonDegree 50 -EarthDegree 8 -AreaToMass 0.01 -Reflectivity 1.3
    $sunlight = New-ForceModel -AreaToMass 0.01 -Reflectivity 1.3
    $page = Join-Path ([IO.Path]::GetTempPath()) 'cislunar-benchmark.html'
    $one = @{ ThrottleLimit = 1 }
}
$works = [ordered]@{
    'Mission forces, low orbit'  = { $low | Invoke-MonteCarlo -ForceModel $mission @one }
    'Mission forces, ELFO'       = { $frozen | Invoke-MonteCarlo -ForceModel $mission @one }
    'Mission forces, NRHO'       = { $halo | Invoke-MonteCarlo -ForceModel $mission @one }
    'Sunlight alone, low orbit'  = { $low | Invoke-MonteCarlo -ForceModel $sunlight @one }
    'The report on ELFO'         = { $frozen | Export-UncertaintyReport $page -Force @one }
    'Main pipeline, one thread'  = { $frozen | Invoke-MonteCarlo @one | Test-HenzeZirkler @one }
    'Main pipeline, all threads' = { $frozen | Invoke-MonteCarlo | Test-HenzeZirkler }
    '40 seeds of 200 samples'    = { $frozen | Invoke-MonteCarlo -SampleCount 200 -Seed (1..40) }
}

# The best of four runs, or of as many as start within ten seconds. A run that long has little to gain from warming.
function Measure-Module([string] $Path, [scriptblock] $Work) {
    $timing = "for (`$times = @(); `$times.Count -lt 4 -and (`$times | Measure-Object -Sum).Sum -lt 10; ) " +
        "{ `$times += (Measure-Command { $Work }).TotalSeconds }; `"`$((`$times | Measure-Object -Minimum).Minimum)`""
    [double](Invoke-FreshPowerShell '-Command', "Import-Module '$Path'; `$ProgressPreference = 'Ignore'; $setting; $timing")
}

foreach ($work in $works.GetEnumerator()) {
    $ratios = @((1..$Rounds).ForEach{
            (Measure-Module "$release/out/Cislunar/Cislunar.psd1" $work.Value) / (Measure-Module $Module $work.Value)
        } | Sort-Object)
    [pscustomobject]@{
        Work                  = $work.Key
        TimesTheReleasesSpeed = '{0:F2}' -f (Get-Median $ratios)
        Range                 = '{0:F2} to {1:F2}' -f $ratios[0], $ratios[-1]
    }
}
