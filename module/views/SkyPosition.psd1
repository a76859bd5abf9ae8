@{
    Type    = 'Cislunar.Estimation.SkyPosition'
    AsList  = $true
    Columns = @(
        'Name 0'
        'Epoch 0 F3'
        'Site 0'
        'RightAscensionDegrees 11 F6'
        'DeclinationDegrees 11 F6'
        'Radius99Arcseconds 11 F1'
        'Range 12 F1'
        'ElevationDegrees 6 F1'
        'SunElevationDegrees 6 F1'
        'MoonAngleDegrees 6 F1'
    )
}
