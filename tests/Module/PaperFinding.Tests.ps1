BeforeAll { . "$PSScriptRoot/Setup.ps1" }

Describe 'On <_>' -ForEach 'NRHO', 'Resonant41', 'ELFO', 'Resonant31' {
    BeforeAll { $cartesian, $mgeqoe, $geqoe = (Get-OrbitPreset $_ | Find-GaussianHorizon Cartesian, MGeqoe, Geqoe).HorizonDays }

    It 'MGeqoe stays Gaussian at least twice as long as Cartesian coordinates' {
        $cartesian | Should -BeGreaterThan 0
        $mgeqoe | Should -BeGreaterOrEqual (2 * $cartesian)
    }

    It 'Geqoe stays Gaussian no shorter than MGeqoe' {
        $geqoe | Should -BeGreaterOrEqual $mgeqoe
    }
}

Describe 'The regression example' {
    It 'passes on a requirement that its orbit meets, and fails on one that it does not' {
        $script = {
            Import-Module $args[0]
            foreach ($coordinates in 'MGeqoe', 'Cartesian') {
                $container = New-PesterContainer -Path $args[1] -Data @{ Module = $args[2]; Coordinates = $coordinates; SampleCount = 2000 }
                $result = Invoke-Pester -Container $container -PassThru -Output None 3> $null
                "$($result.PassedCount) passed, $($result.FailedCount) failed"
            }
        }
        $pester = Join-Path (Get-Module Pester).ModuleBase 'Pester.psd1'
        Invoke-FreshPowerShell '-CommandWithArgs', "$script", $pester, (Join-Path $Root 'examples' 'Horizon.Tests.ps1'), $Manifest |
            Should -Be '2 passed, 0 failed', '1 passed, 1 failed'
    }
}
