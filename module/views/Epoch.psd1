@{
    Type    = 'Cislunar.Time.Epoch'
    Columns = @(
        'Text 33 as Epoch'
        'TdbSeconds 20 F6'
    )
}
