using Cislunar.Orbits;
using Cislunar.Statistics;
using Cislunar.Uncertainty;

namespace Cislunar.PowerShell;

/// <summary>
/// Runs a tiny study on a spare core after the first import. The engine is then compiled while PowerShell reads the next command,
/// and not in the first run, where every other core would wait for it.
/// </summary>
internal static class JitWarmUp
{
    /// <summary>The fewest that are tested in floats, as a real run is.</summary>
    private const int Samples = FloatPolicy.FewestRows;

    private static int started;

    public static void Start()
    {
        if (Environment.ProcessorCount > 1 && Interlocked.Exchange(ref started, 1) == 0)
            _ = Task.Run(Compile);
    }

    /// <summary>It stops short of the p-value, which would load a library.</summary>
    private static void Compile()
    {
        var oneThread = new RunControl { ThrottleLimit = 1 };
        var options = new MonteCarloOptions { SampleCount = Samples, Propagation = new() { Duration = TimeSpan.FromHours(1), Steps = 2 } };
        var ensemble = MonteCarlo.Run(OrbitPresets.Get("ELFO"), options, oneThread).Last();
        double[] columns = new double[6 * Samples];
        ensemble.TryConvert(CoordinateSet.MGeqoe, columns, oneThread);
        HenzeZirklerStatistic.Compute(columns, Samples, 6, oneThread);
    }
}
