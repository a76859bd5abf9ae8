@{
    Type    = 'Cislunar.Uncertainty.Ensemble'
    GroupBy = '$_.CaseId ? "$($_.Name), case $($_.CaseId)" : $_.Name'
    Columns = @(
        'Name 16'
        'Epoch 23 F0'
        'ElapsedDays 11 F4'
        'Center 6'
        'Seed 10 D'
        'SampleCount 11 D'
        'ImpactCount 11 D'
    )
}
