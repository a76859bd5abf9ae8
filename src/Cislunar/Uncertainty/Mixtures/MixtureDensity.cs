using System.Runtime.CompilerServices;
using Cislunar.Numerics;
using Cislunar.Propagation;
using Cislunar.Statistics;

namespace Cislunar.Uncertainty;

/// <summary>Evaluates a mixture's density over Cartesian volume. Threads share it.</summary>
/// <remarks>
/// A component's term is zero where its set does not exist. So a thousandth of the density goes to a guard, a wide Cartesian Gaussian
/// about the nominal, which keeps every state possible. Nothing is drawn from the guard.
/// </remarks>
internal sealed class MixtureDensity
{
    public const double GuardWeight = 0.001;

    /// <summary>The logarithm of the standard normal density at its centre, in six dimensions.</summary>
    public static readonly double LogPeak = -3 * Math.Log(Math.Tau);

    private const double GuardWidth = 3;

    /// <summary>A term this many nats below the largest changes no digit that matters.</summary>
    private const double Negligible = 30;

    private const int ChunkRows = 256;

    /// <summary>Each coordinate system converts a state once, for all its components.</summary>
    private readonly (CoordinateSystem CoordinateSystem, (MixtureComponent Component, double LogPeak)[] Terms)[] systems;

    public MixtureDensity(GaussianMixture mixture)
    {
        var guard = new MixtureComponent(
            GuardWeight / (1 - GuardWeight),
            CoordinateSystem.Cartesian(mixture.Body, mixture.Bodies),
            mixture.NominalVector,
            [.. mixture.Spread.Root.Select(column => GuardWidth * column)]);
        systems =
        [
            .. from component in mixture.Components.Prepend(guard)
               let peak = Math.Log((1 - GuardWeight) * component.Weight) + LogPeak - Matrix6.LogDiagonal(component.Root)
               group (component, peak) by component.CoordinateSystem into terms
               select (terms.Key, terms.ToArray()),
        ];
    }

    public double LogAt(Vector6 state)
    {
        var job = new Evaluation(this, new(state.ToArray()), null, RunControl.Default);
        job.Evaluate<Scalar>(0, 1);
        return job.Logs[0];
    }

    /// <summary>The logarithm of the density at each state.</summary>
    /// <param name="cloud">The states.</param>
    /// <param name="control">Threads and cancellation.</param>
    /// <param name="residuals">
    /// If given, six columns for each state in the sigmas of one component, which is chosen by its share of the density there. For
    /// states from the mixture itself these are standard normal.
    /// </param>
    public double[] LogAt(Cloud cloud, RunControl control, double[]? residuals = null) =>
        Lanes.Run(Lanes.WidestBits, new Evaluation(this, cloud, residuals, control));

    /// <summary>The running sum of one state's terms, as a multiple of the largest.</summary>
    private struct Sum
    {
        public double Multiple, Uniform;
        public Vector6 Residual;
    }

    private sealed class Evaluation(MixtureDensity density, Cloud cloud, double[]? residuals, RunControl control) : ILaneJob<double[]>
    {
        public double[] Logs { get; } = new double[cloud.Count];

        public double[] Run<T>()
            where T : unmanaged, ILanes<T>
        {
            control.Unwatched.For(
                (cloud.Count + ChunkRows - 1) / ChunkRows,
                chunk => Evaluate<T>(chunk * ChunkRows, Math.Min(ChunkRows, cloud.Count - chunk * ChunkRows)));
            return Logs;
        }

        [MethodImpl(HotLoop)]
        public void Evaluate<T>(int firstRow, int rows)
            where T : unmanaged, ILanes<T>
        {
            int vectors = WideStates.VectorsFor<T>(rows);
            Span<WideState<T>> states = stackalloc WideState<T>[vectors];
            Span<T> largest = stackalloc T[vectors], volumes = stackalloc T[vectors];
            Span<Sum> sums = stackalloc Sum[vectors * T.Count];
            largest.Fill(double.MinValue);
            for (int i = 0; i < sums.Length; i++)
                sums[i] = new() { Uniform = StandardDraws.Uniform(StandardDraws.Philox(0, 0, (uint)(firstRow + i), 0, 0, 1).High) };

            foreach (var (system, terms) in density.systems)
            {
                states.ReadRows(cloud.Columns, firstRow, rows);
                system.FromCartesian(states);
                for (int i = 0; i < sums.Length; i++)
                    Lanes.At(ref volumes[i / T.Count], i % T.Count) = system.LogVolume(states.Sample(i));
                foreach (var (component, peak) in terms)
                    AddTerm(component, peak, states, volumes, largest, sums);
            }

            for (int i = 0; i < rows; i++)
            {
                Logs[firstRow + i] = Lanes.At(ref largest[i / T.Count], i % T.Count) + Math.Log(Math.Max(1, sums[i].Multiple));
                for (int k = 0; k < 6 && residuals is not null; k++)
                    residuals[k * cloud.Count + firstRow + i] = sums[i].Residual[k];
            }
        }

        [MethodImpl(HotLoop)]
        private static void AddTerm<T>(
            MixtureComponent component, double peak, Span<WideState<T>> states, Span<T> volumes, Span<T> largest, Span<Sum> sums)
            where T : unmanaged, ILanes<T>
        {
            // The mean, then the columns of the root, negated below the diagonal and inverted on it.
            Span<double> m = stackalloc double[42];
            for (int k = 0; k < 6; k++)
            {
                m[36 + k] = component.Vector[k];
                for (int row = k; row < 6; row++)
                    m[6 * k + row] = row == k ? 1 / component.Root[k][k] : -component.Root[k][row];
            }
            bool endsInAngle = component.CoordinateSystem.Set.EndsInAngle;
            for (int v = 0; v < states.Length; v++)
            {
                var (y0, y1, y2, y3, y4, y5) = states[v];
                T z0 = (y0 - m[36]) * m[0];
                T z1 = T.MultiplyAdd(z0, m[1], y1 - m[37]) * m[7];
                T z2 = (y2 - m[38] + z0 * m[2] + z1 * m[8]) * m[14];
                T z3 = (y3 - m[39] + z0 * m[3] + z1 * m[9] + z2 * m[15]) * m[21];
                T z4 = (y4 - m[40] + z0 * m[4] + z1 * m[10] + z2 * m[16] + z3 * m[22]) * m[28];
                T z5 = y5 - m[41] + z0 * m[5] + z1 * m[11] + z2 * m[17] + z3 * m[23] + z4 * m[29];

                // The other five fix the longitude closely, so wrapping what they leave holds even for a cloud of many turns.
                z5 = (endsInAngle ? Lanes.WrapAngle(z5) : z5) * m[35];
                var term = peak - volumes[v] - 0.5 * (z0 * z0 + z1 * z1 + z2 * z2 + z3 * z3 + z4 * z4 + z5 * z5);
                if (T.Bits(T.Less(largest[v] - Negligible, term)) is not 0 and int lanes)
                    Accumulate(lanes, term, new(z0, z1, z2, z3, z4, z5), ref largest[v], sums.Slice(v * T.Count, T.Count));
            }
        }

        /// <summary>A term takes over the residual with a chance of its share of the sum so far, by one reused number.</summary>
        [MethodImpl(HotLoop)]
        private static void Accumulate<T>(int lanes, T terms, in WideState<T> residual, ref T largest, Span<Sum> sums)
            where T : unmanaged, ILanes<T>
        {
            for (; lanes != 0; lanes &= lanes - 1)
            {
                int lane = int.TrailingZeroCount(lanes);
                ref var sum = ref sums[lane];
                double excess = Lanes.At(ref terms, lane) - Lanes.At(ref largest, lane), ratio = Math.Exp(-Math.Abs(excess));
                if (excess > 0)
                    (Lanes.At(ref largest, lane), sum.Multiple, ratio) = (Lanes.At(ref terms, lane), sum.Multiple * ratio, 1);
                double share = ratio / (sum.Multiple += ratio);
                if (sum.Uniform < share || share == 1)
                    (sum.Residual, sum.Uniform) = (new ReadOnlySpan<WideState<T>>(in residual).Sample(lane), sum.Uniform / share);
                else
                    sum.Uniform = (sum.Uniform - share) / (1 - share);
            }
        }
    }
}
