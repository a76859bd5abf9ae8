using System.Runtime.CompilerServices;
using Cislunar.Numerics;

namespace Cislunar.Conjunctions;

/// <summary>The relative state of two curved clouds as one Cartesian Gaussian, linearized where they overlap most (Hall, 2021).</summary>
/// <remarks>That is at the shortest vector z of both objects' twelve standard draws that puts them in one place.</remarks>
internal sealed class Overlap
{
    private const int MostIterations = 40;

    public Overlap(Vector6 mean, Vector6[] root) => (Mean, Root) = (mean, root);

    public Vector6 Mean { get; }

    /// <summary>The columns of the lower Cholesky factor, whose 3×3 blocks are [a 0; b c].</summary>
    public Vector6[] Root { get; }

    /// <summary>False if z was not found, and this is only the linearization about the means.</summary>
    public bool IsSettled { get; private set; }

    /// <summary>The length of z.</summary>
    public double Sigmas => Whiten(Mean.Position).Length;

    /// <summary>The mean relative velocity of objects that are in one place.</summary>
    public Vector3d Velocity => Mean.Velocity - VelocityOf(Whiten(Mean.Position));

    /// <summary>The root of the sum of that velocity's variances.</summary>
    public double VelocitySigma => Math.Sqrt(Root[3..].Sum(column => column.Velocity.LengthSquared));

    /// <param name="first">The primary's cloud.</param>
    /// <param name="second">The secondary's.</param>
    /// <param name="offset">The relative position to linearize at.</param>
    public static Overlap At(CurvilinearGaussian first, CurvilinearGaussian second, Vector3d offset = default) =>
        Solve(_ => (first, second), offset, null);

    /// <summary>At the time within a window when z is shortest, searching from zero. It suits a brief pass.</summary>
    public static Overlap AtBestTime(Component first, Component second, (double From, double To) window) =>
        Solve(time => (first.At(time), second.At(time)), default, window);

    /// <summary>Of the relative position, but for a constant.</summary>
    public double LogDensity(Vector3d position) =>
        -Whiten(position - Mean.Position).LengthSquared / 2 - Math.Log(Root[0][0] * Root[1][1] * Root[2][2]);

    /// <summary>a⁻¹ times a vector.</summary>
    [MethodImpl(AggressiveInlining)]
    public Vector3d Whiten(Vector3d vector)
    {
        Vector3d one = Root[0].Position, two = Root[1].Position;
        double x = vector.X / one.X, y = (vector.Y - one.Y * x) / two.Y;
        return new(x, y, (vector.Z - one.Z * x - two.Z * y) / Root[2].Position.Z);
    }

    /// <summary>b times a whitened offset in position, which gives the offset in velocity that goes with it.</summary>
    [MethodImpl(AggressiveInlining)]
    public Vector3d VelocityOf(Vector3d white) => white.X * Root[0].Velocity + white.Y * Root[1].Velocity + white.Z * Root[2].Velocity;

    [MethodImpl(HotLoop)]
    private static Overlap Solve(
        Func<double, (CurvilinearGaussian, CurvilinearGaussian)> clouds, Vector3d offset, (double From, double To)? window)
    {
        var (columns, z, steps) = (new Vector6[12], new double[12], new double[12]);
        double time = 0, relaxation = 1;
        Overlap? aboutMeans = null;
        for (int iteration = 0; iteration < MostIterations; iteration++)
        {
            var (first, second) = clouds(time);
            var relative = second.Linearize(z.AsSpan(6), columns.AsSpan(6)) - first.Linearize(z.AsSpan(..6), columns.AsSpan(..6));
            var mean = relative;
            for (int k = 0; k < 12; k++)
                mean -= z[k] * (columns[k] = k < 6 ? -1 * columns[k] : columns[k]);
            var overlap = new Overlap(mean, MatrixRoot.Triangularize(columns));
            aboutMeans ??= overlap;

            Vector3d miss = overlap.Whiten(mean.Position - offset), rate = overlap.Whiten(relative.Velocity);
            double wait = window is var (from, to) ? Math.Clamp(time - miss.Dot(rate) / rate.LengthSquared, from, to) - time : 0;
            miss += wait * rate;
            double length = 0, turn = 0, change = 0;
            for (int k = 0; k < 12; k++)
            {
                double step = -overlap.Whiten(columns[k].Position).Dot(miss) - z[k], difference = step - steps[k];
                (length, turn, change) = (length + step * step, turn + steps[k] * difference, change + difference * difference);
                steps[k] = step;
            }

            // Rounding keeps a very thin cloud from settling, and clouds that lie side by side settle slowly. So the demand eases.
            double moved = Math.Sqrt(length) + Math.Abs(wait) * rate.Length;
            if (!double.IsFinite(moved))
                break;
            if (moved < (iteration < 6 ? 1e-5 : iteration < 15 ? 1e-3 : 0.03) * (1 + miss.Length))
            {
                overlap.IsSettled = true;
                return overlap;
            }

            // Far out in a sharply curved cloud, full steps overshoot. Aitken's rule damps them.
            if (iteration > 2 && change > 0)
                relaxation = Math.Clamp(-relaxation * turn / change, 0.05, 1);
            for (int k = 0; k < 12; k++)
                z[k] += relaxation * steps[k];
            time += relaxation * wait;
        }
        return aboutMeans!;
    }
}
