using System.Runtime.CompilerServices;
using Cislunar.Numerics;
using static Cislunar.Integration.DormandPrinceTableau;

namespace Cislunar.Integration;

/// <summary>DOP853. It remembers nothing but a step size, so it starts at once, crosses kinks, and holds down to rounding.</summary>
internal sealed class DormandPrince<T> : Integrator<T>
    where T : unmanaged, ILanes<T>
{
    private const double Safety = 0.85, MostGrowth = 4, MostShrinkage = 0.2;

    private readonly IEquations<T>[] equations;
    private readonly double[] nodes = Nodes;
    private readonly StageTable<T> stages;
    private readonly int capacity;

    private readonly AlignedBuffer<WideState<T>> fine = new(Tiles.Vectors<T>()), coarse = new(Tiles.Vectors<T>());
    private readonly AlignedBuffer<WideState<T>> zeros = new(Tiles.Vectors<T>());
    private readonly AlignedBuffer<WideState<T>> endCartesian, interpolant;
    private AlignedBuffer<WideState<T>> rates, endRates;
    private bool hasInterpolant;

    /// <summary>The equations are made once for each stage, since each is held at its own time.</summary>
    public DormandPrince(Func<IEquations<T>> createEquations, int samples, StepTolerance tolerance)
        : base(createEquations(), samples, tolerance)
    {
        equations = [.. nodes.Select(_ => createEquations())];
        stages = equations[0] is IPositionalEquations<T> ? new AccelerationTable<T>(equations) : new RateTable<T>(equations);
        capacity = WideStates.VectorsFor<T>(samples);
        (rates, endRates, endCartesian, interpolant) = (new(capacity), new(capacity), new(capacity), new(InterpolantRows * capacity));
    }

    public override ReadOnlySpan<WideState<T>> EndCartesian => endCartesian.Span[..Count];

    public override double ShortStep => 0.002;

    public override void Begin(int vectors, StepClock clock)
    {
        base.Begin(vectors, clock);
        equations[0].MoveTo(clock.Time);
        for (int first = 0; first < Count; first += Tiles.Vectors<T>())
        {
            Equations.SelectTile(first);
            equations[0].Rates(Tiles.From(States[..Count], first), Tile(rates, first));
        }
    }

    [MethodImpl(HotLoop)]
    protected override double Attempt(bool withInterpolant)
    {
        double step = End - Clock.Time, worst = 0;
        hasInterpolant = withInterpolant;
        for (int stage = 1; stage < (withInterpolant ? Stages : EndStage + 1); stage++)
            equations[stage].MoveTo(nodes[stage] == 1 ? End : Clock.Time + nodes[stage] * step);

        for (int first = 0; first < Count; first += Tiles.Vectors<T>())
        {
            Span<WideState<T>> origin = Tiles.From(States[..Count], first), end = Tiles.From(EndStates, first);
            Equations.SelectTile(first);
            stages.Begin(origin, step);
            stages.Evaluate(Tile(rates, first), known: 0, upTo: EndStage, origin);
            stages.Combine(EndStage, origin, end);
            equations[EndStage].WrapAngles(end);

            worst = Math.Max(worst, ErrorSquared(end, Tile(endCartesian, first)));
            if (worst > 1)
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

    protected override double Shrinkage(double errorSquared) => Math.Max(MostShrinkage, Safety * Room(errorSquared));

    /// <summary>Carries on a shrinking trend (Gustafsson), without which every other step toward a periapsis is rejected.</summary>
    [MethodImpl(HotLoop)]
    protected override StepClock Accept(double errorSquared)
    {
        (rates, endRates) = (endRates, rates);
        double ideal = (End - Clock.Time) * Math.Min(Room(errorSquared), MostGrowth);
        double trend = Clock.LastIdeal == 0 ? 1 : Math.Clamp(ideal / Clock.LastIdeal, 0.5, 1);
        return new(End, Safety * trend * ideal, ideal);
    }

    [MethodImpl(HotLoop)]
    protected override void StatesWithin(double share, int firstVector, Span<WideState<T>> result)
    {
        if (!hasInterpolant)
            Attempt(withInterpolant: true);

        T done = share, left = 1 - share;
        ReadOnlySpan<WideState<T>> origin = States.Slice(firstVector, result.Length), terms = interpolant.Span[firstVector..];
        for (int i = 0; i < result.Length; i++)
        {
            var sum = terms[6 * capacity + i];
            for (int row = 5; row > 0; row -= 2)
                sum = terms[(row - 1) * capacity + i].Plus(left, terms[row * capacity + i].Plus(done, sum));
            result[i] = origin[i].Plus(done, sum);
        }
    }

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

        var tolerance = Tolerance;
        T worst = 0;
        for (int i = 0; i < end.Length; i++)
        {
            // Their ratio behaves as an error of order 8.
            var small = tolerance.DistanceSquared(fifth[i], cartesian[i]) * (1 / (Magnification * Magnification));
            worst = Worse(worst, small * small / T.MultiplyAdd(tolerance.DistanceSquared(third[i], cartesian[i]), 0.01, small + 1e-300));
        }
        return Lanes.Largest(worst);
    }

    [MethodImpl(AggressiveInlining)]
    private Span<WideState<T>> Tile(in AlignedBuffer<WideState<T>> block, int first) => Tiles.From(block.Span[..Count], first);
}
