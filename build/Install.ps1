# Copies the module to the user's own module folder, as about_PSModulePath names it.
$modules = $IsWindows ?
    (Join-Path ([Environment]::GetFolderPath('MyDocuments')) 'PowerShell' 'Modules') :
    (Join-Path ($env:XDG_DATA_HOME ? $env:XDG_DATA_HOME : (Join-Path $HOME '.local' 'share')) 'powershell' 'Modules')
$version = (Import-PowerShellDataFile -LiteralPath $Manifest).ModuleVersion
$target = Join-Path $modules 'Cislunar' $version
$null = New-Item -ItemType Directory -Force (Split-Path $target)

# Copy beside the target and swap, so that a failure leaves the installed module whole.
$staged, $previous = "$target.new", "$target.old"
($staged, $previous).Where{ Test-Path -LiteralPath $_ }.ForEach{ Remove-Item -LiteralPath $_ -Recurse -Force }
Copy-Item -LiteralPath $ModuleFolder -Destination $staged -Recurse
if (Test-Path -LiteralPath $target) {
    try { [IO.Directory]::Move($target, $previous) }
    catch { throw "$target is in use. Close the PowerShell windows that have imported Cislunar, and install again." }
}
[IO.Directory]::Move($staged, $target)
Remove-Item -LiteralPath $previous -Recurse -Force -ErrorAction Ignore
Write-Host "Installed to $target. Start with: Import-Module Cislunar"
