BeforeAll {
    . "$PSScriptRoot/Setup.ps1"
    $state = Get-OrbitPreset ELFO
    $ensembles = $state | Invoke-MonteCarlo -SampleCount 20 -Duration 1h -Steps 2
}

Describe 'A file that is written' {
    BeforeEach { $folder = New-Item -ItemType Directory (Join-Path $TestDrive (New-Guid)) }

    It 'has line feeds alone, and no byte-order mark: <_>' -ForEach 'a.opm', 'a.oem', 'a.xml', 'a.csv', 'a.svg' {
        $path = Join-Path $folder $_
        if ($_ -eq 'a.svg') { $null = $ensembles[-1] | Export-OrbitPlot -Path $path } else { $null = $state | Export-OrbitState $path }
        $bytes = [IO.File]::ReadAllBytes($path)
        $bytes -contains 13 | Should -BeFalse
        $bytes[0] | Should -BeLessThan 128
    }

    It 'may have spaces, brackets and any letters in a path of over 260 characters, and is closed after it is read' {
        $deep = [IO.Directory]::CreateDirectory((Join-Path $folder ('d' * 120) ('e' * 120)))
        $path = Join-Path $deep "Ørsted [月] 1.OPM"
        $null = $state | Export-OrbitState $path
        (Import-OrbitState $path).X | Should -Be $state.X
        [IO.File]::Open($path, 'Open', 'ReadWrite', 'None').Dispose()
    }

    It 'replaces a read-only one with -Force, and is read-only' {
        $file = New-Item "$folder/a.opm" -Value old
        $file.IsReadOnly = $true
        $null = $state | Export-OrbitState $file -Force
        (Import-OrbitState $file).X | Should -Be $state.X
        (Get-ChildItem $folder -Force).IsReadOnly | Should -Be $true
    }

    It 'replaces the one that its own pipeline reads' {
        $path = "$folder/a.parquet"
        $null = $ensembles | Export-Ensemble $path
        $null = Import-Ensemble $path | Where-Object ElapsedDays -GT 0 | Export-Ensemble $path -Force
        Import-Ensemble $path | Should -HaveCount 2
    }

    Context 'on Windows, which has rules of its own' -Skip:(-not $IsWindows) {
        It 'cannot be named <_>, which is said before any work' -ForEach '12:00.opm', 'a?.opm', 'a|b.opm', 'NUL' {
            $path = Join-Path $folder $_
            (Split-Streams { $state | Export-OrbitState $path -Format Opm -WhatIf }).ErrorIds | Should -Be 'InvalidPath'
        }

        It 'leaves one that is open <When> as it was, and names it' -ForEach @(
            @{ When = 'from the start'; Run = { & $open; $state | Export-OrbitState $path -Force -WhatIf } }
            @{ When = 'by the end'; Run = { $state | ForEach-Object { & $open; $_ } | Export-OrbitState $path -Force } }
        ) {
            $path, $handles = (New-Item "$folder/a.opm" -Value old).FullName, [Collections.Generic.List[IDisposable]]::new()
            $open = { $handles.Add([IO.File]::OpenRead($path)) }
            try { $result = Split-Streams $Run } finally { $handles.Dispose() }
            $result.ErrorIds | Should -Be 'FileAccessFailed'
            "$($result.Errors)" | Should -BeLike "$path is open*"
            Get-ChildItem $folder -Force | Get-Content | Should -Be 'old'
        }

        It 'waits for a program that holds the old one for a moment' {
            $path, $timer = (New-Item "$folder/a.opm" -Value old).FullName, [Threading.CancellationTokenSource]::new()
            $handle = [IO.File]::OpenRead($path)
            $null = $timer.Token.Register([Delegate]::CreateDelegate([Action], $handle, 'Close'))
            $timer.CancelAfter(500)
            $null = $state | Export-OrbitState $path -Force -ErrorAction Stop
            (Import-OrbitState $path).X | Should -Be $state.X
        }
    }
}
