@{
    Type    = 'Cislunar.Uncertainty.GaussianHorizon'
    Columns = @(
        'Name 10'
        'CaseId 10'
        'Coordinates 19'
        'Method 9'
        'HorizonDays 11 F2'
        'Rejected 8'
        'Ceased 6'
        'MinimumDays 6 F2 as Min'
        'MaximumDays 6 F2 as Max'
        'Runs 4 D'
    )
}
