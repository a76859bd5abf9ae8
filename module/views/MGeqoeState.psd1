@{
    Type    = 'Cislunar.Coordinates.MGeqoeState'
    GroupBy = '"$($_.Name), about $($_.Center), with offset $([Math]::Round($_.PotentialOffset, 7))"'
    Columns = @(
        'Epoch 23 F0'
        'P 10 F2'
        'P1 8 F5'
        'P2 8 F5'
        'Q1 8 F5'
        'Q2 8 F5'
        'L 8 F5'
    )
}
