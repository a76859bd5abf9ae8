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

    $horizon = $orbit | Find-GaussianHorizon -Coordinates $Coordinates -Duration $RequiredDays -SampleCount $SampleCount
    $end = $orbit | Invoke-MonteCarlo -Duration $RequiredDays -Steps 1 -SampleCount $SampleCount | Measure-Dispersion |
        Select-Object -Last 1
}

Describe 'The relay orbit' {
    It "stays Gaussian in $Coordinates for $RequiredDays days" {
        $horizon.EndedBy | Should -Be Span -Because "its horizon is $($horizon.HorizonDays) days"
    }

    It 'has less than a 1% chance of an impact' {
        $end.ImpactHigh | Should -BeLessThan 0.01
    }
}
