@{
    Type    = 'Cislunar.Frames.OrbitState'
    GroupBy = '"$($_.Name), about $($_.Center), in $($_.Frame) (km, km/s)"'
    Columns = @(
        'Epoch 23 F0'
        'X 14 F2'
        'Y 14 F2'
        'Z 14 F2'
        'VX 9 F5'
        'VY 9 F5'
        'VZ 9 F5'
    )
}
