using System.Runtime.CompilerServices;
using Cislunar.Numerics;

namespace Cislunar.Propagation;

/// <summary>Adams' method for six equations of the first order. To stay stable, it revises the rates at the corrected states.</summary>
internal sealed class RateAdams<T>(IRevisableEquations<T> equations, int samples, StepTolerance tolerance)
    : Adams<T, WideState<T>>(equations, samples, tolerance, depth: 11)
    where T : unmanaged, ILanes<T>
{
    /// <summary>An estimated error in the elements costs about this share of the final miss that it would in Cartesian equations.</summary>
    private const double ErrorWeight = 0.5;

    private readonly IRevisableEquations<T> equations = equations;
    private readonly AlignedBuffer<WideState<T>> predicted = new(Tiles.Vectors<T>()), predictedCartesian = new(Tiles.Vectors<T>());
    private readonly AlignedBuffer<WideState<T>> gains = new(Tiles.Vectors<T>()), newRates = new(Tiles.Vectors<T>());
    private readonly AlignedBuffer<WideState<T>> endCartesian = new(WideStates.VectorsFor<T>(samples));

    public override ReadOnlySpan<WideState<T>> EndCartesian => endCartesian.Span[..Count];

    protected override void Start(ReadOnlySpan<WideState<T>> states, Span<WideState<T>> rates)
    {
        equations.Rates(states, newRates.Span[..states.Length]);
        for (int i = 0; i < states.Length; i++)
            rates[i * Past.Slots + Past.Spare] = newRates.Span[i];
    }

    protected override void Prepare(double step) => Weigh(Weights.Predictor, step, Weights.Corrector, step, Weights.Extrapolation);

    [MethodImpl(HotLoop)]
    protected override double Advance(int first, double step)
    {
        Span<WideState<T>> origin = Tiles.From(States[..Count], first), end = Tiles.From(EndStates, first), rates = RatesFrom(first);
        Span<WideState<T>> guess = predicted.Span[..end.Length], found = newRates.Span[..end.Length], gained = gains.Span;
        Span<WideState<T>> before = predictedCartesian.Span[..end.Length], after = endCartesian.Span.Slice(first, end.Length);

        Predict(origin, rates);
        equations.Rates(guess, found);
        equations.LastCartesian(before);
        T weight = step * Weights.New;
        for (int i = 0; i < end.Length; i++)
            end[i] = origin[i] + gained[i].Plus(weight, found[i]);
        equations.Revise(guess, end, found);
        equations.LastCartesian(after);
        equations.WrapAngles(end);

        var tolerance = Tolerance;
        T worst = 0;
        for (int i = 0, slots = Past.Slots, spare = Past.Spare; i < end.Length; i++)
        {
            rates[i * slots + spare] = new(found[i].Position, found[i].Velocity);
            worst = Worse(worst, tolerance.DistanceSquared(before[i], after[i]));
        }
        double share = ErrorWeight * Weights.Error / Weights.New;
        return Lanes.Largest(worst) * share * share;
    }

    [MethodImpl(HotLoop)]
    protected override void StatesWithin(double share, int firstVector, Span<WideState<T>> result)
    {
        double step = End - Clock.Time;
        Weights.IntegrateTo(share);
        Prepare(step);

        T weight = step * Weights.New;
        Span<WideState<T>> origin = States.Slice(firstVector, result.Length), rates = RatesFrom(firstVector);
        var terms = Terms;
        for (int i = 0, slots = Past.Slots, spare = Past.Spare; i < result.Length; i++)
        {
            WideState<T> gain = default;
            ref var own = ref rates[i * slots];
            foreach (ref readonly var term in terms)
                gain = gain.Plus(term.Second, Unsafe.AddByteOffset(ref own, term.ByteOffset));
            result[i] = origin[i] + gain.Plus(weight, rates[i * slots + spare]);
        }
    }

    /// <summary>All that the past says: the predicted states, and its part of the corrected gain.</summary>
    [MethodImpl(HotLoop)]
    private void Predict(ReadOnlySpan<WideState<T>> origin, Span<WideState<T>> rates)
    {
        Span<WideState<T>> guess = predicted.Span, gained = gains.Span;
        var terms = Terms;
        for (int i = 0, slots = Past.Slots; i < origin.Length; i++)
        {
            ref var own = ref rates[i * slots];
            Sum(terms, own.Position, out var firstMoves, out var firstGains);
            Sum(terms, own.Velocity, out var lastMoves, out var lastGains);
            guess[i] = origin[i] + new WideState<T>(firstMoves, lastMoves);
            gained[i] = new(firstGains, lastGains);
        }
    }
}
