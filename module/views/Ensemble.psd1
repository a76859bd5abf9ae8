@{
    Type    = 'Cislunar.Uncertainty.Ensemble'
    GroupBy = '$_.CaseId ? "$($_.Name), case $($_.CaseId)" : $_.Name'
    Columns = @(
        'Epoch 23 F0'
        'ElapsedDays 11 F4'
        'Center 6'
        'Seed 11 D'
        'SampleCount 11 D'
        'ImpactCount 11 D'
    )
}
