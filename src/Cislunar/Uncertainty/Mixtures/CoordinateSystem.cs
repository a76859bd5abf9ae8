using System.Runtime.CompilerServices;
using Cislunar.Ephemerides;
using Cislunar.Numerics;
using Cislunar.Orbits;

namespace Cislunar.Uncertainty;

/// <summary>A component's coordinates: a set, about either primary, in rotated axes. States are ICRF, about the mixture's centre.</summary>
internal sealed record CoordinateSystem
{
    public const int MostAtOneTime = 7;

    private readonly Vector6 origin;
    private readonly Primaries primaries;

    /// <param name="set">One of <see cref="Sets"/>.</param>
    /// <param name="body">The primary that the coordinates are about.</param>
    /// <param name="axes">The new axes as rows.</param>
    /// <param name="center">That of the mixture.</param>
    /// <param name="bodies">The primaries, from the mixture's centre.</param>
    public CoordinateSystem(CoordinateSet set, Body body, Matrix3d axes, Body center, Primaries bodies)
    {
        (Set, Body, Axes, origin) = (set, body, axes, body == center ? default : bodies.Other);
        var other = new Vector6(axes * bodies.Other.Position, axes * bodies.Other.Velocity);
        primaries = body == center ? new(bodies.CentralGM, bodies.OtherGM, other) : new(bodies.OtherGM, bodies.CentralGM, -1 * other);
    }

    /// <summary>The sets that need no potential offset.</summary>
    public static IReadOnlyList<CoordinateSet> Sets { get; } =
        CoordinateSet.Several(["Cartesian", "Geqoe", "ModifiedEquinoctial", "Equinoctial"]);

    public CoordinateSet Set { get; }

    public Body Body { get; }

    public Matrix3d Axes { get; }

    public static CoordinateSystem Cartesian(Body center, Primaries bodies) =>
        new(CoordinateSet.Cartesian, center, Matrix3d.Identity, center, bodies);

    /// <summary>Cartesian, then the elements about each primary. The nominal's RTN axes keep q₁ and q₂ near zero.</summary>
    public static CoordinateSystem[] About(Vector6 nominal, Body center, Primaries bodies) =>
    [
        Cartesian(center, bodies),
        .. from body in new[] { center, center.OtherPrimary }
           where body == center || bodies.OtherGM > 0
           let state = body == center ? nominal : nominal - bodies.Other
           let axes = LocalAxes.AreDefinedAt(state) ? LocalAxes.Rtn.At(state) : Matrix3d.Identity
           from set in Sets.Skip(1)
           select new CoordinateSystem(set, body, axes, center, bodies),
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
            var rotated = new WideState<T>(
                x.Dot(moved.Position), y.Dot(moved.Position), z.Dot(moved.Position),
                x.Dot(moved.Velocity), y.Dot(moved.Velocity), z.Dot(moved.Velocity));
            state = Set.FromCartesian(rotated, primaries, 0);
        }
    }

    /// <summary>The coordinates of many states, on the vector path.</summary>
    public Vector6[] FromCartesian(Vector6[] states) => Lanes.Run(Lanes.WidestBits, new Conversion(this, states, toCartesian: false));

    /// <summary>The states of many points, on the vector path.</summary>
    public Vector6[] ToCartesian(Vector6[] points) => Lanes.Run(Lanes.WidestBits, new Conversion(this, points, toCartesian: true));

    /// <summary>NaN where the coordinates describe no state.</summary>
    public Vector6 ToCartesian(Vector6 coordinates) => ToCartesian<Scalar>(coordinates).Value();

    /// <inheritdoc cref="ToCartesian(Vector6)"/>
    [MethodImpl(HotLoop)]
    public WideState<T> ToCartesian<T>(in WideState<T> coordinates)
        where T : unmanaged, ILanes<T>
    {
        var rotated = Set.ToCartesian(coordinates, primaries, 0);
        var (x, y, z) = Axes.Transposed;
        return origin + new WideState<T>(
            rotated.Position.Dot(x), rotated.Position.Dot(y), rotated.Position.Dot(z),
            rotated.Velocity.Dot(x), rotated.Velocity.Dot(y), rotated.Velocity.Dot(z));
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

    private sealed class Conversion(CoordinateSystem system, Vector6[] points, bool toCartesian) : ILaneJob<Vector6[]>
    {
        [MethodImpl(HotLoop)]
        public Vector6[] Run<T>()
            where T : unmanaged, ILanes<T>
        {
            const int Tile = 64;
            Span<WideState<T>> wide = stackalloc WideState<T>[Tile / T.Count];
            var results = new Vector6[points.Length];
            for (int first = 0; first < points.Length; first += Tile)
            {
                int count = Math.Min(Tile, points.Length - first);
                var vectors = wide[..WideStates.VectorsFor<T>(count)];
                for (int lane = 0; lane < vectors.Length * T.Count; lane++)
                    vectors.SetSample(lane, points[first + Math.Min(lane, count - 1)]);
                if (toCartesian)
                {
                    foreach (ref var vector in vectors)
                        vector = system.ToCartesian(vector);
                }
                else
                {
                    system.FromCartesian(vectors);
                }
                for (int lane = 0; lane < count; lane++)
                    results[first + lane] = vectors.Sample(lane);
            }
            return results;
        }
    }
}
