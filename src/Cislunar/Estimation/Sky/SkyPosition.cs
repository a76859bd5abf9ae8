using Cislunar.Time;

namespace Cislunar.Estimation;

/// <summary>Where to point from a site at one time, and how large a patch of sky holds the object.</summary>
/// <remarks>The angles are astrometric, in ICRF axes: those of a star catalogue, with light time but no aberration or refraction.</remarks>
public sealed record SkyPosition
{
    internal SkyPosition()
    {
    }

    /// <summary>What the object is called.</summary>
    public string Name { get; internal init; } = "";

    /// <summary>When the light arrives.</summary>
    public Epoch Epoch { get; internal init; }

    /// <summary>From 0 to 360.</summary>
    public double RightAscensionDegrees { get; internal init; }

    /// <summary>From -90 to 90.</summary>
    public double DeclinationDegrees { get; internal init; }

    /// <summary>Where it is seen from.</summary>
    public Site Site { get; internal init; } = null!;

    /// <summary>The path of the light, in km.</summary>
    public double Range { get; internal init; }

    /// <summary>km/s.</summary>
    public double RangeRate { get; internal init; }

    /// <summary>Above the geodetic horizon, with no refraction.</summary>
    public double ElevationDegrees { get; internal init; }

    /// <summary>From north through east.</summary>
    public double AzimuthDegrees { get; internal init; }

    /// <summary>Eastward on the sky, so with the cosine of the declination.</summary>
    public double RightAscensionRateArcsecondsPerSecond { get; internal init; }

    /// <summary>Northward.</summary>
    public double DeclinationRateArcsecondsPerSecond { get; internal init; }

    /// <summary>From the Sun's centre.</summary>
    public double SunAngleDegrees { get; internal init; }

    /// <summary>From the Moon's centre.</summary>
    public double MoonAngleDegrees { get; internal init; }

    /// <summary>Below -18, the sky is dark.</summary>
    public double SunElevationDegrees { get; internal init; }

    /// <summary>The circle about this position that holds 99% of the cloud. Null without an uncertainty.</summary>
    public double? Radius99Arcseconds { get; internal init; }

    /// <summary>Half the length of an ellipse about this position that holds 99% of the cloud.</summary>
    public double? SemiMajor99Arcseconds { get; internal init; }

    /// <summary>Half its width.</summary>
    public double? SemiMinor99Arcseconds { get; internal init; }

    /// <summary>The direction of its length, from north through east, from 0 to 180.</summary>
    public double? PositionAngleDegrees { get; internal init; }

    /// <summary>Days since the start of the propagation.</summary>
    public double? ElapsedDays { get; internal init; }

    /// <summary>The case of an ensemble or a prediction.</summary>
    public string? CaseId { get; internal init; }

    /// <summary>The seed of an ensemble that was drawn.</summary>
    public int? Seed { get; internal init; }

    /// <summary>The method of a prediction.</summary>
    public string? Method { get; internal init; }

    /// <summary>The set that a prediction is Gaussian in.</summary>
    public string? Coordinates { get; internal init; }

    /// <summary>The first points of the cloud, for a figure: arcseconds east and north of this position.</summary>
    internal ValueList<(float East, float North)>? Points { get; init; }

    /// <summary>The name, the epoch, the site and the angles.</summary>
    public override string ToString() =>
        Invariant($"{Name} at {Epoch} from {Site}: {RightAscensionDegrees:F6}°, {DeclinationDegrees:+0.000000;-0.000000}°");
}
