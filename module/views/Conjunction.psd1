@{
    Type    = 'Cislunar.Conjunctions.Conjunction'
    GroupBy = '$_.Name + " (km, km/s)"'
    Columns = @(
        'Epoch 27 F3'
        'MissDistance 13 F4'
        'RelativeSpeed 13 G5'
        'HardBodyRadius 14 G4'
    )
}
