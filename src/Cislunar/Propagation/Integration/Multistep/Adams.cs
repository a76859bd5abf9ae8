using System.Runtime.CompilerServices;
using Cislunar.Numerics;

namespace Cislunar.Propagation;

/// <summary>
/// Adams' predictor and corrector, with a step that changes freely. It needs a half to a quarter of DOP853's evaluations, and its
/// weights, which cost too much for one trajectory, are shared by a whole block. It starts at first order, with a tiny step.
/// </summary>
/// <typeparam name="T">The lanes.</typeparam>
/// <typeparam name="TRate">What is remembered of one vector at one step.</typeparam>
/// <param name="equations">Moved to the time of each use, so others may move them in between.</param>
/// <param name="samples">The most that a block will have.</param>
/// <param name="tolerance">The error allowed in one step.</param>
/// <param name="depth">The past rates that the predictor takes. More would be unstable at the steps that it allows.</param>
internal abstract class Adams<T, TRate>(IEquations<T> equations, int samples, StepTolerance tolerance, int depth)
    : Integrator<T>(equations, samples, tolerance)
    where T : unmanaged, ILanes<T>
    where TRate : unmanaged
{
    /// <summary>Steps aim at an eighth of the tolerance, since the estimate looks back and so lags on the way to a periapsis.</summary>
    private const double Aim = 0.125;

    private const double MostGrowth = 2;

    /// <summary>While it starts, rates closer together than this share of a step are forgotten: they would magnify rounding.</summary>
    private const double LeastGap = 0.1;

    private readonly Term[] terms = new Term[depth];

    public override double ShortStep => 0.0005;

    protected AdamsWeights Weights { get; } = new();

    protected RateHistory Past { get; private set; } = null!;

    /// <summary>One for each past rate, with the weights last given to <see cref="Weigh"/>.</summary>
    protected ReadOnlySpan<Term> Terms => terms.AsSpan(0, Past.Count);

    public override void Begin(int vectors, StepClock clock)
    {
        Past = clock.Past ?? new(depth, vectors * Unsafe.SizeOf<TRate>() / sizeof(double));
        base.Begin(vectors, clock with { Past = Past });
        if (clock.Past is not null)
            return;
        Equations.MoveTo(clock.Time);
        for (int first = 0; first < Count; first += Tiles.Vectors<T>())
            Start(Tiles.From(States[..Count], first), RatesFrom(first));
        Past.Keep(clock.Time);
    }

    [MethodImpl(HotLoop)]
    protected sealed override double Attempt(bool withInterpolant)
    {
        double step = End - Clock.Time, worst = 0;
        Equations.MoveTo(End);
        Weights.Place(Past, step);
        Prepare(step);
        for (int first = 0; first < Count && worst <= 1; first += Tiles.Vectors<T>())
            worst = Math.Max(worst, Advance(first, step));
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

    /// <summary>Puts a tile's rates in the spare slot.</summary>
    protected abstract void Start(ReadOnlySpan<WideState<T>> states, Span<TRate> rates);

    /// <summary>Sets the <see cref="Terms"/> for a whole step.</summary>
    protected abstract void Prepare(double step);

    /// <summary>Takes the tile that starts at a vector through the step, and leaves its new rates in the spare slot.</summary>
    /// <returns>Its largest squared error, in tolerances.</returns>
    protected abstract double Advance(int first, double step);

    /// <summary>The history from a vector on.</summary>
    [MethodImpl(AggressiveInlining)]
    protected Span<TRate> RatesFrom(int vector) => Past.Rates<TRate>()[(vector * Past.Slots)..];

    /// <summary>Sets up to three sums over the past, each from weights by age and a factor.</summary>
    [MethodImpl(HotLoop)]
    protected void Weigh(double[] first, double firstFactor, double[] second, double secondFactor, double[] third)
    {
        for (int age = 0; age < Past.Count; age++)
            terms[age] = new(Past.SlotAt(age) * Unsafe.SizeOf<TRate>(), firstFactor * first[age], secondFactor * second[age], third[age]);
    }

    /// <summary>The first two sums of three coordinates, given in a vector's first slot. Six would not fit in registers.</summary>
    [MethodImpl(AggressiveInlining)]
    protected static void Sum(ReadOnlySpan<Term> terms, in WideVector3<T> own, out WideVector3<T> first, out WideVector3<T> second)
    {
        WideVector3<T> a = default, b = default;
        foreach (ref readonly var term in terms)
        {
            var rate = Unsafe.AddByteOffset(ref Unsafe.AsRef(in own), term.ByteOffset);
            a = a.Plus(term.First, rate);
            b = b.Plus(term.Second, rate);
        }
        first = a;
        second = b;
    }

    /// <summary>A past rate's place among its vector's slots, and its weight in each sum.</summary>
    protected readonly record struct Term(nint ByteOffset, double First, double Second, double Third);
}
