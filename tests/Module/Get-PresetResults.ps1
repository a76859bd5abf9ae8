# The numbers that a user's script might pin, one in each row, from whichever release of the module is imported.
param([Parameter(Mandatory)][string] $Preset)

function Format-Row([string] $Kind, [string] $Key, [double[]] $Values) {
    for ($i = 0; $i -lt $Values.Count; $i++) {
        [pscustomobject]@{ Preset = $Preset; Kind = $Kind; Key = "$Key $i"; Value = $Values[$i].ToString([cultureinfo]::InvariantCulture) }
    }
}

function Format-State([string] $Key, [double[]] $State) {
    Format-Row Position $Key $State[0..2]
    Format-Row Velocity $Key $State[3..5]
}

$orbit = Get-OrbitPreset $Preset
foreach ($formulation in 'MGeqoe', 'Cartesian') {
    $end = $orbit | Invoke-Propagation -Formulation $formulation -Steps 1 | Select-Object -Last 1
    Format-State "end in $formulation" ('X', 'Y', 'Z', 'VX', 'VY', 'VZ').ForEach{ $end.$_ }
}

$predictions = $orbit | Invoke-CovariancePropagation -Method Linear, Unscented -Coordinates All -Steps 4
foreach ($gaussian in $predictions.Where{ $_.Epoch -eq $end.Epoch }) {
    $key = "$($gaussian.Method) in $($gaussian.Coordinates)"
    $mean = $gaussian.ToOrbitState()
    Format-State "mean of $key" ('X', 'Y', 'Z', 'VX', 'VY', 'VZ').ForEach{ $mean.$_ }
    Format-Row Sigma $key (0..5).ForEach{ [Math]::Sqrt($gaussian.Covariance[$_, $_]) }
}

$runs = [ordered]@{ default = @{}; 'seed 1' = @{ Seed = 1; SampleCount = 1000 } }
foreach ($run in $runs.Keys) {
    $parameters = $runs[$run]
    $ensembles = $orbit | Invoke-MonteCarlo -Steps 4 @parameters
    Format-Row Offset $run $ensembles[0].PotentialOffset
    $first, $last = $ensembles[0].GetSamples(), $ensembles[-1].GetSamples()
    foreach ($sample in 0, 255, 999) {
        Format-Row Draw "$run sample $sample" (0..5).ForEach{ $first[$sample, $_] }
        Format-State "$run end of sample $sample" (0..5).ForEach{ $last[$sample, $_] }
    }
    foreach ($set in $ensembles | Test-HenzeZirkler All -WarningAction Ignore | Group-Object Coordinates) {
        Format-Row Statistic "$run in $($set.Name)" $set.Group.Statistic
    }
    foreach ($row in $ensembles[-1] | Test-CovarianceRealism $predictions) {
        Format-Row Containment "$run $($row.Method) in $($row.Coordinates)" $row.Containment
    }
}

$horizons = $orbit | Invoke-MonteCarlo | Test-HenzeZirkler | Measure-GaussianHorizon
Format-Row Horizon 'main pipeline' $horizons.HorizonDays
