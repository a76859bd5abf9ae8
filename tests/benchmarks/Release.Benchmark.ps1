# This build beside release 0.1.0, which is built from its commit. Each time is the best of a fresh process, and the two take turns.
param([Parameter(Mandatory)][string] $Module)

$ErrorActionPreference = 'Stop'
Import-Module "$PSScriptRoot/Benchmark.psm1"

Get-ProcessorName
$release = Join-Path $Root 'artifacts' 'release-0.1.0'
if (-not (Test-Path -LiteralPath "$release/out/Cislunar/Cislunar.psd1")) {
    $null = New-Item -ItemType Directory -Force $release
    git -C $Root archive --format=zip --output="$release/source.zip" e3a90a8
    Expand-Archive -LiteralPath "$release/source.zip" -DestinationPath $release -Force
    $null = Invoke-FreshPowerShell '-File', "$release/build.ps1"
}

$works = [ordered]@{
    'The main pipeline, one thread'  = 'Get-OrbitPreset ELFO | Invoke-MonteCarlo -ThrottleLimit 1 | Test-HenzeZirkler -ThrottleLimit 1'
    'The main pipeline, all threads' = 'Get-OrbitPreset ELFO | Invoke-MonteCarlo | Test-HenzeZirkler'
    '40 seeds of 200 samples'        = 'Get-OrbitPreset ELFO | Invoke-MonteCarlo -SampleCount 200 -Seed (1..40)'
}
foreach ($work in $works.Keys) {
    $timing = "((1..4).ForEach{ (Measure-Command { $($works[$work]) | Out-Null }).TotalSeconds } | Measure-Object -Minimum).Minimum"
    function Measure-Module([string] $Path) { [double](Invoke-FreshPowerShell '-Command', "Import-Module '$Path'; `"`$($timing)`"") }
    $ratios = (1..5).ForEach{ (Measure-Module "$release/out/Cislunar/Cislunar.psd1") / (Measure-Module $Module) } | Sort-Object
    [pscustomobject]@{
        Work                  = $work
        TimesTheReleasesSpeed = '{0:F2}' -f (Get-Median $ratios)
        Range                 = '{0:F2} to {1:F2}' -f $ratios[0], $ratios[4]
    }
}
