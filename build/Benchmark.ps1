# Runs each benchmark in a fresh process. Nothing else should be running.
param([string] $Name = '*')

$scripts = Get-ChildItem -LiteralPath (Join-Path $Root 'tests' 'benchmarks') -Filter '*.Benchmark.ps1'
$chosen = $scripts.Where{ $_.Name -like "$Name.Benchmark.ps1" }
if (-not $chosen) { throw "No benchmark is named $Name. Use one of $($scripts.Name -replace '\..*' -join ', ')." }
foreach ($script in $chosen) {
    Write-Host "`n== $($script.Name -replace '\..*') =="
    Invoke-FreshPowerShell '-File', $script.FullName, '-Module', $Manifest
}
