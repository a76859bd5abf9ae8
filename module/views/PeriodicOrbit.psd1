@{
    Type    = 'Cislunar.Propagation.PeriodicOrbit'
    GroupBy = '"$($_.Family), barycentric and nondimensional"'
    Columns = @(
        'X 9 F6'
        'Z 9 F6'
        'VY 9 F6'
        'Period 8 F5'
        'PeriodDays 10 F4'
        'JacobiConstant 14 F8'
        'StabilityIndex 14 F4'
    )
}
