using Cislunar.Ephemerides;
using Cislunar.Numerics;

namespace Cislunar.Estimation;

/// <summary>Two directions leave the range and its rate unknown. These states cover the values that an object may have.</summary>
internal static class InitialOrbits
{
    /// <summary>In km. Each range is the one before times a factor.</summary>
    private const double Nearest = 1000, Farthest = 1e7, Factor = 1.45;

    /// <summary>The Moon holds an object up to about this far from it, in km.</summary>
    private const double HillRadius = 80_000;

    /// <summary>The greatest speed far from the Earth that is tried, in km/s. A fit may go on from there to more.</summary>
    private const double FastestFlyby = 15;

    /// <summary>Range rates, as shares of the circular speed.</summary>
    private static readonly double[] Rates = [0, -0.4, 0.4, -0.8, 0.8, -1.25, 1.25];

    /// <summary>Places along a line of sight that passes the Moon, in units of the distance by which it misses.</summary>
    private static readonly double[] PastTheMoon = [0, -0.6, 0.6, -1.5, 1.5, -4, 4];

    /// <summary>States at the time of one row that pass near another.</summary>
    public static IEnumerable<Vector6> Through(Measurement first, Measurement second)
    {
        Vector6 moon = first.Observer.StateOf(Body.Moon), toMoon = first.Observer.Topocentric(moon);
        var direction = first.Plane.Center;
        for (double range = Nearest; range < Farthest; range *= Factor)
        {
            double speed = Math.Sqrt(Body.Earth.GM / (first.Observer.State.Position + range * direction).Length);
            foreach (var state in AtRange(first, second, range, -direction.Dot(first.Observer.State.Velocity), speed))
                yield return state;
        }

        double closestRange = direction.Dot(toMoon.Position), miss = direction.Cross(toMoon.Position).Length;
        foreach (double along in closestRange > 0 && miss < HillRadius ? PastTheMoon.Select(share => share * miss) : [])
        {
            double speed = Math.Sqrt(Body.Moon.GM / Math.Max(double.Hypot(along, miss), Body.Moon.Radius));
            foreach (var state in AtRange(first, second, closestRange + along, direction.Dot(toMoon.Velocity), speed))
                yield return state;
        }
    }

    private static IEnumerable<Vector6> AtRange(Measurement first, Measurement second, double range, double middleRate, double speed)
    {
        double seconds = second.Time - first.Time;
        foreach (double later in Rates.Select(share => range + (middleRate + share * speed) * seconds).Where(later => later > 0))
        {
            Vector3d from = PositionAt(first, range), to = PositionAt(second, later);

            // This is exact for an acceleration that changes evenly on the way.
            var velocity = (to - from) / seconds - seconds / 6 * (2 * Gravity(first, from) + Gravity(second, to));
            if (velocity.LengthSquared < FastestFlyby * FastestFlyby + 2 * Body.Earth.GM / from.Length)
                yield return first.Observer.Geocentric(new(range * first.Plane.Center, velocity - first.Observer.State.Velocity));
        }
    }

    private static Vector3d PositionAt(Measurement row, double range) => row.Observer.State.Position + range * row.Plane.Center;

    private static Vector3d Gravity(Measurement row, Vector3d position)
    {
        static Vector3d Toward(Vector3d body) => body / Math.Pow(body.Length, 3);
        var moon = row.Observer.StateOf(Body.Moon).Position;
        return Body.Earth.GM * Toward(-position) + Body.Moon.GM * (Toward(moon - position) - Toward(moon));
    }
}
