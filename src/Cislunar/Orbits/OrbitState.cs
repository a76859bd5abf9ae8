using Cislunar.Ephemerides;
using Cislunar.Numerics;
using Cislunar.Orbits;
using Cislunar.Time;

namespace Cislunar.Frames;

/// <summary>Position and velocity at an epoch, in km and km/s.</summary>
/// <remarks>Setters are internal because PowerShell can call a public <c>init</c> at any time.</remarks>
public record OrbitState : IState
{
    internal const string DefaultName = "Orbit";

    /// <summary>A state from three components of position and three of velocity.</summary>
    /// <remarks>A centre or frame that the engine does not know is kept as given, and refused by whatever needs to know it.</remarks>
    public OrbitState(
        string name, Epoch epoch, string center, ReadOnlySpan<double> position, ReadOnlySpan<double> velocity, string frame = "Icrf")
        : this(name, epoch, center, frame, Join(position, velocity))
    {
    }

    internal OrbitState(string name, Epoch epoch, string center, string frame, Vector6 vector)
    {
        ArgumentNullException.ThrowIfNull(name);
        ArgumentNullException.ThrowIfNull(center);
        ArgumentNullException.ThrowIfNull(frame);
        (Name, Epoch, Center, Frame) = (name, epoch, Body.Find(center)?.Name ?? center, ReferenceFrame.Label(frame));
        Vector = Finite.Require(vector, ["X", "Y", "Z", "VX", "VY", "VZ"]);
    }

    /// <summary>What the object is called.</summary>
    public string Name { get; internal init; }

    /// <summary>When the state holds.</summary>
    public Epoch Epoch { get; internal init; }

    /// <summary>The body at the origin.</summary>
    public string Center { get; internal init; }

    /// <summary>The axes, such as Icrf.</summary>
    public string Frame { get; internal init; }

    /// <summary>km.</summary>
    public double X => Vector.Position.X;

    /// <summary>km.</summary>
    public double Y => Vector.Position.Y;

    /// <summary>km.</summary>
    public double Z => Vector.Position.Z;

    /// <summary>km/s.</summary>
    public double VX => Vector.Velocity.X;

    /// <summary>km/s.</summary>
    public double VY => Vector.Velocity.Y;

    /// <summary>km/s.</summary>
    public double VZ => Vector.Velocity.Z;

    /// <summary>The uncertainty, in this state's frame.</summary>
    public Covariance? Covariance { get; internal init; }

    /// <summary>How long to propagate when nothing else is asked for.</summary>
    public TimeSpan? Duration { get; internal init; }

    /// <summary>Days since the start of the propagation that made this state.</summary>
    public double? ElapsedDays { get; internal init; }

    /// <summary>The offset with which this state is read as M-GEqOE, in km²/s².</summary>
    public double? PotentialOffset { get; internal init; }

    internal Vector6 Vector { get; init; }

    /// <summary>It outlasts a change of centre, frame or coordinates, but not a propagation.</summary>
    internal SegmentMark Mark { get; init; }

    /// <summary>Null for a state that says nothing of its forces.</summary>
    internal StateModel? Model { get; init; }

    /// <summary>A state from osculating elements, in km and radians. A hyperbola has a negative semi-major axis.</summary>
    /// <param name="name">What the object is called.</param>
    /// <param name="epoch">When the elements hold.</param>
    /// <param name="center">A body of the built-in ephemeris.</param>
    /// <param name="elements">The semi-major axis, eccentricity, inclination, node, argument of periapsis and true anomaly.</param>
    /// <param name="frame">The angles are measured from its axes as they lie at the epoch.</param>
    public static OrbitState FromKeplerian(string name, Epoch epoch, string center, ReadOnlySpan<double> elements, string frame = "Icrf") =>
        elements is [var a, var e, var i, var node, var periapsis, var anomaly]
            ? new KeplerianElements(a, e, i, node, periapsis, anomaly)
                .ToOrbitState(name, epoch, Body.ByAnyName(center), ReferenceFrame.Named(frame)).Convert(frame: frame)
            : throw new CislunarException(InvalidElements, Invariant($"There are {elements.Length} elements. Give six."));

    /// <summary>This state with an uncertainty, in its own frame. One given along local axes is turned into that frame.</summary>
    public OrbitState WithCovariance(Covariance? covariance) =>
        this with { Covariance = covariance?.InFrameOf(this), Model = Model?.Uncorrelated };

    /// <summary>This state with a default span of propagation.</summary>
    public OrbitState WithDuration(TimeSpan? duration) => this with { Duration = duration };

    /// <summary>The same motion about another centre, in other axes, or both. The covariance goes along.</summary>
    /// <param name="center">A body of the built-in ephemeris, or null to keep the centre.</param>
    /// <param name="frame">The axes, or null to keep them.</param>
    public OrbitState Convert(string? center = null, string? frame = null)
    {
        ReferenceFrame from = ReferenceFrame.Named(Frame), to = frame is null ? from : ReferenceFrame.Named(frame);
        bool moves = center is not null && !Center.Equals(center, StringComparison.OrdinalIgnoreCase);
        string label = frame is null ? Frame : ReferenceFrame.Label(frame);
        bool turns = !ReferenceFrame.AreSame(Frame, label);
        if (!moves && !turns)
            return label == Frame ? this : this with { Frame = label };

        var origin = moves ? Body.ByAnyName(center!) : null;
        var shift = origin is null ? default : SpkKernel.BuiltIn.StateOf(Body.AtCenter(Center), origin, Epoch);
        Orientation before = from.At(Epoch), after = to.At(Epoch);
        return this with
        {
            Center = origin?.CenterName ?? Center,
            Frame = label,
            Vector = after.FromIcrf(before.ToIcrf(Vector) + shift),
            Covariance = turns ? Covariance?.Transform(error => after.FromIcrf(before.ToIcrf(error))) : Covariance,
            Model = turns ? Model?.Turned(error => after.FromIcrf(before.ToIcrf(error))) : Model,

            // An offset belongs to the potential about one centre.
            PotentialOffset = moves ? null : PotentialOffset,
        };
    }

    /// <summary>This state itself.</summary>
    public OrbitState ToOrbitState() => this;

    /// <summary>One line with the name, epoch, centre, frame and all six values.</summary>
    public sealed override string ToString() =>
        Invariant($"{Name} at {Epoch} about {Center} in {Frame}: {X} {Y} {Z} km, {VX} {VY} {VZ} km/s");

    /// <summary>A copy without what a derived type says of this instant alone, which <c>with</c> would carry along.</summary>
    internal OrbitState Plain() => Model?.Attach(this) ?? new(this);

    internal OrbitState InIcrf() => Convert(frame: ReferenceFrame.Icrf.Name);

    private static Vector6 Join(ReadOnlySpan<double> position, ReadOnlySpan<double> velocity) =>
        position is [var x, var y, var z] && velocity is [var vx, var vy, var vz]
            ? new(x, y, z, vx, vy, vz)
            : throw new CislunarException(
                InvalidState, Invariant(
                    $"The position has {position.Length} values and the velocity {velocity.Length}. Give three of each."));
}
