@{
    Type    = 'Cislunar.Propagation.PeriodicOrbit'
    GroupBy = '"$($_.Family), barycentric and nondimensional"'
    Columns = @(
        'X 11 F8'
        'Z 11 F8'
        'VY 12 F8'
        'Period 10 F7'
        'PeriodDays 10 F4'
        'JacobiConstant 14 F8'
        'StabilityIndex 14 F4'
    )
}
