@{
    Type    = 'Cislunar.Uncertainty.GaussianMixture'
    GroupBy = '$_.CaseId ? "$($_.Name), case $($_.CaseId)" : $_.Name'
    Columns = @(
        'ElapsedDays 11 F4'
        'ComponentCount 14 F0'
        'EstimatedDivergence 19 F3'
        'IsAccurate 10'
        'PositionSigma 13 G5'
    )
}
