@{
    Type    = 'Cislunar.Coordinates.MGeqoeState'
    GroupBy = '"$($_.Name), about $($_.Center), with offset $([Math]::Round($_.PotentialOffset, 7))"'
    Columns = @(
        'Epoch 23 F0'
        'P 15 F3'
        'P1 11 F6'
        'P2 11 F6'
        'Q1 11 F6'
        'Q2 11 F6'
        'L 10 F6'
    )
}
