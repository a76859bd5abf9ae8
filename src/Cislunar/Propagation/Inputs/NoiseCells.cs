using Cislunar.Time;

namespace Cislunar.Propagation;

/// <summary>
/// White noise in the acceleration, cut into cells of time. In a cell of length h it is (q/√h) (z₁ + √3 (2u − 1) z₂) on each axis at the
/// fraction u, which gives free flight its exact covariance at the cell's end. Times are seconds from the start.
/// </summary>
/// <remarks>A cell's length follows from the nominal state at its start, so it depends on no span, output, step or lane.</remarks>
/// <param name="origin">The epoch of the start.</param>
/// <param name="strength">q, in km/s^1.5.</param>
/// <param name="end">That of the timeline, for its direction.</param>
internal sealed class NoiseCells(Epoch origin, double strength, double end)
{
    /// <summary>Cells are whole multiples of this, so that rounding in the nominal state moves none.</summary>
    private const double Shortest = 300;

    /// <summary>
    /// Inside a cell, up to h/12 seconds' worth of the velocity's variance is missing. These shares of the elapsed time keep that under
    /// 2% after the first hour: in free flight, and once the orbit has turned half of the variance into position.
    /// </summary>
    private const double ShareInFreeFlight = 1.0 / 6, ShareInOrbit = 1.0 / 10, FirstHour = 3600;

    /// <summary>Of the time in which the nominal state moves or falls its own distance from a body.</summary>
    private const double ShareOfPassing = 0.5;

    /// <summary>Without their sign.</summary>
    private readonly List<double> edges = [0];

    /// <summary>Adds the cells that start by a time.</summary>
    public void Extend(double time, Func<double, double> passingTimeAt)
    {
        while (edges[^1] is var last && last <= Math.Abs(time))
        {
            double turn = ShareOfPassing * passingTimeAt(Math.CopySign(last, end));
            double longest = Math.Min(turn, Math.Max(last, FirstHour) * (last < turn ? ShareInFreeFlight : ShareInOrbit));
            edges.Add(last + Shortest * Math.Max(1, Math.Floor(longest / Shortest + 1e-9)));
        }
    }

    /// <summary>The cell of the step from a time, with the inputs that give its mean and its slope.</summary>
    public (double From, double To, RandomInput Mean, RandomInput Slope) At(double time)
    {
        int found = edges.BinarySearch(Math.Abs(time)), cell = found < 0 ? ~found - 1 : found;
        double from = Math.CopySign(edges[cell], end), to = Math.CopySign(edges[cell + 1], end);
        double sigma = strength / Math.Sqrt(Math.Abs(to - from));

        // Keyed by its millisecond, so that a run which goes on from the samples of another does not repeat their noise.
        long key = 2 * (long)(origin.AddSeconds(Math.Min(from, to)).NanosecondsSince(default) / 1_000_000);
        var mean = new RandomInput(RandomInputKind.Noise, key, new(sigma, sigma, sigma));
        return (from, to, mean, mean with { Key = key + 1 });
    }
}
