BeforeDiscovery {
    . "$PSScriptRoot/Setup.ps1"
    $cmdlets = (Get-Command -Module Cislunar).Name
    $views = (Get-FormatData 'Cislunar.*').FormatViewDefinition.Where{ $_.Control -isnot [Management.Automation.WideControl] }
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

Describe 'about_Cislunar' {
    It 'is found in the UI culture <_>' -ForEach 'en-US', 'de-DE', 'zh-Hans-CN', '' {
        $before = [cultureinfo]::CurrentUICulture
        [cultureinfo]::CurrentUICulture = $_
        try { $topic = Get-Help about_Cislunar } finally { [cultureinfo]::CurrentUICulture = $before }
        $topic | Should -BeLike '*SHORT DESCRIPTION*stays Gaussian*'
    }

    It 'fits 80 columns, and has examples that each give something' {
        $topic = (Get-Help about_Cislunar).ReplaceLineEndings("`n")
        $topic.Split("`n").Where{ $_.Length -gt 80 } | Should -BeNullOrEmpty
        $blocks = [regex]::Matches($topic, '(?m)(^ {8}.*\n?)+').Value
        $blocks.Count | Should -BeGreaterThan 0
        Push-Location (New-Item -ItemType Directory (Join-Path $TestDrive 'about'))
        try {
            foreach ($block in $blocks) {
                $results = . ([scriptblock]::Create($block)) 2>&1 3>$null
                @($results).Where{ $_ -is [Management.Automation.ErrorRecord] } | Should -BeNullOrEmpty -Because $block
                if ($block -notmatch '^ +\$orbit = |Export-OrbitPlot') { $results | Should -Not -BeNullOrEmpty -Because $block }
            }
            'error.png' | Should -Exist
        }
        finally { Pop-Location }
    }
}

Describe 'The view <_.Name>' -ForEach $views {
    It 'fits 80 columns, and has real property names as whole headings' {
        $type = ($_.Name -replace '#.*') -as [type]
        $headers = $_.Control.Headers
        $labels = $headers ? $headers.Label : $_.Control.Entries.Items.Label
        $labels.Where{ -not $type.GetProperty($_) } | Should -BeNullOrEmpty
        if (-not $headers) { return }

        ($headers.ForEach{ 1 + $_.Width } | Measure-Object -Sum).Sum | Should -BeLessOrEqual 80
        foreach ($k in 0..($headers.Count - 1)) {
            $headers[$k].Width | Should -BeGreaterOrEqual $labels[$k].Length
            $_.Control.Rows[0].Columns[$k].DisplayEntry.Value | Should -Match "^(\`$value = \`$_\.)?$($labels[$k])\b"
        }
    }
}

Describe 'At 80 columns' {
    It 'a large number gives up decimals, and never its leading digits' {
        $state = New-OrbitState 2027-01-01 Sun (-384400.123, -14959787.7, -1.5e12) (-29.78456, 1.23456, 0)
        $state | Out-String -Width 80 | Should -Match 'UTC -384400\.1 -14959788 -1\.500e12 -29\.785  1\.2346  0\.0000'
    }

    It 'a covariance is a matrix, and still 36 numbers' {
        $covariance = (New-OrbitState 2027-01-01 Moon (2000, 0, 0) (0, 1.6, 0) -PositionSigma 1, 2, 3 -VelocitySigma 1e-5).Covariance
        $lines = ($covariance | Out-String -Width 80 -Stream).Where{ $_.Trim() }
        $lines.Count | Should -Be 6
        -split $lines[1] | Should -Be 0, 4, 0, 0, 0, 0
        & { Get-OrbitPreset ELFO; $covariance } | Out-String -Stream | Should -Contain '9'
        $covariance | Should -HaveCount 36
        $covariance | Should -BeOfType double
        $covariance | ConvertTo-Json -Compress | Should -BeLike '?1.0,0.0,0.0,0.0,0.0,0.0,0.0,4.0,*'
        ([double[]] @($covariance))[14] | Should -Be $covariance[2, 2]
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
