@{
    Type    = 'Cislunar.Estimation.ObservationResidual'
    GroupBy = '"$($_.Name) from $($_.Site), night of $($_.Night)" + ($_.IsRejected ? ", REJECTED" : "")'
    Columns = @(
        'Epoch 26 F2'
        'RightAscensionArcseconds 24 F2'
        'DeclinationArcseconds 21 F2'
    )
}
