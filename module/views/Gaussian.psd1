@{
    Type    = 'Cislunar.Uncertainty.Gaussian'
    GroupBy = '$_.CaseId ? "$($_.Name), case $($_.CaseId)" : $_.Name'
    Columns = @(
        'ElapsedDays 11 F4'
        'Method 9'
        'Coordinates 19'
        'PositionSigma 13 G5'
        'VelocitySigma 13 G5'
    )
}
