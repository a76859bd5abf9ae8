using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using Cislunar.Numerics;

namespace Cislunar.Integration;

/// <summary>
/// Adams' predictor and corrector, with a step that changes freely. It needs a half to a quarter of DOP853's evaluations, and its
/// weights, which cost too much for one trajectory, are shared by a whole block. It starts at first order, with a tiny step.
/// </summary>
/// <typeparam name="T">The lanes.</typeparam>
/// <typeparam name="TRate">What is remembered of one vector at one step.</typeparam>
/// <param name="equations">Moved to the time of each use, so others may move them in between.</param>
/// <param name="samples">The most that a block will have.</param>
/// <param name="tolerance">The error allowed in one step.</param>
/// <param name="depth">The past rates that the predictor takes.</param>
internal abstract class Adams<T, TRate>(IEquations<T> equations, int samples, StepTolerance tolerance, int depth)
    : Integrator<T>(equations, samples, tolerance)
    where T : unmanaged, ILanes<T>
    where TRate : unmanaged
{
    /// <summary>Steps aim at an eighth of the tolerance, since the estimate looks back and so lags on the way to a periapsis.</summary>
    private const double Aim = 0.125;

    private const double MostGrowth = 3;

    /// <summary>While it starts, rates closer together than this share of a step are forgotten: they would magnify rounding.</summary>
    private const double LeastGap = 0.1;

    public override double ShortStep => 0.0005;

    protected AdamsWeights Weights { get; } = new();

    protected RateHistory Past => Clock.Past!;

    [MethodImpl(HotLoop)]
    public override void Begin(int vectors, StepClock clock)
    {
        base.Begin(vectors, clock);
        if (clock.Past is { Count: > 0 })
            return;
        Clock = clock with { Past = clock.Past ?? new(depth, Unsafe.SizeOf<TRate>() / Unsafe.SizeOf<T>(), vectors * T.Count) };
        Equations.MoveTo(clock.Time);
        for (int first = 0; first < Count; first += Tiles.Vectors<T>())
        {
            var tile = Tiles.From(States[..Count], first);
            Equations.SelectTile(first);
            Start(tile, NewRates(first, tile.Length));
        }
        Past.Keep(clock.Time);
    }

    [MethodImpl(HotLoop)]
    protected sealed override double Attempt(bool withInterpolant)
    {
        double step = End - Clock.Time, worst = 0;
        Equations.MoveTo(End);
        Weights.Place(Past, step);
        Prepare();
        for (int first = 0; first < Count && worst <= 1; first += Tiles.Vectors<T>())
        {
            Equations.SelectTile(first);
            worst = Math.Max(worst, Advance(first, step));
        }
        return worst;
    }

    /// <summary>With the past fixed, the error goes as the second to fourth power of the step, whatever the order.</summary>
    protected sealed override double Shrinkage(double errorSquared) => Math.Clamp(Room(errorSquared * errorSquared) * 0.85, 0.1, 0.8);

    [MethodImpl(HotLoop)]
    protected sealed override StepClock Accept(double errorSquared)
    {
        // The error goes as the step to a power of one more than the count. The next power of two serves, and needs only square roots.
        double room = Aim * Aim / errorSquared;
        for (int root = 1; root < 2 * (Past.Count + 1); root *= 2)
            room = Math.Sqrt(room);
        double step = (End - Clock.Time) * Math.Min(room, MostGrowth);

        Past.Keep(End);
        if (Past.Count < depth)
            Past.ForgetCrowded(LeastGap * Math.Abs(step));
        return new(End, step, Past: Past);
    }

    /// <summary>Finds a tile's rates at the very start.</summary>
    protected abstract void Start(ReadOnlySpan<WideState<T>> states, Span<TRate> rates);

    /// <summary>Sets the sums for a whole step from the <see cref="Weights"/>.</summary>
    protected abstract void Prepare();

    /// <summary>Takes the tile that starts at a vector through the step, and fills its <see cref="NewRates"/>.</summary>
    /// <returns>Its largest squared error, in tolerances.</returns>
    protected abstract double Advance(int first, double step);

    /// <summary>The spare slot of the tile that starts at a vector.</summary>
    [MethodImpl(AggressiveInlining)]
    protected Span<TRate> NewRates(int first, int vectors) =>
        MemoryMarshal.Cast<T, TRate>(Past.From<T>(first)[(Past.Spare * Past.Stride<T>())..])[..vectors];

    /// <summary>Sets a sum from the weights of the past rates, by age, and that of the new one.</summary>
    [MethodImpl(HotLoop)]
    protected void Weigh(WeightedSum<T> sum, double[] past, double latest)
    {
        sum.Clear();
        for (int age = Past.Count - 1; age >= 0; age--)
            sum.Add(Past.SlotAt(age) * Past.Stride<T>(), past[age]);
        if (latest != 0)
            sum.Add(Past.Spare * Past.Stride<T>(), latest);
    }
}
