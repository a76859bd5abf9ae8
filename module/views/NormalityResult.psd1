@{
    Type    = 'Cislunar.Uncertainty.NormalityResult'
    Columns = @(
        'Name 10'
        'ElapsedDays 11 F4'
        'Seed 4 D'
        'Coordinates 19'
        'Statistic 10 F5'
        'PValue 9 G3'
        'IsGaussian 10'
    )
}
