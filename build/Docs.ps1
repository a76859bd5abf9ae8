# The cmdlet reference, from the same source as Get-Help.
Invoke-FreshPowerShell '-File', "$PSScriptRoot/Write-CmdletPage.ps1", '-Path', (Join-Path $Root 'docs' 'cmdlets.md')
