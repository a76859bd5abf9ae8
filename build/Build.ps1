# Compiles the module and lays it out in out/Cislunar.
Invoke-Dotnet 'build', 'src/Cislunar.PowerShell', '--configuration', 'Release', '--nologo', '--verbosity', 'quiet' | Out-Host
$binaries = Join-Path $Root 'artifacts' 'bin' 'Cislunar.PowerShell' 'release'

if (Test-Path -LiteralPath $ModuleFolder) {
    # Windows deletes no library that a process has loaded.
    try { Remove-Item -LiteralPath $ModuleFolder -Recurse -Force }
    catch { throw "$ModuleFolder cannot be replaced. Close the PowerShell windows that have imported it, and build again. $_" }
}
$libraries = New-Item -ItemType Directory (Join-Path $ModuleFolder 'lib')
foreach ($assembly in Get-ChildItem -LiteralPath $binaries -Filter '*.dll') {
    $isSeenByScripts = $assembly.BaseName -in 'Cislunar', 'Cislunar.PowerShell'
    Copy-Item -LiteralPath $assembly.FullName -Destination ($isSeenByScripts ? $ModuleFolder : $libraries.FullName)
}

# Skia alone: ScottPlot also brings HarfBuzz, for right-to-left text, which the figures never call.
foreach ($platform in 'win-x64', 'win-arm64', 'linux-x64', 'linux-arm64', 'osx') {
    $native = Get-ChildItem -LiteralPath (Join-Path $binaries 'runtimes' $platform 'native') -Filter 'libSkiaSharp.*'
    $folder = New-Item -ItemType Directory (Join-Path $libraries 'runtimes' $platform)
    $native | Where-Object Extension -NE '.pdb' | Copy-Item -Destination $folder
}
Get-ChildItem -LiteralPath (Join-Path $Root 'module') -File | Copy-Item -Destination $ModuleFolder

& "$PSScriptRoot/Copy-Notices.ps1"
& "$PSScriptRoot/Write-Formats.ps1" -Views (Join-Path $Root 'module' 'views') -Path (Join-Path $ModuleFolder 'Cislunar.Format.ps1xml')
Invoke-FreshPowerShell '-File', "$PSScriptRoot/Write-Help.ps1", '-Path', (Join-Path $ModuleFolder 'Cislunar.PowerShell.dll-Help.xml')
Write-Host "Built $Manifest"
