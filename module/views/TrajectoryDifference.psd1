@{
    Type    = 'Cislunar.Propagation.TrajectoryDifference'
    Columns = @(
        'Name 15'
        'Epoch 23 F0'
        'ElapsedDays 11 F4'
        'PositionError 13 0.000e+00'
        'VelocityError 13 0.000e+00'
    )
}
