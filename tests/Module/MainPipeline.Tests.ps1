BeforeAll { . "$PSScriptRoot/Setup.ps1" }

Describe 'The main pipeline' {
    BeforeAll { $run = Split-Streams { Get-OrbitPreset ELFO | Invoke-MonteCarlo | Test-HenzeZirkler } }

    It 'gives 202 rows, and neither a warning nor an error' {
        $run.Output.Count | Should -Be 202
        $run.Warnings + $run.Errors | Should -BeNullOrEmpty
    }

    # An independent model's eleven draws varied by two outputs, of 0.03 days, about these.
    It 'first rejects <Coordinates> near <Days> days' -ForEach @(
        @{ Coordinates = 'Cartesian'; Days = 0.24 }
        @{ Coordinates = 'MGeqoe'; Days = 0.72 }
    ) {
        $first = $run.Output.Where({ $_.Coordinates -eq $Coordinates -and -not $_.IsGaussian }, 'First')
        [Math]::Abs($first.ElapsedDays - $Days) | Should -BeLessThan 0.061
    }
}
