@{
    Type    = 'Cislunar.Estimation.OrbitFit'
    GroupBy = '"$($_.Name) at $("{0:F3}" -f $_.Epoch), about the $($_.Center)"'
    Columns = @(
        'UsedCount 9 D'
        'RejectedCount 13 D'
        'ArcDays 8 F2'
        'RmsArcseconds 13 F3'
        'AreaToMass 10 F5'
        'AreaToMassSigma 15 F5'
    )
}
