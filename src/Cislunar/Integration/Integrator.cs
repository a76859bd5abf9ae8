using System.Runtime.CompilerServices;
using Cislunar.Numerics;

namespace Cislunar.Integration;

/// <summary>
/// Adaptive steps for a block of samples that share them; the worst lane sets the size. It serves one thread, and allocates
/// nothing in a step. Fill <see cref="States"/>, call <see cref="Begin"/>, then <see cref="TryStep"/> and <see cref="Commit"/> in turn.
/// </summary>
/// <param name="equations">They convert the outputs.</param>
/// <param name="samples">The most that a block will have.</param>
/// <param name="tolerance">The error allowed in one step.</param>
internal abstract class Integrator<T>(IEquations<T> equations, int samples, StepTolerance tolerance)
    where T : unmanaged, ILanes<T>
{
    private AlignedBuffer<WideState<T>> states = new(WideStates.VectorsFor<T>(samples)), endStates = new(WideStates.VectorsFor<T>(samples));
    private double errorSquared;

    public StepClock Clock { get; protected set; }

    /// <summary>The end of the step that <see cref="TryStep"/> found.</summary>
    public double End { get; private set; }

    /// <summary>At the clock's time. After a change, call <see cref="Begin"/>.</summary>
    public Span<WideState<T>> States => states.Span;

    public Span<WideState<T>> EndStates => endStates.Span[..Count];

    public abstract ReadOnlySpan<WideState<T>> EndCartesian { get; }

    /// <summary>Steps below this share of the time to pass a body are far shorter than the motion needs.</summary>
    public abstract double ShortStep { get; }

    /// <summary>The vectors in use.</summary>
    protected int Count { get; private set; }

    protected IEquations<T> Equations => equations;

    protected StepTolerance Tolerance => tolerance;

    /// <summary>Starts from the first so many vectors of <see cref="States"/>.</summary>
    public virtual void Begin(int vectors, StepClock clock) => (Count, Clock) = (vectors, clock);

    /// <summary>Keeps the next step within so many seconds.</summary>
    public void Shorten(double longest) => Clock = Clock with { Step = Math.Clamp(Clock.Step, -longest, longest) };

    /// <summary>Finds the next step that meets the tolerance, and stays at its start.</summary>
    /// <param name="limit">A time not to step past.</param>
    /// <param name="interpolateFrom">A step that reaches this time prepares to be interpolated, which is cheaper than later.</param>
    /// <returns>False if the step size collapsed, as it does at a singularity.</returns>
    [MethodImpl(HotLoop)]
    public bool TryStep(double limit, double interpolateFrom)
    {
        while (Math.Abs(Clock.Step) > 1e-15 * Math.Max(Math.Abs(Clock.Time), Math.Abs(limit)))
        {
            End = Math.Abs(Clock.Step) < Math.Abs(limit - Clock.Time) ? Clock.Time + Clock.Step : limit;
            errorSquared = Attempt(withInterpolant: (End - interpolateFrom) * Clock.Step >= 0);
            if (errorSquared <= 1)
                return true;
            Clock = Clock with { Step = (End - Clock.Time) * Shrinkage(errorSquared) };
        }
        return false;
    }

    /// <summary>Moves to the end of the step.</summary>
    [MethodImpl(HotLoop)]
    public void Commit()
    {
        (states, endStates) = (endStates, states);
        Clock = Accept(errorSquared);
    }

    /// <summary>Position and velocity at a time within the step, for the whole block or for one vector of it.</summary>
    [MethodImpl(HotLoop)]
    public void Interpolate(double time, int firstVector, Span<WideState<T>> cartesian)
    {
        if (time == End)
        {
            EndCartesian.Slice(firstVector, cartesian.Length).CopyTo(cartesian);
            return;
        }

        // Adams' weights are 0/0 at the very start.
        if (time == Clock.Time)
            States.Slice(firstVector, cartesian.Length).CopyTo(cartesian);
        else
            StatesWithin((time - Clock.Time) / (End - Clock.Time), firstVector, cartesian);
        equations.MoveTo(time);
        for (int first = 0; first < cartesian.Length; first += Tiles.Vectors<T>())
            equations.ToCartesian(Tiles.From(cartesian, first));
    }

    /// <summary>Fills the end states for a step from the clock's time to <see cref="End"/>.</summary>
    /// <returns>The largest squared error in tolerances, or that of the first tile that fails. It is infinite, never NaN.</returns>
    protected abstract double Attempt(bool withInterpolant);

    /// <summary>The share of a failed step to try next.</summary>
    protected abstract double Shrinkage(double errorSquared);

    /// <summary>Keeps what the next step needs of this one, and gives the clock at its end.</summary>
    protected abstract StepClock Accept(double errorSquared);

    /// <summary>The integrated variables at a share of the step, for the whole block or for one vector of it.</summary>
    protected abstract void StatesWithin(double share, int firstVector, Span<WideState<T>> result);

    /// <summary>The larger of two errors. A NaN counts as infinite, since Max might drop it.</summary>
    [MethodImpl(AggressiveInlining)]
    protected static T Worse(T worst, T error) =>
        T.Max(worst, T.Select(T.Less(error, double.PositiveInfinity), error, double.PositiveInfinity));

    /// <summary>error^(-1/8), by square roots, which unlike a power give the same bits on every system.</summary>
    [MethodImpl(AggressiveInlining)]
    protected static double Room(double errorSquared) => 1 / Math.Sqrt(Math.Sqrt(Math.Sqrt(Math.Sqrt(errorSquared))));
}
