@{
    Type    = 'Cislunar.Estimation.Observation'
    GroupBy = '$_.Name'
    Columns = @(
        'Epoch 26 F2'
        'RightAscensionDegrees 21 F6'
        'DeclinationDegrees 18 F6'
        'Site 11'
    )
}
