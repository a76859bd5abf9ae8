<#
.SYNOPSIS
A regression test to copy. It fails when an orbit's uncertainty stops being Gaussian sooner than your filter needs.

.DESCRIPTION
Put in your own state and requirement, and run it with Pester 5 or later: Invoke-Pester ./Horizon.Tests.ps1 -CI
#>
param(
    [string] $Module = 'Cislunar',

    # The coordinates in which your filter carries its covariance, and its longest gap between measurements.
    [string] $Coordinates = 'MGeqoe',
    [double] $RequiredDays = 0.5,

    # Part of the requirement: more samples find smaller departures, and so give shorter horizons.
    [int] $SampleCount = 10000
)

BeforeAll {
    $ErrorActionPreference = 'Stop'
    Import-Module $Module

    $orbit = New-OrbitState -Name Relay -Epoch '2027-01-01 TDB' -Center Moon -PositionSigma 1 -VelocitySigma 1e-5 `
        -Position -1911.980, 8770.917, -5381.220 -Velocity -0.393475, -0.148577, -0.102363

    # Fixed seeds make the test repeatable, and the median of five keeps one unlucky draw from deciding it.
    # Outputs must be close enough to catch each periapsis, where a cloud bends most.
    $ensembles = $orbit | Invoke-MonteCarlo -Duration $RequiredDays -Interval 40m -SampleCount $SampleCount -Seed (1..5)
    $horizon = $ensembles | Test-HenzeZirkler -Coordinates $Coordinates | Measure-GaussianHorizon
}

Describe 'The relay orbit' {
    It "stays Gaussian in $Coordinates for $RequiredDays days" {
        $horizon.Rejected | Should -BeFalse -Because "the median run must not be rejected, as it is at $($horizon.HorizonDays) days"
        $horizon.HorizonDays | Should -Be $ensembles[-1].ElapsedDays -Because "$Coordinates must exist to the end"
    }

    It 'loses no sample to an impact' {
        ($ensembles.ImpactCount | Measure-Object -Maximum).Maximum | Should -Be 0
    }
}
