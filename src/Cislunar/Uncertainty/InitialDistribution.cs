using System.Runtime.CompilerServices;
using Cislunar.Frames;
using Cislunar.Numerics;
using Cislunar.Orbits;
using Cislunar.Statistics;

namespace Cislunar.Uncertainty;

/// <summary>The samples that a run starts from.</summary>
/// <param name="Count">How many.</param>
/// <param name="Seed">Null where they were given and not drawn.</param>
/// <param name="IsFlat">Whether they span fewer than six dimensions.</param>
/// <param name="Sample">The Cartesian state in ICRF axes for an index. Threads share it.</param>
/// <param name="StateOf">The same for any six standard draws, with NaN where they give no state. Null for given samples.</param>
internal sealed record InitialDistribution(int Count, int? Seed, bool IsFlat, Func<int, Vector6> Sample, Func<Vector6, Vector6>? StateOf = null)
{
    /// <summary>Draws from a distribution that is Gaussian in some coordinate set.</summary>
    public static InitialDistribution Drawn(
        CoordinateSet set, Vector6 mean, Covariance covariance, Primaries primaries, double offset, int count, int seed)
    {
        RequireCount(count);
        Vector6[] root = [.. covariance.Root];
        bool flat = Enumerable.Range(0, 6).Any(k => root[k][k] <= 1e-14 * Math.Sqrt(covariance[k, k]));
        return new(count, seed, flat, Sample, StateOf);

        Vector6 Sample(int index) => StateOf(StandardDraws.Sample(seed, index)) is { IsFinite: true } state
            ? state
            : throw new CislunarException(
                "SampleOutsideDomain",
                $"A sample drawn in {set} describes no state, since the set needs {set.Needs}. "
                + "Give a smaller covariance, or a Cartesian one.");

        [MethodImpl(HotLoop)]
        Vector6 StateOf(Vector6 draw)
        {
            Vector6 error = default;
            for (int k = 0; k < 6; k++)
                error += draw[k] * root[k];
            return set.ToCartesian(mean + error, primaries, offset);
        }
    }

    /// <summary>Rows about a state's centre and in its frame.</summary>
    public static InitialDistribution Given(double[,] rows, OrbitState like)
    {
        if (rows.GetLength(1) != 6)
        {
            throw new CislunarException(
                "InvalidSample", Invariant($"The initial sample has {rows.GetLength(1)} columns. Give X, Y, Z, VX, VY, VZ."));
        }

        RequireCount(rows.GetLength(0));
        var axes = ReferenceFrame.Named(like.Frame).At(like.Epoch);
        var states = new Vector6[rows.GetLength(0)];
        for (int row = 0; row < states.Length; row++)
        {
            states[row] = axes.ToIcrf(new(rows[row, 0], rows[row, 1], rows[row, 2], rows[row, 3], rows[row, 4], rows[row, 5]));
            if (!states[row].IsFinite)
                throw new CislunarException("NonFiniteSample", Invariant($"Row {row + 1} of the initial sample is not finite. Remove it."));
        }
        return new(states.Length, null, AreFlat(states), index => states[index]);
    }

    private static bool AreFlat(Vector6[] states)
    {
        double[] columns = [.. Enumerable.Range(0, 6).SelectMany(k => states.Select(state => state[k]))];
        try
        {
            if (states.Length > 6)
                Whitening.Apply(new(columns, states.Length, 6), RunControl.Default);
            return false;
        }
        catch (CislunarException singular) when (singular.Id == "SingularSample")
        {
            return true;
        }
    }

    private static void RequireCount(int count)
    {
        if (count < 1)
            throw new CislunarException("TooFewSamples", Invariant($"A run of {count} samples is empty. Give 1 or more."));
        Limits.Require(count, Limits.Samples, "samples", "Use fewer, with several seeds.");
    }
}
