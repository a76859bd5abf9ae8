@{
    Type    = 'Cislunar.Forces.ForceModel'
    AsList  = $true
    Columns = @(
        'Bodies 18'
        'MoonDegree 10 D'
        'EarthDegree 11 D'
        'AreaToMass 10 G4'
        'AreaToMassSigma 15 G4'
        'Reflectivity 12 G4'
        'GM 13'
    )
}
