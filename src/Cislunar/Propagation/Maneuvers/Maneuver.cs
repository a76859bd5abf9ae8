using System.Text.Json.Serialization;
using Cislunar.Ephemerides;
using Cislunar.Frames;
using Cislunar.Numerics;
using Cislunar.Orbits;
using Cislunar.Time;

namespace Cislunar.Propagation;

/// <summary>A burn: when it starts, the velocity that it adds, and its execution errors by Gates' model.</summary>
/// <remarks>Set one of <see cref="Epoch"/>, <see cref="After"/> and <see cref="AtEvent"/>. The names are part of our own files.</remarks>
public sealed record Maneuver
{
    /// <summary>When it starts.</summary>
    public Epoch? Epoch { get; init; }

    /// <summary>When it starts, from the epoch of the state that is propagated.</summary>
    public TimeSpan? After { get; init; }

    /// <summary>Periapsis or Apoapsis. Each sample starts the burn at its own.</summary>
    public OrbitEventKind? AtEvent { get; init; }

    /// <summary>Which of those events after the start, from 1, the default.</summary>
    public int? Occurrence { get; init; }

    /// <summary>Three values along the axes of <see cref="Frame"/>, in km/s.</summary>
    [JsonRequired]
    public IReadOnlyList<double> DeltaV { get; init => field = ValueList.Of(value); } = ValueList.Of<double>([]);

    /// <summary>Vnc, Rtn or Tnw, which are each sample's own and turn with its orbit during a burn; or Icrf.</summary>
    public string Frame { get; init; } = LocalAxes.Vnc.Name;

    /// <summary>The Earth or the Moon, about which its axes and its event are taken. By default the state's centre.</summary>
    public string? Center { get; init; }

    /// <summary>The time over which it is spread, at a constant acceleration. Zero is an impulse.</summary>
    public TimeSpan Duration { get; init; }

    /// <summary>The fixed error of its size, in km/s. Each error is one standard deviation.</summary>
    public double MagnitudeSigma { get; init; }

    /// <summary>The error of its size as a share of that size, so 0.01 is 1%.</summary>
    public double MagnitudeFraction { get; init; }

    /// <summary>The fixed error along each of the two axes across it, in km/s.</summary>
    public double TransverseSigma { get; init; }

    /// <summary>The error of its direction about each of those axes, in degrees.</summary>
    public double PointingSigmaDegrees { get; init; }

    internal Vector3d Vector => new(DeltaV[0], DeltaV[1], DeltaV[2]);

    /// <summary>The standard deviations along the burn and along each axis across it, in km/s.</summary>
    internal (double Along, double Across) Sigmas => (
        double.Hypot(MagnitudeSigma, MagnitudeFraction * Vector.Length),
        double.Hypot(TransverseSigma, double.DegreesToRadians(PointingSigmaDegrees) * Vector.Length));

    /// <summary>Completes "the burn".</summary>
    internal string When => Epoch is { } epoch ? $"at {epoch}"
        : After is { } after ? Invariant($"after {after.TotalDays:0.######} days")
        : Invariant($"at {AtEvent?.ToString().ToLowerInvariant()} {Occurrence ?? 1}");

    /// <summary>The properties that are set, in full, as <c>After = 1.00:00:00, DeltaV = 0.001 0 0, Frame = Vnc</c>.</summary>
    public override string ToString() => string.Join(
        ", ",
        from property in typeof(Maneuver).GetProperties()
        let value = property.GetValue(this)
        where value is not (null or 0.0) && !(property.Name == nameof(Duration) && Duration == default)
        select Invariant($"{property.Name} = {value}"));

    /// <summary>The same burn, checked, and with names in their usual spelling.</summary>
    internal Maneuver Checked()
    {
        if (new object?[] { Epoch, After, AtEvent }.Count(start => start is not null) != 1)
            throw Invalid("A burn needs exactly one of Epoch, After and AtEvent.");
        if (AtEvent is not (null or OrbitEventKind.Periapsis or OrbitEventKind.Apoapsis))
            throw Invalid($"A burn cannot start at the event {AtEvent}. Give Periapsis or Apoapsis.");
        if (Occurrence < 1 || (Occurrence is not null && AtEvent is null))
            throw Invalid(Invariant($"Occurrence is {Occurrence}. It counts the events that AtEvent names, from 1."));
        if (DeltaV is not { Count: 3 })
            throw Invalid(Invariant($"DeltaV has {DeltaV?.Count ?? 0} values. Give three, in km/s."));
        if (!(Vector.Length < 1000))
            throw Invalid($"DeltaV is {Vector}. Give finite values in km/s, of less than 1,000 in all.");
        if (Duration < TimeSpan.Zero)
            throw Invalid(Invariant($"The burn lasts {Duration.TotalSeconds} s. Give a Duration of zero or more, even to go back."));
        RequireSigma(MagnitudeSigma, nameof(MagnitudeSigma));
        RequireSigma(MagnitudeFraction, nameof(MagnitudeFraction));
        RequireSigma(TransverseSigma, nameof(TransverseSigma));
        RequireSigma(PointingSigmaDegrees, nameof(PointingSigmaDegrees));
        if (Vector.Length == 0 && MagnitudeSigma != TransverseSigma)
        {
            throw new CislunarException(
                UndefinedAxes,
                "A burn of zero has no direction for its errors. Give it a size, or an equal MagnitudeSigma and TransverseSigma.");
        }

        // A name that ends in _ROTATING changes only how velocities are read, and not a change of velocity.
        string frame = LocalAxes.Find(Frame)?.Name ?? (ReferenceFrame.Find(Frame) == ReferenceFrame.Icrf ? ReferenceFrame.Icrf.Name : null)
            ?? throw new CislunarException(
                UnsupportedFrame, $"A burn cannot be given in '{Frame}'. Use one of {string.Join(", ", LocalAxes.All)} and Icrf.");
        var center = Center is null ? null : Body.Find(Center);
        return Center is null || center == Body.Earth || center == Body.Moon
            ? this with { Frame = frame, Center = center?.Name }
            : throw Invalid($"A burn cannot be about '{Center}'. Give Earth or Moon, or leave the Center out.");
    }

    /// <summary>The same burn at an epoch, and about a centre if it named none, so that it means the same for any state.</summary>
    internal Maneuver PinnedTo(Epoch epoch, string center) => this with
    {
        Epoch = epoch,
        After = null,
        AtEvent = null,
        Occurrence = null,
        Center = Center ?? (LocalAxes.Find(Frame) is null ? null : Body.Primary(center).Name),
    };

    private static void RequireSigma(double sigma, string name)
    {
        if (Finite.Require(sigma, name) < 0)
            throw new CislunarException(InvalidSigma, Invariant($"{name} is {sigma}. A standard deviation is zero or more."));
    }

    private static CislunarException Invalid(string message) => new(InvalidManeuver, message);
}
