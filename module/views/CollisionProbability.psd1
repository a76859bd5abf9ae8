@{
    Type    = 'Cislunar.Conjunctions.CollisionProbability'
    GroupBy = '$_.Name + " (km)"'
    Columns = @(
        'Epoch 23 F0'
        'MissDistance 12 F4'
        'Probability 11 0.000e0'
        'Method 10'
        'Low 9 0.00e0'
        'High 9 0.00e0'
    )
}
