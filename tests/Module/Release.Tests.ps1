BeforeAll {
    . "$PSScriptRoot/Setup.ps1"
    $recorded = Import-Csv (Join-Path $Root 'tests' 'fixtures' '0.1.0' 'presets.csv')

    # These are the documented accuracies, not the differences seen: a later integrator may move a result within them.
    # A draw may differ only as the platform's logarithm does.
    $allowed = @{
        Draw        = @{ Relative = 1e-15 }
        Position    = @{ Absolute = 1e-5 }
        Velocity    = @{ Absolute = 1e-8 }
        Offset      = @{ Absolute = 1e-6 }
        Statistic   = @{ Relative = 1e-4 }
        Sigma       = @{ Relative = 1e-6 }
        Containment = @{ Absolute = 1e-3 }
        Horizon     = @{ Relative = 1e-15 }
    }
}

Describe 'Release 0.1.0' {
    It 'gave the draws, states, statistics and predictions that <_> still gives' -ForEach 'NRHO', 'Resonant41', 'ELFO', 'Resonant31' {
        $expected = @($recorded | Where-Object Preset -EQ $_)
        $actual = & "$PSScriptRoot/Get-PresetResults.ps1" -Preset $_

        $expected.Kind | Sort-Object -Unique | Should -Be ($allowed.Keys | Sort-Object)
        $actual.Key | Should -Be $expected.Key
        $moved = foreach ($i in 0..($expected.Count - 1)) {
            $was, $now, $limit = [double]$expected[$i].Value, [double]$actual[$i].Value, $allowed[$expected[$i].Kind]
            if (-not ([Math]::Abs($now - $was) -le $limit.Absolute + $limit.Relative * [Math]::Abs($was))) {
                "$($expected[$i].Kind), $($expected[$i].Key): $was is now $now"
            }
        }
        $moved | Should -BeNullOrEmpty
    }
}
