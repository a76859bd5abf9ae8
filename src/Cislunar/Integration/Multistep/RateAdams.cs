using System.Runtime.CompilerServices;
using Cislunar.Numerics;
using static Cislunar.Integration.Tiles;

namespace Cislunar.Integration;

/// <summary>Adams' method for six equations of the first order. To stay stable, it revises the rates at the corrected states.</summary>
internal sealed class RateAdams<T>(IRevisableEquations<T> equations, int samples, StepTolerance tolerance)
    : Adams<T, WideState<T>>(equations, samples, tolerance, Depth)
    where T : unmanaged, ILanes<T>
{
    /// <summary>With one more, stability and not the tolerance would set the steps.</summary>
    private const int Depth = 11;

    /// <summary>Makes a tolerance give about the final error that it gives in Cartesian equations.</summary>
    private const double ErrorWeight = 3;

    private readonly IRevisableEquations<T> equations = equations;
    private readonly WeightedSum<T> predictor = new(Depth + 1), corrector = new(Depth + 1);
    private readonly AlignedBuffer<WideState<T>> predicted = new(Vectors<T>()), predictedCartesian = new(Vectors<T>());
    private readonly AlignedBuffer<WideState<T>> endCartesian = new(WideStates.VectorsFor<T>(samples));

    public override ReadOnlySpan<WideState<T>> EndCartesian => endCartesian.Span[..Count];

    protected override void Start(ReadOnlySpan<WideState<T>> states, Span<WideState<T>> rates) => equations.Rates(states, rates);

    [MethodImpl(HotLoop)]
    protected override void Prepare()
    {
        Weigh(predictor, Weights.Predictor, 0);
        Weigh(corrector, Weights.Corrector, Weights.New);
    }

    [MethodImpl(HotLoop)]
    protected override double Advance(int first, double step)
    {
        Span<WideState<T>> origin = From(States[..Count], first), end = From(EndStates, first), rates = NewRates(first, end.Length);
        Span<WideState<T>> guess = predicted.Span[..end.Length];
        Span<WideState<T>> before = predictedCartesian.Span[..end.Length], after = endCartesian.Span.Slice(first, end.Length);
        Span<T> table = Past.From<T>(first);

        predictor.Apply(table, origin, step, guess);
        equations.Rates(guess, rates);
        equations.LastCartesian(before);
        corrector.Apply(table, origin, step, end);
        equations.Revise(guess, end, rates);
        equations.LastCartesian(after);
        equations.WrapAngles(end);

        double toError = ErrorWeight * Weights.Error / Weights.New;
        return LargestDistanceSquared(before, after) * toError * toError;
    }

    [MethodImpl(HotLoop)]
    protected override void StatesWithin(double share, int firstVector, Span<WideState<T>> result)
    {
        Weights.IntegrateTo(share);
        Weigh(corrector, Weights.Corrector, Weights.New);
        for (int first = 0; first < result.Length; first += Vectors<T>())
            corrector.Apply(Past.From<T>(firstVector + first), States[(firstVector + first)..], End - Clock.Time, From(result, first));
    }

    [MethodImpl(HotLoop)]
    private double LargestDistanceSquared(ReadOnlySpan<WideState<T>> before, ReadOnlySpan<WideState<T>> after)
    {
        var tolerance = Tolerance;
        T worst = 0;
        for (int i = 0; i < before.Length; i++)
            worst = Worse(worst, tolerance.DistanceSquared(before[i], after[i]));
        return Lanes.Largest(worst);
    }
}
