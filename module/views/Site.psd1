@{
    Type    = 'Cislunar.Estimation.Site'
    Columns = @(
        'Code 4'
        'Name 31'
        'LongitudeDegrees 16 F5'
        'LatitudeDegrees 15 F5'
        'Altitude 8 F3'
    )
}
