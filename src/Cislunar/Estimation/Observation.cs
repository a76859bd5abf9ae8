using Cislunar.Time;

namespace Cislunar.Estimation;

/// <summary>Where an object was seen among the stars: astrometric ICRF angles, at the time when its light arrived.</summary>
public sealed record Observation
{
    /// <summary>An observation whose error is the same in both angles, or is not known.</summary>
    public Observation(
        string name, Epoch epoch, double rightAscensionDegrees, double declinationDegrees, Site site, double? sigmaArcseconds = null)
    {
        ArgumentNullException.ThrowIfNull(name);
        ArgumentNullException.ThrowIfNull(site);
        if (!(Math.Abs(rightAscensionDegrees) <= 360))
            throw Invalid(Invariant($"The right ascension is {rightAscensionDegrees}°. Give 0 to 360"));
        if (!(Math.Abs(declinationDegrees) <= 90))
            throw Invalid(Invariant($"The declination is {declinationDegrees}°. Give -90 to 90"));
        RightAscensionDegrees = rightAscensionDegrees < 0 ? rightAscensionDegrees + 360 : rightAscensionDegrees % 360;
        (Name, Epoch, DeclinationDegrees, Site) = (name, epoch, declinationDegrees, site);
        SigmaArcseconds = sigmaArcseconds is { } sigma ? RequireSigma(sigma) : null;
    }

    /// <summary>What the observer called the object.</summary>
    public string Name { get; }

    /// <summary>The middle of the exposure.</summary>
    public Epoch Epoch { get; }

    /// <summary>From 0 to 360.</summary>
    public double RightAscensionDegrees { get; }

    /// <summary>From -90 to 90.</summary>
    public double DeclinationDegrees { get; }

    /// <summary>Where it was seen from.</summary>
    public Site Site { get; internal init; }

    /// <summary>The standard deviation of each angle on the sky, or the rms of the two. Null where none was given.</summary>
    public double? SigmaArcseconds { get; private init; }

    /// <summary>That of the right ascension times the cosine of the declination, where the two angles' differ.</summary>
    public double? RightAscensionSigmaArcseconds { get; private init; }

    /// <summary>That of the declination, where the two angles' differ.</summary>
    public double? DeclinationSigmaArcseconds { get; private init; }

    /// <summary>Between the errors of the two angles.</summary>
    public double? Correlation { get; private init; }

    /// <summary>The standard deviation of the epoch, which is an error along the track.</summary>
    public double? TimeSigmaSeconds { get; private init; }

    /// <summary>The site's, so that a row in a CSV file needs no list of sites.</summary>
    public double SiteLongitudeDegrees => Site.LongitudeDegrees;

    /// <inheritdoc cref="SiteLongitudeDegrees"/>
    public double SiteLatitudeDegrees => Site.LatitudeDegrees;

    /// <inheritdoc cref="SiteLongitudeDegrees"/>
    public double SiteAltitude => Site.Altitude;

    /// <summary>This observation with an error ellipse, in arcseconds on the sky.</summary>
    public Observation WithSigmas(double rightAscension, double declination, double correlation = 0)
    {
        if (!(Math.Abs(correlation) < 1))
            throw Invalid(Invariant($"The correlation is {correlation}. Give one between -1 and 1"));
        bool differ = RequireSigma(rightAscension) != RequireSigma(declination);
        return this with
        {
            SigmaArcseconds = differ ? double.Hypot(rightAscension, declination) / Math.Sqrt(2) : declination,
            RightAscensionSigmaArcseconds = differ ? rightAscension : null,
            DeclinationSigmaArcseconds = differ ? declination : null,
            Correlation = correlation == 0 ? null : correlation,
        };
    }

    /// <summary>This observation with a standard deviation of its epoch.</summary>
    public Observation WithTimeSigma(double seconds) => seconds is >= 0 and < 1e4
        ? this with { TimeSigmaSeconds = seconds }
        : throw Invalid(Invariant($"The time's sigma is {seconds} s. Give zero or more seconds, or none"));

    /// <summary>The name, the epoch and the site.</summary>
    public override string ToString() => $"{Name} at {Epoch.ToString(decimals: 1)} from {Site}";

    internal static double RequireSigma(double arcseconds) => arcseconds is >= 1e-6 and <= 36_000
        ? arcseconds
        : throw Invalid(Invariant($"A sigma is {arcseconds} arcseconds. Give one above zero and under 10°, or none"));

    private static CislunarException Invalid(string causeAndWayOut) => new(InvalidObservation, causeAndWayOut + ".");
}
