BeforeAll {
    . "$PSScriptRoot/Setup.ps1"
    function New-Shell($Script) {
        $shell = [powershell]::Create()
        $null = $shell.AddCommand('Import-Module').AddArgument($Manifest).Invoke()
        $shell.Commands.Clear()
        $shell.AddScript($Script)
    }
}

Describe 'Long work' {
    # Each of these would run for hours, so a test that ends at all has been stopped. The waits only bound a failure.
    It 'shows progress and stops on Ctrl+C: <Name>' -ForEach @(
        @{ Name = 'propagation'; Script = 'Get-OrbitPreset ELFO | Invoke-MonteCarlo -SampleCount 1000000 -Duration 300 -Steps 1 -Tolerance 1e-13' }
        @{ Name = 'the test'; Script = 'Get-OrbitPreset ELFO | Invoke-MonteCarlo -SampleCount 1000000 | Test-HenzeZirkler' }
    ) {
        $shell = New-Shell $Script
        $null = $shell.BeginInvoke()
        foreach ($wait in 1..1200) { if ($shell.Streams.Progress.Count) { break }; Start-Sleep -Milliseconds 50 }
        $stopped = $shell.BeginStop($null, $null).AsyncWaitHandle.WaitOne(60000)

        $stopped | Should -BeTrue
        $shell.Streams.Progress.Count | Should -BeGreaterThan 0
        $shell.InvocationStateInfo.State | Should -Be 'Stopped'
        $shell.Streams.Error | Should -BeNullOrEmpty
    }

    It 'stops when Select-Object has enough' {
        $shell = New-Shell 'Get-OrbitPreset ELFO | Invoke-MonteCarlo -Steps 5000000 | Test-HenzeZirkler | Select-Object -First 3'
        $run = $shell.BeginInvoke()
        $run.AsyncWaitHandle.WaitOne(60000) | Should -BeTrue
        $shell.EndInvoke($run).Count | Should -Be 3
    }
}

Describe 'The same results' {
    BeforeAll {
        $study = "Get-OrbitPreset ELFO | Invoke-MonteCarlo -SampleCount 2500 -Duration 0.5d -Steps 4 {0} | Test-HenzeZirkler All {0}"
        $expected = (Invoke-Expression ($study -f '')).Statistic
    }

    It 'come from any -ThrottleLimit' {
        $expected.Count | Should -Be 25
        1, 3 | ForEach-Object { (Invoke-Expression ($study -f "-ThrottleLimit $_")).Statistic | Should -Be $expected }
    }

    It 'come from two runspaces at once' {
        $shells = 1, 2 | ForEach-Object { New-Shell ($study -f '') }
        $runs = $shells.BeginInvoke()
        0, 1 | ForEach-Object { $shells[$_].EndInvoke($runs[$_]).Statistic | Should -Be $expected }
    }

    It 'come from a fresh process in the <_> culture, through a CSV file' -ForEach 'de-DE', 'tr-TR' {
        $script = Join-Path $TestDrive 'culture.ps1'
        Set-Content $script @"
[cultureinfo]::CurrentCulture = [cultureinfo]::CurrentUICulture = '$_'
`$ErrorActionPreference = 'Stop'
Import-Module '$Manifest'
(1.5).ToString()
(Get-Help Invoke-MonteCarlo).Examples.Example.Count -gt 0
(Get-OrbitPreset elfo | ConvertTo-Csv | ConvertFrom-Csv | Convert-OrbitState -Frame ICRF |
    Invoke-MonteCarlo -SampleCount 2500 -Until 'JD 2461407.0 TDB' -Interval 0.125d | Test-HenzeZirkler All).Statistic.ForEach{ "`$_" }
"@
        $comma, $hasHelp, $statistics = Invoke-FreshPowerShell '-File', $script
        $comma, $hasHelp | Should -Be '1,5', 'True'
        $statistics | Should -Be $expected.ForEach{ "$_" }
    }
}

Describe 'Dependencies' {
    It 'start no threads of their own' {
        $null = Get-OrbitPreset ELFO | Find-GaussianHorizon -Duration 1h
        $library = [AppDomain]::CurrentDomain.GetAssemblies().Where{ $_.GetName().Name -eq 'MathNet.Numerics' }
        $library[0].GetType('MathNet.Numerics.Control')::MaxDegreeOfParallelism | Should -Be 1
    }

    It 'load only when needed, and never into the default context' {
        $null = Get-OrbitPreset ELFO | Invoke-MonteCarlo -SampleCount 50 -Steps 1 | Test-HenzeZirkler -WarningAction Ignore
        [Runtime.Loader.AssemblyLoadContext]::Default.Assemblies.FullName -match 'MathNet' | Should -BeNullOrEmpty
        $script = "Import-Module '$Manifest'; [AppDomain]::CurrentDomain.GetAssemblies().GetName().Name -match 'Cislunar|MathNet|Skia|Parquet|Excel'"
        Invoke-FreshPowerShell '-Command', $script | Sort-Object | Should -Be 'Cislunar', 'Cislunar.PowerShell'
    }
}
