@{
    Type    = 'Cislunar.Uncertainty.RealismResult#Mixture'
    GroupBy = '@($_.Name; if ($_.CaseId) { "case $($_.CaseId)" }; if ($null -ne $_.Seed) { "seed $($_.Seed)" }) -join ", "'
    Columns = @(
        'ElapsedDays 11 F4'
        'KLDivergence 12 F4'
        'KLStandardError 15 F4'
        'Containment 11 F4'
        'PValue 9 G3'
        'IsRealistic 11'
    )
}
