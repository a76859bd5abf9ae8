BeforeAll { . "$PSScriptRoot/Setup.ps1" }

Describe 'A process with 256 MB' {
    It 'is told what a run needs, and can run the count that it is offered' {
        Set-Content "$TestDrive/memory.ps1" {
            Import-Module $args[0]
            $state = Get-OrbitPreset ELFO
            $state | Invoke-MonteCarlo -SampleCount 1e7 -Duration 1m -Steps 1 -ErrorVariable fault -ErrorAction SilentlyContinue
            $fits = [int] ([regex]::Match("$fault", 'About ([0-9,]+)').Groups[1].Value -replace ',')
            $counts = ($state | Invoke-MonteCarlo -SampleCount $fits -Duration 1m -Steps 1).SampleCount
            $fault[0].FullyQualifiedErrorId, "$fault", $fits, $counts[-1]
        }
        $env:DOTNET_GCHeapHardLimit = '0x10000000'
        try { $id, $message, $fits, $count = Invoke-FreshPowerShell '-File', "$TestDrive/memory.ps1", $Manifest }
        finally { $env:DOTNET_GCHeapHardLimit = $null }
        $id | Should -BeLike 'OutOfMemory,*'
        $message | Should -BeLike '*10,000,000 samples need at least * MB*256 MB*'
        $count | Should -Be $fits
    }
}
