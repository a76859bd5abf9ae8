@{
    Type    = 'Cislunar.Uncertainty.Gaussian'
    GroupBy = '$_.CaseId ? "$($_.Name), case $($_.CaseId)" : $_.Name'
    Columns = @(
        'Name 10'
        'ElapsedDays 8 F4 as Days'
        'Method 9'
        'Coordinates 19'
        'PositionSigma 13 G5'
        'VelocitySigma 13 G5'
    )
}
