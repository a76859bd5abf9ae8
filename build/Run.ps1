# The main pipeline, and its summary.
Invoke-FreshPowerShell '-File', (Join-Path $Root 'examples' 'Start-Here.ps1'), '-Module', $Manifest
