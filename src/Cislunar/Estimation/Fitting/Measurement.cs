namespace Cislunar.Estimation;

/// <summary>An observation with all that a fit works out for it once.</summary>
internal sealed class Measurement(Observation observation)
{
    /// <summary>The error of an angle that comes without a sigma, in arcseconds, for telling what fits from what does not.</summary>
    public const double UsualSigma = 1;

    /// <summary>The same for its time, in seconds. Five decimals of a day round it by this much.</summary>
    public const double UsualTimeSigma = 0.25;

    public Observation Observation => observation;

    public Observer Observer { get; } = new(observation.Site, observation.Epoch);

    /// <summary>About the direction that was seen.</summary>
    public TangentPlane Plane { get; } = TangentPlane.At(observation.RightAscensionDegrees, observation.DeclinationDegrees);

    /// <summary>In TDB seconds past J2000, for ordering and for spans.</summary>
    public double Time { get; } = observation.Epoch.TdbSeconds;

    /// <summary>The date of the evening at the site, where the day runs from noon to noon of mean solar time.</summary>
    public DateOnly Evening { get; } = observation.Epoch
        .AddSeconds(240 * (double.Ieee754Remainder(observation.Site.LongitudeDegrees, 360) - 180)).Read().Reading.Date;

    /// <summary>The rows that share it share the errors of a clock and of their stars.</summary>
    public (Site Site, DateOnly Evening) Night => (observation.Site, Evening);

    /// <summary>The inverse of this row's error.</summary>
    /// <param name="rate">The motion on the sky, in arcseconds a second, along which an error of the time acts.</param>
    /// <param name="sigma">Stands in for the row's own, if it has none.</param>
    /// <param name="timeSigma">Stands in for the time's, if the row has neither sigma.</param>
    /// <param name="added">A further variance of each angle.</param>
    public Weight WeightOf((double East, double North) rate, double sigma, double timeSigma, double added = 0)
    {
        double east = observation.RightAscensionSigmaArcseconds ?? observation.SigmaArcseconds ?? sigma;
        double north = observation.DeclinationSigmaArcseconds ?? observation.SigmaArcseconds ?? sigma;
        double seconds = observation.TimeSigmaSeconds ?? (observation.SigmaArcseconds is null ? timeSigma : 0);
        var (x, y) = (seconds * rate.East, seconds * rate.North);
        return Weight.Of(east * east + x * x + added, (observation.Correlation ?? 0) * east * north + x * y, north * north + y * y + added);
    }
}

/// <summary>Turns an offset on the sky into two independent errors of unit variance: the inverse of a Cholesky factor.</summary>
internal readonly record struct Weight(double EastEast, double NorthEast, double NorthNorth)
{
    /// <summary>The rms of the two angles' standard deviations.</summary>
    public double Sigma =>
        Math.Sqrt((EastEast * EastEast + NorthEast * NorthEast + NorthNorth * NorthNorth) / 2) / (EastEast * NorthNorth);

    public static Weight Of(double eastVariance, double covariance, double northVariance)
    {
        double slope = covariance / eastVariance, rest = 1 / Math.Sqrt(northVariance - slope * covariance);
        return new(1 / Math.Sqrt(eastVariance), -slope * rest, rest);
    }

    public (double X, double Y) Apply((double East, double North) offset) =>
        (EastEast * offset.East, NorthEast * offset.East + NorthNorth * offset.North);

    public (TrialOrbit X, TrialOrbit Y) Apply((TrialOrbit East, TrialOrbit North) partials) =>
        (EastEast * partials.East, NorthEast * partials.East + NorthNorth * partials.North);

    /// <summary>The length of an offset, in sigmas.</summary>
    public double Length((double East, double North) offset) => double.Hypot(Apply(offset).X, Apply(offset).Y);
}
