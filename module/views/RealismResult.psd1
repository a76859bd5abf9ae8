@{
    Type    = 'Cislunar.Uncertainty.RealismResult'
    GroupBy = '@($_.Name; if ($_.CaseId) { "case $($_.CaseId)" }; if ($null -ne $_.Seed) { "seed $($_.Seed)" }) -join ", "'
    Columns = @(
        'ElapsedDays 11 F4'
        'Method 9'
        'Coordinates 19'
        'Containment 11 F4'
        'PValue 9 G3'
        'IsRealistic 11'
    )
}
