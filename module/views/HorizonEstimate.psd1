@{
    Type    = 'Cislunar.Uncertainty.HorizonEstimate'
    GroupBy = '"$($_.Name), case $($_.CaseId)"'
    Columns = @(
        'Name 12'
        'Coordinates 19'
        'HorizonDays 11 F3'
        'EarliestDays 12 F3'
        'LatestDays 10 F3'
        'EndedBy 9'
    )
}
