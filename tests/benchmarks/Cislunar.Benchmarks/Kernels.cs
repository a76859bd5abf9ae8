using System.Diagnostics;
using Cislunar.Coordinates;
using Cislunar.Ephemerides;
using Cislunar.Forces;
using Cislunar.Integration;
using Cislunar.Numerics;
using Cislunar.Propagation;
using Cislunar.Statistics;
using Cislunar.Uncertainty;

namespace Cislunar.Benchmarks;

/// <summary>Times each inner loop back to back with the arithmetic that bounds it, so that both see the same machine.</summary>
internal sealed class Kernels : ILaneJob<IEnumerable<string>>
{
    private const int Rounds = 301, Repeats = 1000, Points = 2048;

    public IEnumerable<string> Run<T>()
        where T : unmanaged, ILanes<T>
    {
        int vectors = Tiles.Vectors<T>();
        Action multiplyAdds = () => ArithmeticLimits<T>.MultiplyAdds(0.3), roots = () => ArithmeticLimits<T>.RootsAndQuotients(0.3);

        // Six multiply-adds for the distance and five for the power, on twice as many lanes, since they are floats.
        var white = new SampleMatrix(StandardDraws.Columns(1, Points, RunControl.Default), Points, 6);
        var oneThread = new RunControl { ThrottleLimit = 1 };
        yield return Compare<T>(
            "Pair sum", () =>
                new PairSum(Lanes.WidestBits, true).Compute(white, 4, oneThread), 11.0 * Points * Points / 2 / (2 * T.Count), multiplyAdds);

        // A corrector's sum, with its table in the first-level cache. A step's first sum waits for the second level instead.
        const int Terms = 12;
        var corrector = new WeightedSum<T>([.. Enumerable.Repeat(0.1, Terms)], 6 * vectors);
        AlignedBuffer<T> table = new(6 * vectors * Terms);
        AlignedBuffer<WideState<T>> origin = new(vectors), sum = new(vectors);
        var weigh = Repeat(() => corrector.Apply(table.Span, origin.Span, 1, sum.Span));
        yield return Compare<T>("Weighted sum", weigh, 6.0 * (Terms + 1) * vectors * Repeats, multiplyAdds);

        var orbit = OrbitPresets.Get("ELFO");
        var field = new ForceField<T>(ForceModel.Default, Body.Moon, orbit.Epoch);
        field.MoveTo(0);
        AlignedBuffer<WideVector3<T>> positions = new(vectors), accelerations = new(vectors);
        positions.Span.Fill(orbit.Vector.Position);
        var cartesian = new CartesianEquations<T>(field, new(), new());
        yield return Compare<T>(
            "Cartesian forces", Repeat(() => cartesian.Accelerations(positions.Span, accelerations.Span)), 3 * vectors * Repeats, roots);

        // Four roots and five quotients, of which one has no root to pair with and is left out of the limit.
        AlignedBuffer<WideState<T>> states = new(vectors), rates = new(vectors);
        states.Span.Fill(MGeqoeState.From(orbit, 1.3).Vector);
        var elements = new ElementEquations<T>(field, new(), 1.3, new());
        yield return Compare<T>("Element equations", Repeat(() => elements.Rates(states.Span, rates.Span)), 4 * vectors * Repeats, roots);
    }

    private static Action Repeat(Action work) => () =>
    {
        for (int i = 0; i < Repeats; i++)
            work();
    };

    private static string Compare<T>(string name, Action kernel, double operations, Action limit)
        where T : unmanaged, ILanes<T>
    {
        double[] shares =
            [.. Enumerable.Range(0, Rounds).Select(_ => Time(limit) * operations / ArithmeticLimits<T>.Operations / Time(kernel)).Order()];
        return $"{name,-20} {shares[Rounds / 2]:P0} of its limit";
    }

    private static double Time(Action work)
    {
        long start = Stopwatch.GetTimestamp();
        work();
        return Stopwatch.GetTimestamp() - start;
    }
}
