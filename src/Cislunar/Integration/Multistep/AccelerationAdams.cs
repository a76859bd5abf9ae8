using System.Runtime.CompilerServices;
using Cislunar.Numerics;
using static Cislunar.Integration.Tiles;

namespace Cislunar.Integration;

/// <summary>
/// Adams' method for positional equations, in Falkner's form: the accelerations are integrated once for the velocity and twice for
/// the position. A step evaluates them once, at the predicted position.
/// </summary>
internal sealed class AccelerationAdams<T>(IPositionalEquations<T> equations, int samples, StepTolerance tolerance)
    : Adams<T, WideVector3<T>>(equations, samples, tolerance, Depth)
    where T : unmanaged, ILanes<T>
{
    /// <summary>With one more, stability and not the tolerance would set the steps.</summary>
    private const int Depth = 12;

    /// <summary>Makes a tolerance give about the final error that it gives in DOP853, whose own estimate is as much too high.</summary>
    private const double ErrorWeight = 8;

    private readonly IPositionalEquations<T> equations = equations;
    private readonly WeightedSum<T> forPosition = new(Depth + 1), forVelocity = new(Depth + 1), forMiss = new(Depth + 1);
    private readonly AlignedBuffer<WideVector3<T>> positions = new(Vectors<T>()), gains = new(Vectors<T>()), misses = new(Vectors<T>());
    private readonly AlignedBuffer<WideVector3<T>> zeros = new(Vectors<T>());

    public override ReadOnlySpan<WideState<T>> EndCartesian => EndStates;

    protected override void Start(ReadOnlySpan<WideState<T>> states, Span<WideVector3<T>> rates)
    {
        for (int i = 0; i < states.Length; i++)
            positions.Span[i] = states[i].Position;
        equations.Accelerations(positions.Span[..states.Length], rates);
    }

    [MethodImpl(HotLoop)]
    protected override void Prepare()
    {
        Weigh(forPosition, Weights.SecondPredictor, 0);
        Weigh(forVelocity, Weights.Corrector, Weights.New);
        Weigh(forMiss, Weights.Extrapolation, -1);
    }

    [MethodImpl(HotLoop)]
    protected override double Advance(int first, double step)
    {
        Span<WideState<T>> origin = From(States[..Count], first), end = From(EndStates, first);
        Span<T> table = Past.From<T>(first);
        Span<WideVector3<T>> predicted = Positions(origin, table, step, step);
        equations.Accelerations(predicted, NewRates(first, origin.Length));
        var gained = Sum(forVelocity, table, step, gains, origin.Length);
        var missed = Sum(forMiss, table, -1, misses, origin.Length);

        // The corrector's polynomial is the predictor's, plus a multiple of what that missed the new acceleration by.
        T toPosition = step * step * Weights.SecondNew, worst = 0;
        for (int i = 0; i < origin.Length; i++)
        {
            end[i] = new(predicted[i].Plus(toPosition, missed[i]), origin[i].Velocity + gained[i]);
            worst = Worse(worst, missed[i].LengthSquared());
        }
        double toError = ErrorWeight * step * Weights.Error;
        return Lanes.Largest(worst) * toError * toError * Tolerance.Weigh<Scalar>(step * step, 1).Value;
    }

    [MethodImpl(HotLoop)]
    protected override void StatesWithin(double share, int firstVector, Span<WideState<T>> result)
    {
        double step = End - Clock.Time;
        Weights.IntegrateTo(share);
        Weigh(forPosition, Weights.SecondCorrector, Weights.SecondNew);
        Weigh(forVelocity, Weights.Corrector, Weights.New);
        for (int first = 0; first < result.Length; first += Vectors<T>())
        {
            Span<WideState<T>> tile = From(result, first), origin = States.Slice(firstVector + first, tile.Length);
            Span<T> table = Past.From<T>(firstVector + first);
            var places = Positions(origin, table, step, share * step);
            var gained = Sum(forVelocity, table, step, gains, tile.Length);
            for (int i = 0; i < tile.Length; i++)
                tile[i] = new(places[i], origin[i].Velocity + gained[i]);
        }
    }

    /// <summary>A tile's positions at a time within the step.</summary>
    [MethodImpl(HotLoop)]
    private Span<WideVector3<T>> Positions(ReadOnlySpan<WideState<T>> origin, Span<T> table, double step, double elapsed)
    {
        var places = Sum(forPosition, table, step * step, positions, origin.Length);
        T time = elapsed;
        for (int i = 0; i < places.Length; i++)
            places[i] = origin[i].Position + places[i].Plus(time, origin[i].Velocity);
        return places;
    }

    [MethodImpl(AggressiveInlining)]
    private Span<WideVector3<T>> Sum(WeightedSum<T> sum, Span<T> table, double scale, in AlignedBuffer<WideVector3<T>> buffer, int count)
    {
        sum.Apply(table, zeros, scale, buffer, count);
        return buffer.Span[..count];
    }
}
