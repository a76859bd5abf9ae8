@{
    Type    = 'Cislunar.Uncertainty.GaussianHorizon'
    GroupBy = '@($_.Name; if ($_.CaseId) { "case $($_.CaseId)" }; if ($_.Method) { $_.Method }) -join ", "'
    Columns = @(
        'Coordinates 19'
        'HorizonDays 11 F2'
        'Rejected 8'
        'Ceased 6'
        'MinimumDays 11 F2'
        'MaximumDays 11 F2'
        'Runs 6 D'
    )
}
