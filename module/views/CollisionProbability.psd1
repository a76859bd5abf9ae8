@{
    Type    = 'Cislunar.Conjunctions.CollisionProbability'
    GroupBy = '$_.Conjunction.Primary.Name'
    Columns = @(
        'Epoch 23 F0'
        'SecondaryName 14'
        'Probability 11 0.000e0'
        'Method 10'
        'Low 8 0.00e0'
        'High 8 0.00e0'
    )
}
