# What a probability costs beside reading its message, and a screening beside propagating each object, on one core.
param([Parameter(Mandatory)][string] $Module)

$ErrorActionPreference = 'Stop'
Import-Module "$PSScriptRoot/Benchmark.psm1", $Module

Get-ProcessorName
$folder = [IO.Directory]::CreateTempSubdirectory().FullName
try {
    # Messages that miss by 0 to 100 m, with as many comments as make up a real one's 9 kB.
    $text = (Get-Content -Raw "$PSScriptRoot/../Cislunar.Tests/Files/Samples/crossing.cdm") + "COMMENT $('x' * 70)`n" * 80
    foreach ($i in 1..1000) {
        $changed = $text.Replace('7000.030000', "$(7000 + $i / 1e4)").Replace('= 30 [m]', "= $($i / 10) [m]")
        [IO.File]::WriteAllText("$folder/$i.cdm", $changed)
    }
    $read = { Import-Conjunction "$folder/*.cdm" }
    $messages = & $read
    $planar = { $messages | Measure-CollisionProbability -Method Planar -ThrottleLimit 1 }
    $planarRatio = Measure-Ratio $planar $read
    $planarSeconds = Measure-Seconds $planar
}
finally { Remove-Item -LiteralPath $folder -Recurse }

$common = @{ Epoch = '2027-01-01'; Center = 'Moon'; Frame = 'MoonInertial'; PositionSigma = 0.1; VelocitySigma = 1e-5; Duration = '7d' }
$relay, $others = foreach ($i in 0..100) {
    New-OrbitState @common -Name "Orbiter $i" -SemiMajorAxis (3000 + $i % 10) -Eccentricity 0.01 -InclinationDegrees (30 + $i) `
        -AscendingNodeDegrees (37 * $i % 360) -MeanAnomalyDegrees (101 * $i % 360)
}
$screen = { $relay | Find-Conjunction $others -Distance 50 -ThrottleLimit 1 }
$screenRatio = Measure-Ratio $screen { @($relay) + $others | Invoke-Propagation -Steps 1 } -Rounds 3

@(
    [pscustomobject]@{ Work = '1,000 messages by Planar'; Seconds = $planarSeconds; Ratio = $planarRatio; To = 'reading them' }
    [pscustomobject]@{
        Work    = "1 against 100 for a week, $(@(& $screen).Count) found"
        Seconds = Measure-Seconds $screen
        Ratio   = $screenRatio
        To      = 'propagating each'
    }
) | Format-Table Work, Seconds, Ratio, To
