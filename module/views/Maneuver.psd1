@{
    Type    = 'Cislunar.Propagation.Maneuver'
    Columns = @(
        'Epoch 23 F0'
        'After 10'
        'AtEvent 9'
        'DeltaV 17'
        'Frame 5'
        'Duration 10'
    )
}
