# The values that a covariance unrolls into. CovarianceDisplay gives them this type name.
@{
    Type   = 'Cislunar.Frames.Covariance#Value'
    Across = 6
    Cell   = '{0,12:G6}'
}
