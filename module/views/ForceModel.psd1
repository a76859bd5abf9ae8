@{
    Type    = 'Cislunar.Forces.ForceModel'
    Columns = @(
        'Bodies 32'
        'MoonDegree 10 D'
        'EarthDegree 11 D'
        'AreaToMass 10 G4'
        'Reflectivity 12 G4'
        'GM 19'
    )
}
