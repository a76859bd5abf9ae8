# Packs the module for a PowerShell repository, and the engine for NuGet.
$out = Join-Path $Root 'out'
Get-ChildItem -LiteralPath $out -Filter '*.nupkg' | Remove-Item

# Packing reads the manifest as a module, which would load its assemblies into this process.
Invoke-FreshPowerShell '-CommandWithArgs', 'Compress-PSResource -Path $args[0] -DestinationPath $args[1] -ErrorAction Stop', $ModuleFolder, $out
Invoke-Dotnet 'pack', 'src/Cislunar', '--configuration', 'Release', '--output', $out, '--nologo', '--verbosity', 'quiet' | Out-Host
(Get-ChildItem -LiteralPath $out -Filter '*.nupkg').ForEach{ Write-Host "Packed $_" }
