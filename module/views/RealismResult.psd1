@{
    Type    = 'Cislunar.Uncertainty.RealismResult'
    GroupBy = '$_.CaseId ? "$($_.Name), case $($_.CaseId)" : $_.Name'
    Columns = @(
        'Name 10'
        'ElapsedDays 6 G4 as Days'
        'Method 9'
        'Coordinates 19'
        'Containment 11 F4'
        'PValue 9 G3'
        'IsRealistic 9 as Realistic'
        'Statistic 9 F3'
        'Seed 4 D'
    )
}
