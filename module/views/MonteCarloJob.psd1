@{
    Type    = 'Cislunar.PowerShell.MonteCarloJob'
    Columns = @(
        'JobId 12'
        'RunCount 8 D'
        'TaskCount 9 D'
        'SubmittedCount 14 D'
        'Path 32'
    )
}
