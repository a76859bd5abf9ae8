namespace Cislunar.Files;

/// <summary>What a column holds. The first six are the components of a state, in order.</summary>
internal enum CsvField
{
    X,
    Y,
    Z,
    VX,
    VY,
    VZ,
    Epoch,
    Date,
    Time,
    JD,
    Mjd,
    TimeScale,
    Center,
    Frame,
    Name,
    Covariance,
    Duration,
    ElapsedDays,
    PotentialOffset,
}
