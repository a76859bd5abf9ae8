using System.Diagnostics;
using Cislunar.Uncertainty;

namespace Cislunar.Benchmarks;

/// <summary>
/// Runs work that is planned for many threads on one, and times both all of it and its longest chain. By Brent's bound, P threads
/// that are never idle while there is work then take at most (work − chain)/P + chain.
/// </summary>
internal sealed class CriticalPath() : Scheduler(Environment.ProcessorCount)
{
    /// <summary>The seconds so far, within the innermost index, that could have run beside others.</summary>
    private double beside;

    /// <summary>The work and the chain of the main pipeline over five seeds, in seconds. The best of four is warm and quiet.</summary>
    public static (double Work, double Chain) OfMainPipeline() => Enumerable.Range(0, 4).Select(_ =>
    {
        var meter = new CriticalPath();
        var control = new RunControl { Scheduler = meter };
        return meter.Time(() =>
        {
            var test = new HenzeZirklerTest(control: control);
            _ = MonteCarlo.Run(OrbitPresets.Get("ELFO"), new() { Seeds = [1, 2, 3, 4, 5] }, control).SelectMany(test.Test).Count();
        });
    }).MinBy(times => times.Chain / times.Work);

    public override void For(int count, Action<int> work, Action<double>? progress, CancellationToken cancellation)
    {
        double total = 0, longest = 0;
        for (int index = 0; index < count; index++)
        {
            var (own, chain) = Time(() => work(index));
            (total, longest) = (total + own, Math.Max(longest, chain));
        }
        beside += total - longest;
    }

    private (double Work, double Chain) Time(Action work)
    {
        (double outer, beside) = (beside, 0);
        long start = Stopwatch.GetTimestamp();
        work();
        double elapsed = Stopwatch.GetElapsedTime(start).TotalSeconds, chain = elapsed - beside;
        beside = outer;
        return (elapsed, chain);
    }
}
