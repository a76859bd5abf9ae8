# What each force costs on one core, in a lunar orbit 200 km high that is eclipsed in every revolution. Every run has the same
# tolerance, so a cost holds both the force's arithmetic and the shorter steps that it needs.
param([Parameter(Mandatory)][string] $Module, [int] $Rounds = 3)

$ErrorActionPreference = 'Stop'
Import-Module "$PSScriptRoot/Benchmark.psm1", $Module

$samples, $repeats = 256, 5
$orbit = New-OrbitState -Epoch 2027-01-01 -Center Moon -Position 1937.4, 0, 0 -Velocity 0, 1.2, 1.045 -PositionSigma 0.1 -VelocitySigma 1e-5
$models = [ordered]@{
    'Earth, Moon and Sun' = New-ForceModel
    'Four planets'        = New-ForceModel Sun, Venus, Mars, Jupiter, Saturn
    'Sunlight'            = New-ForceModel -AreaToMass 0.01 -Reflectivity 1.3
    'Earth to degree 20'  = New-ForceModel -EarthDegree 20
    'Moon to degree 2'    = New-ForceModel -MoonDegree 2
    'Moon to degree 20'   = New-ForceModel -MoonDegree 20
    'Moon to degree 50'   = New-ForceModel -MoonDegree 50
    'Moon to degree 100'  = New-ForceModel -MoonDegree 100
}

# Seconds for one trajectory alone and for one sample of an ensemble. The offset is given, so that neither pays for finding it.
function Measure-Cost([Cislunar.Forces.ForceModel] $Model) {
    $run = @{ ForceModel = $Model; Duration = 0.25; Steps = 1; Tolerance = 1e-13; PotentialOffset = 0 }
    [pscustomobject]@{
        Single = (Measure-Seconds { @($orbit) * $repeats | Invoke-Propagation @run }) / $repeats
        Sample = (Measure-Seconds { $orbit | Invoke-MonteCarlo @run -SampleCount $samples -ThrottleLimit 1 }) / $samples
    }
}

Get-ProcessorName
$models.GetEnumerator() | ForEach-Object {
    $model = $_.Value
    $null = Measure-Cost $model
    $pairs = (1..$Rounds).ForEach{ @{ Default = Measure-Cost $models[0]; Own = Measure-Cost $model } }
    [pscustomobject]@{
        'Model'          = $_.Key
        'Single/default' = '{0:F1}' -f (Get-Median $pairs.ForEach{ $_.Own.Single / $_.Default.Single })
        'Sample/default' = '{0:F1}' -f (Get-Median $pairs.ForEach{ $_.Own.Sample / $_.Default.Sample })
        'Sample/single'  = '{0:F3}' -f (Get-Median $pairs.ForEach{ $_.Own.Sample / $_.Own.Single })
    }
} | Format-Table | Out-String -Width 100
