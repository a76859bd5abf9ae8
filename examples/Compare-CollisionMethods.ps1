<#
.SYNOPSIS
Three cislunar conjunctions, each by the planar formula, by Auto and by brute force.
#>
param(
    [string] $Module = 'Cislunar',
    [int] $SampleCount = 10000
)

Import-Module $Module

# Two objects that meet after some days. The second is made from the first's state there, and flown back to the start.
# It starts with a sigma in km, and that over so many seconds in km/s. The first is known four times as well.
function New-Meeting($Name, $Orbit, [double] $Days, [double] $Sigma, [double] $Seconds, [scriptblock] $Other) {
    $there = $Orbit | Invoke-Propagation -Duration $Days -Steps 1 | Select-Object -Last 1 | Convert-OrbitState -Frame MoonInertial
    $epoch, $position, $velocity = & $Other $there
    $second = New-OrbitState $epoch Moon $position $velocity -Frame MoonInertial | Invoke-Propagation -At $Orbit.Epoch
    $first, $second = foreach ($each in $Orbit, $second) {
        $label, $km = $each -eq $Orbit ? ($Name, ($Sigma / 4)) : ('another', $Sigma)
        New-OrbitState $each.Epoch Moon ($each.X, $each.Y, $each.Z) ($each.VX, $each.VY, $each.VZ) -Frame $each.Frame -Name $label `
            -PositionSigma $km -VelocitySigma ($km / $Seconds)
    }
    $first | Find-Conjunction $second -Duration ($Days + 3) | Sort-Object { [Math]::Abs($_.ElapsedDays - $Days) } -Top 1
}

# The same size, shape and inclination on another node: only the eastward velocity is kept, and the rest is reversed.
function Get-Crossing($State, [double] $LateSeconds) {
    $east = 2 * ($State.VY * $State.X - $State.VX * $State.Y) / ($State.X * $State.X + $State.Y * $State.Y)
    $velocity = (-$east * $State.Y - $State.VX), ($east * $State.X - $State.VY), -$State.VZ
    $State.Epoch.AddSeconds($LateSeconds), ($State.X, $State.Y, $State.Z), $velocity
}

$frozen = New-Meeting 'Frozen orbit' (Get-OrbitPreset ELFO) 20.05 2 1e5 { Get-Crossing $args[0] -LateSeconds 300 }
$halo = New-Meeting 'NRHO' (Get-OrbitPreset NRHO) 6 0.5 1e5 {
    param($there) $there.Epoch, ($there.X, $there.Y, ($there.Z + 1)), (($there.VX + 1e-5), $there.VY, $there.VZ)
}
$orbit = New-OrbitState 2027-01-01 Moon -SemiMajorAxis 1837.4 -Eccentricity 0.005 -InclinationDegrees 70 -Frame MoonInertial
$low = New-Meeting 'Low orbiter' $orbit 7.02 0.3 1e3 { Get-Crossing $args[0] -LateSeconds 180 }

foreach ($conjunction in $frozen, $halo, $low) {
    $auto = $conjunction | Measure-CollisionProbability -HardBodyRadius 0.2
    $sampled = $conjunction | Measure-CollisionProbability -HardBodyRadius 0.2 -Method MonteCarlo -SampleCount $SampleCount
    [pscustomobject]@{
        Name          = $conjunction.Primary.Name
        MissDistance  = $conjunction.MissDistance
        RelativeSpeed = $conjunction.RelativeSpeed
        Planar        = $auto.PlanarProbability
        Auto          = $auto.Probability
        Method        = $auto.Method
        Low           = $sampled.Low
        High          = $sampled.High
    }
}
