using System.Runtime.CompilerServices;
using Cislunar.Numerics;

namespace Cislunar.Propagation;

/// <summary>
/// Adams' method for positional equations, in Falkner's form: the accelerations are integrated once for the velocity and twice for
/// the position. A step evaluates them once, at the predicted position.
/// </summary>
internal sealed class AccelerationAdams<T>(IPositionalEquations<T> equations, int samples, StepTolerance tolerance)
    : Adams<T, WideVector3<T>>(equations, samples, tolerance, depth: 12)
    where T : unmanaged, ILanes<T>
{
    private readonly IPositionalEquations<T> equations = equations;
    private readonly AlignedBuffer<WideVector3<T>> positions = new(Tiles.Vectors<T>()), gains = new(Tiles.Vectors<T>());
    private readonly AlignedBuffer<WideVector3<T>> expected = new(Tiles.Vectors<T>()), accelerations = new(Tiles.Vectors<T>());

    public override ReadOnlySpan<WideState<T>> EndCartesian => EndStates;

    protected override void Start(ReadOnlySpan<WideState<T>> states, Span<WideVector3<T>> rates)
    {
        for (int i = 0; i < states.Length; i++)
            positions.Span[i] = states[i].Position;
        equations.Accelerations(positions.Span[..states.Length], accelerations.Span[..states.Length]);
        for (int i = 0; i < states.Length; i++)
            rates[i * Past.Slots + Past.Spare] = accelerations.Span[i];
    }

    protected override void Prepare(double step) =>
        Weigh(Weights.SecondPredictor, step * step, Weights.Corrector, step, Weights.Extrapolation);

    [MethodImpl(HotLoop)]
    protected override double Advance(int first, double step)
    {
        Span<WideState<T>> origin = Tiles.From(States[..Count], first), end = Tiles.From(EndStates, first);
        Predict(origin, RatesFrom(first), step);
        equations.Accelerations(positions.Span[..origin.Length], accelerations.Span[..origin.Length]);
        double missSquared = Correct(origin, RatesFrom(first), step, end), gain = step * Weights.Error;
        return missSquared * gain * gain * Tolerance.Weigh<Scalar>(step * step, 1).Value;
    }

    [MethodImpl(HotLoop)]
    protected override void StatesWithin(double share, int firstVector, Span<WideState<T>> result)
    {
        double step = End - Clock.Time;
        Weights.IntegrateTo(share);
        Weigh(Weights.SecondCorrector, step * step, Weights.Corrector, step, Weights.Extrapolation);

        T elapsed = share * step, toPosition = step * step * Weights.SecondNew, toVelocity = step * Weights.New;
        ReadOnlySpan<WideState<T>> origin = States.Slice(firstVector, result.Length);
        Span<WideVector3<T>> rates = RatesFrom(firstVector);
        var terms = Terms;
        for (int i = 0, slots = Past.Slots, spare = Past.Spare; i < result.Length; i++)
        {
            Sum(terms, rates[i * slots], out var fall, out var gain);
            var rate = rates[i * slots + spare];
            var move = fall.Plus(toPosition, rate).Plus(elapsed, origin[i].Velocity);
            result[i] = origin[i] + new WideState<T>(move, gain.Plus(toVelocity, rate));
        }
    }

    /// <summary>All that the past says: the predicted position and acceleration, and its part of the corrected gain in velocity.</summary>
    [MethodImpl(HotLoop)]
    private void Predict(ReadOnlySpan<WideState<T>> origin, Span<WideVector3<T>> rates, double step)
    {
        Span<WideVector3<T>> places = positions.Span, gained = gains.Span, foreseen = expected.Span;
        var terms = Terms;
        for (int i = 0, slots = Past.Slots; i < origin.Length; i++)
        {
            WideVector3<T> fall = default, gain = default, next = default;
            ref var own = ref rates[i * slots];
            foreach (ref readonly var term in terms)
            {
                var rate = Unsafe.AddByteOffset(ref own, term.ByteOffset);
                fall = fall.Plus(term.First, rate);
                gain = gain.Plus(term.Second, rate);
                next = next.Plus(term.Third, rate);
            }
            places[i] = origin[i].Position + fall.Plus(step, origin[i].Velocity);
            gained[i] = gain;
            foreseen[i] = next;
        }
    }

    /// <returns>The largest square by which an acceleration missed its prediction.</returns>
    [MethodImpl(HotLoop)]
    private double Correct(ReadOnlySpan<WideState<T>> origin, Span<WideVector3<T>> rates, double step, Span<WideState<T>> end)
    {
        Span<WideVector3<T>> places = positions.Span, gained = gains.Span, foreseen = expected.Span, found = accelerations.Span;
        T toPosition = step * step * Weights.SecondNew, toVelocity = step * Weights.New, worst = 0;
        for (int i = 0, slots = Past.Slots, spare = Past.Spare; i < origin.Length; i++)
        {
            WideVector3<T> rate = found[i], miss = rate - foreseen[i];
            rates[i * slots + spare] = rate;
            end[i] = new(places[i].Plus(toPosition, miss), origin[i].Velocity + gained[i].Plus(toVelocity, rate));
            worst = Worse(worst, miss.LengthSquared());
        }
        return Lanes.Largest(worst);
    }
}
