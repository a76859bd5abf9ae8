using System.Runtime.CompilerServices;
using Cislunar.Ephemerides;
using Cislunar.Numerics;
using Cislunar.Orbits;

namespace Cislunar.Uncertainty;

/// <summary>A component's coordinates: a set, about either primary, in turned axes. States are ICRF, about the mixture's centre.</summary>
internal sealed record MixtureChart
{
    public const int MostAtOneTime = 7;

    private readonly Vector6 origin;
    private readonly Primaries primaries;

    /// <param name="set">One of <see cref="Sets"/>.</param>
    /// <param name="body">The primary that the coordinates are about.</param>
    /// <param name="axes">The new axes as rows.</param>
    /// <param name="center">That of the mixture.</param>
    /// <param name="seen">The primaries, from the mixture's centre.</param>
    public MixtureChart(CoordinateSet set, Body body, Matrix3d axes, Body center, Primaries seen)
    {
        (Set, Body, Axes, origin) = (set, body, axes, body == center ? default : seen.Other);
        var other = new Vector6(axes * seen.Other.Position, axes * seen.Other.Velocity);
        primaries = body == center ? new(seen.CentralGM, seen.OtherGM, other) : new(seen.OtherGM, seen.CentralGM, -1 * other);
    }

    /// <summary>The sets that need no potential offset.</summary>
    public static IReadOnlyList<CoordinateSet> Sets { get; } =
        CoordinateSet.Several(["Cartesian", "Geqoe", "ModifiedEquinoctial", "Equinoctial"]);

    public CoordinateSet Set { get; }

    public Body Body { get; }

    public Matrix3d Axes { get; }

    public static MixtureChart Cartesian(Body center, Primaries seen) =>
        new(CoordinateSet.Cartesian, center, Matrix3d.Identity, center, seen);

    /// <summary>Cartesian, then the elements about each primary. The nominal's RTN axes keep q₁ and q₂ near zero.</summary>
    public static MixtureChart[] About(Vector6 nominal, Body center, Primaries seen) =>
    [
        Cartesian(center, seen),
        .. from body in new[] { center, center.OtherPrimary }
           where body == center || seen.OtherGM > 0
           let state = body == center ? nominal : nominal - seen.Other
           let axes = LocalAxes.AreDefinedAt(state) ? LocalAxes.Rtn.At(state) : Matrix3d.Identity
           from set in Sets.Skip(1)
           select new MixtureChart(set, body, axes, center, seen),
    ];

    /// <summary>Converts states in place, to NaN where the set does not exist.</summary>
    [MethodImpl(HotLoop)]
    public void FromCartesian<T>(Span<WideState<T>> states)
        where T : unmanaged, ILanes<T>
    {
        WideVector3<T> x = Axes.X, y = Axes.Y, z = Axes.Z;
        WideState<T> shift = -1 * origin;
        foreach (ref var state in states)
        {
            var moved = state + shift;
            var turned = new WideState<T>(
                x.Dot(moved.Position), y.Dot(moved.Position), z.Dot(moved.Position),
                x.Dot(moved.Velocity), y.Dot(moved.Velocity), z.Dot(moved.Velocity));
            state = Set.FromCartesian(turned, primaries, 0);
        }
    }

    /// <summary>NaN where the coordinates describe no state.</summary>
    public Vector6 ToCartesian(Vector6 coordinates) => ToCartesian<Scalar>(coordinates).Value();

    /// <inheritdoc cref="ToCartesian(Vector6)"/>
    [MethodImpl(HotLoop)]
    public WideState<T> ToCartesian<T>(in WideState<T> coordinates)
        where T : unmanaged, ILanes<T>
    {
        var turned = Set.ToCartesian(coordinates, primaries, 0);
        var (x, y, z) = Axes.Transposed;
        return origin + new WideState<T>(
            turned.Position.Dot(x), turned.Position.Dot(y), turned.Position.Dot(z),
            turned.Velocity.Dot(x), turned.Velocity.Dot(y), turned.Velocity.Dot(z));
    }

    /// <summary>The logarithm of the Cartesian volume in a unit volume of the coordinates, at a point.</summary>
    [MethodImpl(HotLoop)]
    public double LogVolume(in Vector6 coordinates)
    {
        if (Set == CoordinateSet.Cartesian)
            return 0;
        var ((first, p1, p2), (q1, q2, longitude)) = coordinates;
        double mu = primaries.CentralGM, tilt = 1 + q1 * q1 + q2 * q2;
        if (Set is MeanLongitudeSet)
            return Math.Log(4 * mu * mu / (3 * first * first * tilt * tilt));
        Lanes.SinCos<Scalar>(longitude, out var sin, out var cos);
        double pOverR = 1 + p1 * sin.Value + p2 * cos.Value;
        return Math.Log(2 * mu * Math.Sqrt(mu * first) / (pOverR * pOverR * tilt * tilt));
    }
}
