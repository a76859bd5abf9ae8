using Cislunar.Ephemerides;
using Cislunar.Frames;
using Cislunar.Numerics;

namespace Cislunar.Files;

/// <summary>Two-body motion through one state, against which the rows of a table are judged. With no mass it is a straight line.</summary>
internal readonly record struct Conic(Vector6 Start, double GM)
{
    private const int MostIterations = 40;

    public static Conic Through(OrbitState state) => new(state.Vector, Body.Find(state.Center)?.GM ?? 0);

    /// <summary>By the universal anomaly and Laguerre's method. It is not finite where there is no such motion.</summary>
    public Vector6 After(double seconds)
    {
        var (position, velocity) = Start;
        if (GM == 0 || position.Length == 0)
            return new(position + seconds * velocity, velocity);

        double root = Math.Sqrt(GM), start = position.Length, sigma = position.Dot(velocity) / root;
        double alpha = 2 / start - velocity.LengthSquared / GM, chi = root * seconds * Math.Max(alpha, 0);
        for (int i = 0; i < MostIterations; i++)
        {
            var (u0, u1, u2, u3) = Universal(alpha, chi);
            double miss = start * u1 + sigma * u2 + u3 - root * seconds, radius = start * u0 + sigma * u1 + u2;
            double bend = sigma * u0 + (1 - alpha * start) * u1;
            double change = 5 * miss / (radius + Math.Sqrt(Math.Abs(16 * radius * radius - 20 * miss * bend)));
            if (Math.Abs(change) <= 1e-13 * Math.Abs(chi))
            {
                return new(
                    (1 - u2 / start) * position + (start * u1 + sigma * u2) / root * velocity,
                    -root * u1 / (radius * start) * position + (1 - u2 / radius) * velocity);
            }
            chi -= change;
        }
        return double.NaN * Start;
    }

    /// <summary>Battin's U₀ to U₃, from Stumpff's functions. Those cancel near zero, and so are summed there.</summary>
    private static (double, double, double, double) Universal(double alpha, double chi)
    {
        double z = alpha * chi * chi, angle = Math.Sqrt(Math.Abs(z));
        var (c2, c3) = z switch
        {
            > 0.01 => ((1 - Math.Cos(angle)) / z, (angle - Math.Sin(angle)) / (z * angle)),
            < -0.01 => ((1 - Math.Cosh(angle)) / z, (angle - Math.Sinh(angle)) / (z * angle)),
            _ => ((1 - z / 12 * (1 - z / 30 * (1 - z / 56 * (1 - z / 90)))) / 2, (1 - z / 20 * (1 - z / 42 * (1 - z / 72))) / 6),
        };
        return (1 - z * c2, chi * (1 - z * c3), chi * chi * c2, chi * chi * chi * c3);
    }
}
