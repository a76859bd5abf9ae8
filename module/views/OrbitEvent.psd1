@{
    Type    = 'Cislunar.Propagation.OrbitEvent'
    GroupBy = '"$($_.Name) (km from the centre of the body)"'
    Columns = @(
        'Event 12'
        'Body 5'
        'Epoch 27 F3'
        'ElapsedDays 12 F6'
        'Distance 13 F3'
    )
}
