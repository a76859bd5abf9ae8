namespace Cislunar.Numerics;

/// <summary>Polynomials through a few states. The times must be distinct, and keep most digits when counted from one nearby.</summary>
internal static class Interpolation
{
    /// <summary>The most states in one polynomial. Past this, rounding between the nodes outweighs anything gained.</summary>
    public const int MostNodes = 64;

    /// <summary>Each of the six components on its own. Through n states the degree is n - 1.</summary>
    public static Vector6 Lagrange(ReadOnlySpan<double> times, ReadOnlySpan<Vector6> states, double time)
    {
        // The weights sum to one, so working from a middle state keeps a large constant out of the rounding.
        Vector6 middle = states[states.Length / 2], sum = default;
        for (int i = 0; i < times.Length; i++)
        {
            if (times[i] == time)
                return states[i];
            sum += Basis(times, i, time).Value * (states[i] - middle);
        }
        return middle + sum;
    }

    /// <summary>The curve that matches every position and velocity, and its derivative. Through n states the degree is 2n - 1.</summary>
    public static Vector6 Hermite(ReadOnlySpan<double> times, ReadOnlySpan<Vector6> states, double time)
    {
        Vector3d middle = states[states.Length / 2].Position, position = default, velocity = default;
        for (int i = 0; i < times.Length; i++)
        {
            if (times[i] == time)
                return states[i];

            // Each node adds a line times the square of its basis polynomial. The line's slope cancels that of the square at the node.
            var (basis, basisRate) = Basis(times, i, time);
            var offset = states[i].Position - middle;
            var slope = states[i].Velocity - 2 * Basis(times, i, times[i]).Rate * offset;
            var line = offset + (time - times[i]) * slope;
            position += basis * basis * line;
            velocity += basis * basis * slope + 2 * basis * basisRate * line;
        }
        return new(middle + position, velocity);
    }

    /// <summary>The polynomial that is one at a node and zero at all the others.</summary>
    private static (double Value, double Rate) Basis(ReadOnlySpan<double> times, int node, double time)
    {
        double value = 1, rate = 0;
        for (int other = 0; other < times.Length; other++)
        {
            if (other == node)
                continue;
            double gap = times[node] - times[other], factor = (time - times[other]) / gap;
            (value, rate) = (value * factor, rate * factor + value / gap);
        }
        return (value, rate);
    }
}
