# Packs the module for a PowerShell repository, and the engine, its Slurm runs and its figures for NuGet.
$out = Join-Path $Root 'out'
Get-ChildItem -LiteralPath $out -Filter '*.nupkg' | Remove-Item

# Packing reads the manifest as a module, which would load its assemblies into this process.
$compress = 'Compress-PSResource -Path $args[0] -DestinationPath $args[1] -ErrorAction Stop'
Invoke-FreshPowerShell '-CommandWithArgs', $compress, $ModuleFolder, $out
foreach ($project in 'Cislunar', 'Cislunar.Cluster', 'Cislunar.Plots') {
    Invoke-Dotnet 'pack', "src/$project", '--configuration', 'Release', '--output', $out, '--nologo', '--verbosity', 'quiet' | Out-Host
}
(Get-ChildItem -LiteralPath $out -Filter '*.nupkg').ForEach{ Write-Host "Packed $_" }
