@{
    Type    = 'Cislunar.Uncertainty.SampleState'
    GroupBy = '"$($_.Name) at $("{0:F3}" -f $_.Epoch), about the $($_.Center) (km, km/s)"'
    Columns = @(
        'Sample 7 D'
        'X 12 F3'
        'Y 12 F3'
        'Z 12 F3'
        'VX 10 F6'
        'VY 10 F6'
        'VZ 10 F6'
    )
}
