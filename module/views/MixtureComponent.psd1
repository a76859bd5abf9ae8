@{
    Type    = 'Cislunar.Uncertainty.MixtureComponent'
    Columns = @(
        'Weight 10 G4'
        'Coordinates 19'
        'Center 6'
    )
}
