@{
    Type    = 'Cislunar.Frames.OrbitState'
    GroupBy = '"$($_.Name), about $($_.Center), in $($_.Frame) (km, km/s)"'
    Columns = @(
        'Epoch 23 F0'
        'X 9 F2'
        'Y 9 F2'
        'Z 9 F2'
        'VX 7 F4'
        'VY 7 F4'
        'VZ 7 F4'
    )
}
