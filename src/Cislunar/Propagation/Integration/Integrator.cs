using System.Runtime.CompilerServices;
using Cislunar.Numerics;
using static Cislunar.Propagation.DormandPrinceTableau;

namespace Cislunar.Propagation;

/// <summary>
/// DOP853 for a block of samples that share their steps; the worst lane sets the size. It serves one thread, and allocates
/// nothing once it is made. Fill <see cref="States"/>, call <see cref="Begin"/>, then <see cref="TryStep"/> and
/// <see cref="Commit"/> in turn.
/// </summary>
internal sealed class Integrator<T>
    where T : unmanaged, ILanes<T>
{
    private readonly IEquations<T>[] equations;
    private readonly IEquations<T> atOutput;
    private readonly double[] nodes = Nodes;
    private readonly StageTable<T> stages;
    private readonly double positionWeight, velocityWeight;
    private readonly int capacity;

    private readonly AlignedBuffer<WideState<T>> fine = new(Tiles.Vectors<T>()), coarse = new(Tiles.Vectors<T>());
    private readonly AlignedBuffer<WideState<T>> zeros = new(Tiles.Vectors<T>());
    private readonly AlignedBuffer<WideState<T>> endCartesian, interpolant;
    private AlignedBuffer<WideState<T>> states, rates, endStates, endRates;
    private int count;
    private double errorSquared;
    private bool hasInterpolant;

    /// <param name="createEquations">Called once for each stage, since each is held at its own time.</param>
    /// <param name="samples">The most that a block will have.</param>
    /// <param name="positionTolerance">The error allowed in one step.</param>
    /// <param name="velocityTolerance">The same for velocity.</param>
    public Integrator(Func<IEquations<T>> createEquations, int samples, double positionTolerance, double velocityTolerance)
    {
        equations = [.. nodes.Select(_ => createEquations())];
        atOutput = createEquations();
        stages = atOutput is IPositionalEquations<T> ? new AccelerationTable<T>(equations) : new RateTable<T>(equations);
        (positionWeight, velocityWeight) = (1 / (positionTolerance * positionTolerance), 1 / (velocityTolerance * velocityTolerance));
        capacity = WideStates.VectorsFor<T>(samples);
        (states, rates, endStates, endRates, endCartesian) = (new(capacity), new(capacity), new(capacity), new(capacity), new(capacity));
        interpolant = new(InterpolantRows * capacity);
    }

    public StepClock Clock { get; private set; }

    /// <summary>The end of the step that <see cref="TryStep"/> found.</summary>
    public double End { get; private set; }

    /// <summary>At the clock's time. After a change, call <see cref="Begin"/>.</summary>
    public Span<WideState<T>> States => states.Span;

    public ReadOnlySpan<WideState<T>> EndStates => endStates.Span[..count];

    public ReadOnlySpan<WideState<T>> EndCartesian => endCartesian.Span[..count];

    /// <summary>Starts from the first so many vectors of <see cref="States"/>.</summary>
    public void Begin(int vectors, StepClock clock)
    {
        (count, Clock) = (vectors, clock);
        equations[0].MoveTo(clock.Time);
        for (int first = 0; first < count; first += Tiles.Vectors<T>())
            equations[0].Rates(Tile(states, first), Tile(rates, first));
    }

    /// <summary>Keeps the next step within so many seconds.</summary>
    public void Shorten(double longest) => Clock = Clock with { Step = Math.Clamp(Clock.Step, -longest, longest) };

    /// <summary>Finds the next step that meets the tolerance, and stays at its start.</summary>
    /// <param name="limit">A time not to step past.</param>
    /// <param name="interpolateFrom">A step that reaches this time gets its interpolant at once, which is cheaper than later.</param>
    /// <returns>False if the step size collapsed, as it does at a singularity.</returns>
    [MethodImpl(HotLoop)]
    public bool TryStep(double limit, double interpolateFrom)
    {
        while (Math.Abs(Clock.Step) > 1e-14 * Math.Max(Math.Abs(Clock.Time), Math.Abs(limit)))
        {
            End = Math.Abs(Clock.Step) < Math.Abs(limit - Clock.Time) ? Clock.Time + Clock.Step : limit;
            errorSquared = Attempt(withInterpolant: (End - interpolateFrom) * Clock.Step >= 0);
            if (errorSquared <= 1)
                return true;
            Clock = Clock.Rejected(End - Clock.Time, errorSquared);
        }
        return false;
    }

    /// <summary>Moves to the end of the step.</summary>
    public void Commit()
    {
        (states, endStates, rates, endRates) = (endStates, states, endRates, rates);
        Clock = Clock.Accepted(End, errorSquared);
    }

    /// <summary>Position and velocity at a time within the step, for a run of vectors.</summary>
    [MethodImpl(HotLoop)]
    public void Interpolate(double time, int firstVector, Span<WideState<T>> cartesian)
    {
        if (time == End)
        {
            EndCartesian.Slice(firstVector, cartesian.Length).CopyTo(cartesian);
            return;
        }
        if (!hasInterpolant)
            Attempt(withInterpolant: true);

        double share = (time - Clock.Time) / (End - Clock.Time);
        T done = share, left = 1 - share;
        ReadOnlySpan<WideState<T>> origin = states.Span.Slice(firstVector, cartesian.Length), terms = interpolant.Span[firstVector..];
        for (int i = 0; i < cartesian.Length; i++)
        {
            var sum = terms[6 * capacity + i];
            for (int row = 5; row > 0; row -= 2)
                sum = terms[(row - 1) * capacity + i].Plus(left, terms[row * capacity + i].Plus(done, sum));
            cartesian[i] = origin[i].Plus(done, sum);
        }
        atOutput.MoveTo(time);
        for (int first = 0; first < cartesian.Length; first += Tiles.Vectors<T>())
            atOutput.ToCartesian(cartesian.Slice(first, Math.Min(Tiles.Vectors<T>(), cartesian.Length - first)));
    }

    /// <returns>The largest squared error in tolerances, or that of the first tile that fails.</returns>
    [MethodImpl(HotLoop)]
    private double Attempt(bool withInterpolant)
    {
        double step = End - Clock.Time, worst = 0;
        hasInterpolant = withInterpolant;
        for (int stage = 1; stage < (withInterpolant ? Stages : EndStage + 1); stage++)
            equations[stage].MoveTo(nodes[stage] == 1 ? End : Clock.Time + nodes[stage] * step);

        for (int first = 0; first < count; first += Tiles.Vectors<T>())
        {
            Span<WideState<T>> origin = Tile(states, first), end = Tile(endStates, first);
            stages.Begin(origin, step);
            stages.Evaluate(Tile(rates, first), known: 0, upTo: EndStage, origin);
            stages.Combine(EndStage, origin, end);
            equations[EndStage].WrapAngles(end);

            worst = Math.Max(worst, ErrorSquared(end, Tile(endCartesian, first)));
            if (!(worst <= 1))
                break;

            equations[EndStage].Rates(end, Tile(endRates, first));
            if (!withInterpolant)
                continue;
            stages.Evaluate(Tile(endRates, first), known: EndStage, upTo: Stages, origin);
            for (int row = 0; row < InterpolantRows; row++)
                stages.Combine(InterpolantRow + row, zeros.Span, interpolant.Span.Slice(row * capacity + first, origin.Length));
        }
        return worst;
    }

    /// <summary>Measures both estimates in position and velocity, so that a tolerance means the same in every formulation.</summary>
    [MethodImpl(HotLoop)]
    private double ErrorSquared(ReadOnlySpan<WideState<T>> end, Span<WideState<T>> cartesian)
    {
        Span<WideState<T>> fifth = fine.Span[..end.Length], third = coarse.Span[..end.Length];
        end.CopyTo(cartesian);
        stages.Combine(FifthOrderRow, end, fifth);
        stages.Combine(ThirdOrderRow, end, third);
        equations[EndStage].ToCartesian(cartesian);
        equations[EndStage].ToCartesian(fifth);
        equations[EndStage].ToCartesian(third);

        T worst = 0;
        for (int i = 0; i < end.Length; i++)
        {
            // Their ratio behaves as an error of order 8. A NaN counts as infinite, since Max might drop it.
            var small = DistanceSquared(fifth[i], cartesian[i]) * (1 / (Magnification * Magnification));
            var error = small * small / T.MultiplyAdd(DistanceSquared(third[i], cartesian[i]), 0.01, small + 1e-300);
            worst = T.Max(worst, T.Select(T.Less(error, double.PositiveInfinity), error, double.PositiveInfinity));
        }
        return Lanes.Largest(worst);
    }

    [MethodImpl(AggressiveInlining)]
    private T DistanceSquared(in WideState<T> a, in WideState<T> b) =>
        T.MultiplyAdd(
            (a.Position - b.Position).LengthSquared(), positionWeight, (a.Velocity - b.Velocity).LengthSquared() * velocityWeight);

    [MethodImpl(AggressiveInlining)]
    private Span<WideState<T>> Tile(in AlignedBuffer<WideState<T>> block, int first) =>
        block.Span.Slice(first, Math.Min(Tiles.Vectors<T>(), count - first));
}
