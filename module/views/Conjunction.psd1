@{
    Type    = 'Cislunar.Conjunctions.Conjunction'
    GroupBy = '$_.Primary.Name + " (km, km/s)"'
    Columns = @(
        'Epoch 27 F3'
        'SecondaryName 22'
        'MissDistance 13 F4'
        'RelativeSpeed 13 G5'
    )
}
