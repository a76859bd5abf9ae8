# Compiles the module and lays it out in out/Cislunar.
Invoke-Dotnet 'build', 'src/Cislunar.PowerShell', '--configuration', 'Release', '--nologo', '--verbosity', 'quiet' | Out-Host
$binaries = Join-Path $Root 'artifacts' 'bin' 'Cislunar.PowerShell' 'release'

if (Test-Path -LiteralPath $ModuleFolder) { Remove-Item -LiteralPath $ModuleFolder -Recurse -Force }
$libraries = New-Item -ItemType Directory (Join-Path $ModuleFolder 'lib')
foreach ($assembly in Get-ChildItem -LiteralPath $binaries -Filter '*.dll') {
    $isOurs = $assembly.Name -like 'Cislunar.*'
    Copy-Item -LiteralPath $assembly.FullName -Destination ($isOurs ? $ModuleFolder : $libraries.FullName)
}
Copy-Item -LiteralPath (Join-Path $Root 'module' 'Cislunar.psd1') -Destination $ModuleFolder

& "$PSScriptRoot/Write-Formats.ps1" -Views (Join-Path $Root 'module' 'views') -Path (Join-Path $ModuleFolder 'Cislunar.Format.ps1xml')
Invoke-FreshPowerShell '-File', "$PSScriptRoot/Write-Help.ps1", '-Path', (Join-Path $ModuleFolder 'Cislunar.PowerShell.dll-Help.xml')
Write-Host "Built $Manifest"
