@{
    Type    = 'Cislunar.Uncertainty.NormalityResult'
    GroupBy = '$_.CaseId ? "$($_.Name), case $($_.CaseId)" : $_.Name'
    Columns = @(
        'ElapsedDays 11 F4'
        'Seed 11 D'
        'Coordinates 19'
        'Statistic 10 F5'
        'PValue 9 G3'
        'IsGaussian 10'
    )
}
