@{
    Type    = 'Cislunar.Orbits.KeplerianState'
    GroupBy = '"$($_.Name), about $($_.Center), in $($_.Frame) (km)"'
    AsList  = $true
    Columns = @(
        'Epoch 27 F3'
        'SemiMajorAxis 24 F3'
        'Eccentricity 24 F7'
        'InclinationDegrees 24 F5'
        'AscendingNodeDegrees 24 F5'
        'ArgumentOfPeriapsisDegrees 24 F5'
        'TrueAnomalyDegrees 24 F5'
        'MeanAnomalyDegrees 24 F5'
        'PeriodDays 24 F6'
        'PeriapsisAltitude 24 F3'
        'ApoapsisAltitude 24 F3'
    )
}
