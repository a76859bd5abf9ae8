BeforeDiscovery {
    . "$PSScriptRoot/Setup.ps1"
    $cmdlets = (Get-Command -Module Cislunar).Name
    $examples = (Get-ChildItem (Join-Path $Root 'examples') -Filter '*.ps1').Where{ $_.Name -notlike '*.Tests.ps1' }
    $views = Get-ChildItem (Join-Path $Root 'module' 'views')
}

BeforeAll { . "$PSScriptRoot/Setup.ps1" }

Describe '<_>' -ForEach $cmdlets {
    BeforeAll { $help = Get-Help $_ -Full; $cmdlet = Get-Command $_ }

    It 'has help for itself and for every parameter' {
        $help.Synopsis | Should -Match '^[A-Z].*\.$'
        $common = [Management.Automation.PSCmdlet]::CommonParameters + [Management.Automation.PSCmdlet]::OptionalCommonParameters
        $described = $help.Parameters.Parameter.Where{ $_.Description.Text }.Name
        $cmdlet.Parameters.Keys.Where{ $_ -notin $common -and $_ -notin $described } | Should -BeNullOrEmpty
    }

    It 'has examples that run' {
        @($help.Examples.Example).Count | Should -BeGreaterThan 0
        foreach ($example in $help.Examples.Example) {
            Push-Location (New-Item -ItemType Directory (Join-Path $TestDrive (New-Guid)))
            try { (Split-Streams ([scriptblock]::Create($example.Code))).Errors | Should -BeNullOrEmpty } finally { Pop-Location }
        }
    }

    It 'has a table view for what it gives' {
        $cmdlet.OutputType.Name.Where{ $_ -like 'Cislunar.*' -and -not (Get-FormatData $_) } | Should -BeNullOrEmpty
    }
}

Describe 'The view <_.BaseName>' -ForEach $views {
    It 'fits 100 columns and names real properties' {
        $view = Import-PowerShellDataFile $_
        $type = $view.Type -as [type]
        ($view.Columns.ForEach{ 1 + $_.Split(' ')[1] } | Measure-Object -Sum).Sum | Should -BeLessOrEqual 100
        $view.Columns.Where{ -not $type.GetProperty($_.Split(' ')[0]) } | Should -BeNullOrEmpty
    }
}

Describe 'The example <_.Name>' -ForEach $examples {
    It 'runs' {
        $arguments = @{ Module = $Manifest }
        if ((Get-Command $_.FullName).Parameters.SampleCount) { $arguments.SampleCount = 1000 }
        $script = $_.FullName
        Push-Location (New-Item -ItemType Directory (Join-Path $TestDrive (New-Guid)))
        try { $run = Split-Streams { & $script @arguments } } finally { Pop-Location }
        $run.Errors | Should -BeNullOrEmpty
        $run.Output | Should -Not -BeNullOrEmpty
    }
}

Describe 'Tab completion' {
    It 'offers <Expected> after <Typed>' -ForEach @(
        @{ Typed = 'Get-OrbitPreset res'; Expected = 'Resonant41', 'Resonant31' }
        @{ Typed = 'Test-HenzeZirkler -Coordinates G'; Expected = 'Geqoe' }
        @{ Typed = 'Get-BodyState -Body Mo'; Expected = 'Moon' }
        @{ Typed = 'Convert-OrbitState -Frame Ec'; Expected = 'Ecliptic' }
        @{ Typed = 'Invoke-Propagation -Formulation C'; Expected = 'Cartesian' }
    ) {
        (TabExpansion2 $Typed $Typed.Length).CompletionMatches.CompletionText | Should -Be $Expected
    }
}
