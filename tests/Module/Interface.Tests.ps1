BeforeAll {
    . "$PSScriptRoot/Setup.ps1"
    $promised = Get-Content "$PSScriptRoot/Interface.txt"
    $present = & "$PSScriptRoot/Get-Interface.ps1"
}

Describe 'The interface' {
    It 'keeps everything that Interface.txt promises' {
        $promised.Count | Should -BeGreaterThan 0
        $promised.Where{ $_ -cnotin $present } | Should -BeNullOrEmpty -Because 'a line of Interface.txt is never changed or removed'
    }

    It 'has nothing that Interface.txt lacks' {
        $present.Where{ $_ -cnotin $promised } | Should -BeNullOrEmpty -Because 'new lines must be added to Interface.txt'
    }

    It 'exports every cmdlet of the assembly, at the assembly''s version' {
        $assembly = (Get-Command Invoke-MonteCarlo).ImplementingType.Assembly
        $built = $assembly.GetExportedTypes().ForEach{ $_.GetCustomAttributes([Management.Automation.CmdletAttribute], $false) }
        $listed = Import-PowerShellDataFile $Manifest
        $listed.CmdletsToExport | Sort-Object | Should -Be ($built.ForEach{ "$($_.VerbName)-$($_.NounName)" } | Sort-Object)
        $listed.ModuleVersion | Should -Be $assembly.GetName().Version.ToString(3)
    }

    It 'is what docs/<Page> describes' -ForEach @(
        @{ Page = 'cmdlets.md'; Writer = 'Write-CmdletPage.ps1' }
        @{ Page = 'errors.md'; Writer = 'Write-ErrorPage.ps1' }
    ) {
        $fresh = Join-Path $TestDrive $Page
        Invoke-FreshPowerShell '-File', (Join-Path $Root 'build' $Writer), '-Path', $fresh
        $changed = Compare-Object (Get-Content $fresh) (Get-Content (Join-Path $Root 'docs' $Page))
        $changed | Should -BeNullOrEmpty -Because './build.ps1 Docs must be run after a change to the help or the errors'
    }
}
