# The cmdlet reference, from the same source as Get-Help, and the list of errors.
Invoke-FreshPowerShell '-File', "$PSScriptRoot/Write-CmdletPage.ps1", '-Path', (Join-Path $Root 'docs' 'cmdlets.md')
Invoke-FreshPowerShell '-File', "$PSScriptRoot/Write-ErrorPage.ps1", '-Path', (Join-Path $Root 'docs' 'errors.md')
