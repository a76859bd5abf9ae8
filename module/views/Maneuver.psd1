@{
    Type    = 'Cislunar.Propagation.Maneuver'
    Columns = @(
        'Epoch 23 F0'
        'After 11'
        'AtEvent 9'
        'DeltaV 26'
        'Frame 5'
    )
}
