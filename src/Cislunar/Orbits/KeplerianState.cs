using Cislunar.Ephemerides;
using Cislunar.Frames;
using Cislunar.Time;

namespace Cislunar.Orbits;

/// <summary>A state as osculating two-body elements, measured from the axes of its frame as they lie at the epoch.</summary>
public sealed record KeplerianState : IState
{
    private readonly OrbitState state;
    private readonly Body body;
    private readonly KeplerianElements elements;

    private KeplerianState(OrbitState state)
    {
        (this.state, body) = (state.Plain(), Body.ByAnyName(state.Center));
        elements = KeplerianElements.Of(state, body);
    }

    /// <inheritdoc cref="OrbitState.Name"/>
    public string Name => state.Name;

    /// <summary>When the elements hold.</summary>
    public Epoch Epoch => state.Epoch;

    /// <summary>The body at the focus.</summary>
    public string Center => state.Center;

    /// <summary>The axes, whose xy plane the inclination is measured from.</summary>
    public string Frame => state.Frame;

    /// <summary>In km, and negative for a hyperbola.</summary>
    public double SemiMajorAxis => elements.SemiMajorAxis;

    /// <summary>Above 1 for a hyperbola.</summary>
    public double Eccentricity => elements.Eccentricity;

    /// <summary>From 0 to 180.</summary>
    public double InclinationDegrees => double.RadiansToDegrees(elements.Inclination);

    /// <summary>From 0 to 360. An equatorial orbit has 0.</summary>
    public double AscendingNodeDegrees => InTurn(elements.AscendingNode);

    /// <summary>From 0 to 360. A circular orbit has 0, so that its anomalies count from the node.</summary>
    public double ArgumentOfPeriapsisDegrees => InTurn(elements.ArgumentOfPeriapsis);

    /// <summary>From 0 to 360, or on a hyperbola negative before periapsis.</summary>
    public double TrueAnomalyDegrees => Anomaly(elements.TrueAnomaly);

    /// <summary>From 0 to 360. On a hyperbola it is e sinh H - H, of any size and sign.</summary>
    public double MeanAnomalyDegrees => Anomaly(Anomalies.MeanFromTrue(elements.TrueAnomaly, Eccentricity));

    /// <summary>Null for a hyperbola.</summary>
    public double? PeriodDays => IsBound ? Math.Tau * SemiMajorAxis * Math.Sqrt(SemiMajorAxis / body.GM) / Durations.SecondsPerDay : null;

    /// <summary>In km above the Earth's equatorial radius or the Moon's mean one. Null about a body with no surface here.</summary>
    public double? PeriapsisAltitude => Altitude(SemiMajorAxis * (1 - Eccentricity));

    /// <summary>Likewise, and null for a hyperbola.</summary>
    public double? ApoapsisAltitude => IsBound ? Altitude(SemiMajorAxis * (1 + Eccentricity)) : null;

    /// <summary>The uncertainty of the position and velocity in the frame, and not of the elements.</summary>
    public Covariance? Covariance => state.Covariance;

    /// <inheritdoc cref="OrbitState.Duration"/>
    public TimeSpan? Duration => state.Duration;

    /// <inheritdoc cref="OrbitState.ElapsedDays"/>
    public double? ElapsedDays => state.ElapsedDays;

    /// <inheritdoc cref="OrbitState.PotentialOffset"/>
    public double? PotentialOffset => state.PotentialOffset;

    private bool IsBound => Eccentricity < 1;

    /// <summary>The elements about the state's own centre. A state that moves along its radius has none.</summary>
    public static KeplerianState From(OrbitState state) => new(state);

    /// <summary>The state that the elements came from.</summary>
    public OrbitState ToOrbitState() => state;

    /// <summary>One line with the name, epoch, centre, frame and six elements.</summary>
    public override string ToString() =>
        Invariant($"{Name} at {Epoch} about {Center} in {Frame}: {SemiMajorAxis} km, {Eccentricity}, {InclinationDegrees}°, ")
        + Invariant($"{AscendingNodeDegrees}°, {ArgumentOfPeriapsisDegrees}°, {TrueAnomalyDegrees}°");

    /// <summary>An angle from -π to π, in degrees from 0 to 360. Rounding just below zero is zero, and not a whole turn.</summary>
    private static double InTurn(double angle) => double.RadiansToDegrees(angle < -1e-13 ? angle + Math.Tau : Math.Max(0, angle));

    private double Anomaly(double angle) => IsBound ? InTurn(angle) : double.RadiansToDegrees(angle);

    private double? Altitude(double distance) => body.Radius > 0 ? distance - body.Radius : null;
}
