@{
    Type    = 'Cislunar.Time.Epoch'
    Columns = @(
        'Text 33'
        'TdbSeconds 20 F6'
    )
}
