namespace Cislunar.Files;

/// <summary>What a column holds. The first six are the components of a state, in order, and those up to Elapsed give a time.</summary>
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

    /// <summary>GMAT's, which is JD − 2430000.</summary>
    ModJulian,

    /// <summary>TDB seconds from J2000.</summary>
    Et,
    Unix,
    Year,
    Elapsed,
    Month,
    Day,
    DayOfYear,
    Hour,
    Minute,
    Second,
    Start,
    TimeScale,
    Center,
    Frame,
    Name,
    Units,
    LengthUnit,
    SpeedUnit,

    /// <summary>Of one component.</summary>
    Sigma,

    /// <summary>One element of the covariance.</summary>
    Element,
    PositionSigma,
    VelocitySigma,
    CovarianceFrame,
    Covariance,
    Duration,
    ElapsedDays,
    PotentialOffset,
}
