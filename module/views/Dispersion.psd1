@{
    Type    = 'Cislunar.Uncertainty.Dispersion'
    GroupBy = '$_.Name + ($_.CaseId ? ", case $($_.CaseId)" : "") + ($_.Method ? ", $($_.Method) in $($_.Coordinates)" : "") + " (km)"'
    Columns = @(
        'ElapsedDays 11 F4'
        'SigmaR 10 F3'
        'SigmaT 10 F3'
        'SigmaN 10 F3'
        'Distance99 11 F3'
        'ImpactProbability 17 G4'
    )
}
