using Cislunar.Ephemerides;
using Cislunar.Frames;
using Cislunar.Numerics;

namespace Cislunar.Orbits;

/// <summary>Axes that go with an orbit. Below, r, v and h are the unit vectors along the position, the velocity and r × v.</summary>
internal sealed class LocalAxes
{
    private const string Inertial = "_INERTIAL", Rotating = "_ROTATING";

    /// <summary>Below this sine of the angle between position and velocity, rounding decides the orbit's plane.</summary>
    public const double LeastSine = 1e-12;

    private readonly string[] names;
    private readonly bool followsVelocity;
    private readonly Func<Vector3d, Vector3d, Matrix3d> rows;

    private LocalAxes(string[] names, bool followsVelocity, Func<Vector3d, Vector3d, Matrix3d> rows) =>
        (this.names, this.followsVelocity, this.rows) = (names, followsVelocity, rows);

    public static LocalAxes Rtn { get; } = new(["Rtn", "RSW", "RIC", "QSW", "UVW"], false, (r, h) => new(r, h.Cross(r), h));

    public static LocalAxes Vnc { get; } = new(["Vnc", "VNB"], true, (v, h) => new(v, h, v.Cross(h)));

    public static LocalAxes Tnw { get; } = new(["Tnw"], true, (v, h) => new(v, h.Cross(v), h));

    public static LocalAxes Ntw { get; } = new(["Ntw"], true, (v, h) => new(v.Cross(h), v, h));

    /// <summary>As CCSDS defines it, with z to the nadir. Some programs give this name to <see cref="Rtn"/>.</summary>
    public static LocalAxes Lvlh { get; } = new(["Lvlh"], false, (r, h) => new(h.Cross(r), -h, -r));

    public static IReadOnlyList<LocalAxes> All { get; } = [Rtn, Vnc, Tnw, Ntw, Lvlh];

    public string Name => names[0];

    /// <summary>Whether the axes are made from v and h, and not from r and h.</summary>
    public bool FollowsVelocity => followsVelocity;

    /// <summary>Turns a vector along these axes into one along <see cref="Tnw"/>, or <see cref="Rtn"/> if they follow the radius.</summary>
    public Matrix3d ToInPlaneAxes => rows(new(1, 0, 0), new(0, 0, 1)).Transposed;

    /// <summary>By any name, with or without _INERTIAL or _ROTATING, which <see cref="IsRotating"/> tells apart.</summary>
    public static LocalAxes? Find(string name) => All.FirstOrDefault(axes => axes.names
        .SelectMany(stem => new[] { stem, stem + Inertial, stem + Rotating })
        .Contains(name, StringComparer.OrdinalIgnoreCase));

    /// <summary>A name that ends in _ROTATING is refused, since its rate term would be lost.</summary>
    public static LocalAxes Named(string name) => Find(name) is { } axes && !IsRotating(name)
        ? axes
        : throw new CislunarException(UnsupportedFrame, $"The local axes cannot be '{name}'. Use one of {string.Join(", ", All)}.");

    /// <summary>Whether the name says that velocities are those seen in the turning axes.</summary>
    public static bool IsRotating(string name) => name.EndsWith(Rotating, StringComparison.OrdinalIgnoreCase);

    public static bool AreDefinedAt(Vector6 state) => state.Position.Unit.Cross(state.Velocity.Unit).Length > LeastSine;

    /// <summary>The three axes as rows, for a state in axes that do not turn.</summary>
    public Matrix3d At(Vector6 state) => AreDefinedAt(state)
        ? rows((followsVelocity ? state.Velocity : state.Position).Unit, state.Position.Cross(state.Velocity).Unit)
        : throw new CislunarException(
            UndefinedAxes,
            $"The {Name} axes need an orbital plane, and a state at rest, at the centre or moving along its radius has none. "
            + "Use fixed axes, or another centre.");

    /// <summary>The axes with their rate on the osculating conic. Null if that needs the mass of a centre that is not known.</summary>
    public Orientation? TurningAt(Vector6 state, string center)
    {
        var (position, velocity) = state;
        var radialSpin = position.Cross(velocity) / position.LengthSquared;
        if (!followsVelocity)
            return new(At(state), radialSpin);
        return Body.FindByAnyName(center) is { GM: > 0 and var gm }
            ? new(At(state), gm / (position.Length * velocity.LengthSquared) * radialSpin)
            : null;
    }

    public override string ToString() => Name;
}
