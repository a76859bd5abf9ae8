@{
    Type    = 'Cislunar.Propagation.OrbitEvent'
    GroupBy = '$_.Name + ($_.CaseId ? ", case $($_.CaseId)" : "") + " (km above the body)"'
    Columns = @(
        'Sample 7 D'
        'Event 12'
        'Body 5'
        'Epoch 27 F3'
        'ElapsedDays 11 F5'
        'Altitude 11 F3'
    )
}
