using System.Runtime.CompilerServices;
using Cislunar.Forces;
using Cislunar.Integration;
using Cislunar.Numerics;
using Cislunar.Orbits;

namespace Cislunar.Propagation;

/// <summary>
/// Takes one block at a time along a timeline: it steps through each arc, shows every step to the detectors, and applies the actions.
/// It holds all the scratch for that, and serves one thread. Times are seconds from the start.
/// </summary>
internal sealed class BlockPropagator<T> : IBlockPropagator
    where T : unmanaged, ILanes<T>
{
    private readonly CancellationToken cancellation;
    private readonly Integrators<T> integrators;
    private readonly EventDetector<T>[] detectors;
    private readonly AlignedBuffer<WideState<T>> scratch;
    private int vectors;
    private bool inStep;

    /// <summary>The timeline's arc that the block is on.</summary>
    private Arc arc;

    /// <summary>Where a detector has cut the current step short.</summary>
    private Arc? stop;

    /// <param name="plan">The forces, the equations and the tolerance.</param>
    /// <param name="timeline">One of the plan's.</param>
    /// <param name="lanes">The most that a block will have.</param>
    /// <param name="cancellation">Checked at every step.</param>
    public BlockPropagator(PropagationPlan plan, Timeline timeline, int lanes, CancellationToken cancellation)
    {
        (Plan, Timeline, Field, this.cancellation) = (plan, timeline, plan.Field<T>(), cancellation);
        Forces = new(plan, timeline, lanes);
        (integrators, scratch) = (new(plan, lanes, Field, Forces), new(WideStates.VectorsFor<T>(lanes)));
        detectors = EventDetectors.For(this);
    }

    public PropagationPlan Plan { get; }

    public Timeline Timeline { get; }

    /// <summary>Shared with the detectors, each of which moves it to the time that it needs.</summary>
    public ForceField<T> Field { get; }

    public LaneForces<T> Forces { get; }

    public Block Block { get; private set; } = null!;

    /// <summary>That of the block's formulation.</summary>
    public Integrator<T> Integrator { get; private set; } = null!;

    /// <summary>The start of the current step.</summary>
    public double From => Integrator.Clock.Time;

    public double To => stop?.End ?? (inStep ? Integrator.End : From);

    private bool IsActionDue => stop is not null || (arc.Action is not null && To == arc.End);

    private Span<WideState<T>> States => Integrator.States[..vectors];

    private Span<WideState<T>> Scratch => scratch.Span[..vectors];

    /// <summary>Takes a block up where it was suspended, or starts it.</summary>
    [MethodImpl(HotLoop)]
    public void Resume(Block block)
    {
        (Block, vectors, arc) = (block, WideStates.VectorsFor<T>(block.Count), Timeline.Arcs[block.ArcIndex]);
        if (block.Clock is { } clock)
        {
            Forces.Load(block, clock.Time);
            Integrator = integrators.For(block.Formulation);
            States.ReadRows(block.States, 0, block.Count);
            Restart(clock);
            return;
        }
        block.Formulation = Plan.Formulation;
        Scratch.ReadRows(block.States, 0, block.Count);
        foreach (var detector in detectors)
            detector.Start(Scratch);
        RestartFrom(Scratch, new(0, FirstStep()));
    }

    /// <summary>Saves the start of the current step. Whoever resumes the block takes that step again, to the same bits.</summary>
    [MethodImpl(HotLoop)]
    public void Suspend()
    {
        States.WriteRows(Block.States, 0, Block.Count);
        Block.Clock = Integrator.Clock;
    }

    [MethodImpl(HotLoop)]
    public bool Step(double nextOutput)
    {
        cancellation.ThrowIfCancellationRequested();
        if ((To == Timeline.End && !IsActionDue) || Block.FirstLiveAfter(To) is null)
            return false;

        if (stop is { } cut)
            Apply(cut);
        else if (inStep)
            Commit();
        while (arc.Action is not null && From == arc.End)
        {
            Apply(arc);
            arc = Timeline.Arcs[++Block.ArcIndex];
        }
        while (From != Timeline.End && TryStep(nextOutput) is { } action)
            Apply(new(From, action));
        return true;
    }

    /// <remarks>Going back, the states after an action are those before it is undone.</remarks>
    [MethodImpl(AggressiveInlining)]
    public bool Holds(double time) => Math.Abs(time) < Math.Abs(To) || (time == To && (Timeline.End < 0 || !IsActionDue));

    [MethodImpl(HotLoop)]
    public bool Reach(double time)
    {
        while (!Holds(time))
        {
            if (!Step(time))
                return false;
        }
        return true;
    }

    /// <summary>The block at a time within the current step, copied until the next call. Retired lanes hold nothing of meaning.</summary>
    [MethodImpl(HotLoop)]
    public Span<WideState<T>> CartesianAt(double time)
    {
        // The start is the initial states themselves, and not their round trip through the elements.
        if (time == 0 && Block is { Clock: null, ArcIndex: 0 })
            Scratch.ReadRows(Block.States, 0, Block.Count);
        else if (inStep)
            Integrator.Interpolate(time, 0, Scratch);
        else
            return CartesianAtStepStart();
        return Scratch;
    }

    /// <summary>The same for one vector of the block, at a time after the start.</summary>
    public Span<WideState<T>> CartesianAt(double time, int vector)
    {
        Integrator.Interpolate(time, vector, Scratch[..1]);
        return Scratch[..1];
    }

    /// <summary>Copied until the next call. It leaves <see cref="Field"/> at that time.</summary>
    [MethodImpl(HotLoop)]
    public Span<WideState<T>> CartesianAtStepStart()
    {
        Field.MoveTo(From);
        Span<WideState<T>> states = States, cartesian = Scratch;
        bool inElements = Block.Formulation == Formulation.MGeqoe;
        for (int i = 0; i < states.Length; i++)
            cartesian[i] = inElements ? MGeqoe.ToCartesian(states[i], Field.Primaries, Plan.Offset) : states[i];
        return cartesian;
    }

    [MethodImpl(HotLoop)]
    public void CopyAt(double time, Span<Vector6> lanes)
    {
        var states = CartesianAt(time);
        for (int lane = 0; lane < lanes.Length; lane++)
            lanes[lane] = states.Sample(lane);
    }

    public void Replace(ReadOnlySpan<Vector6> lanes)
    {
        var (due, clock) = (stop, new StepClock(To, inStep && !IsActionDue ? To - From : FirstStep()));
        for (int lane = 0; lane < vectors * T.Count; lane++)
            Scratch.SetSample(lane, lanes[lane < lanes.Length ? lane : 0]);
        RestartFrom(Scratch, clock);
        stop = due;
    }

    /// <summary>Finds the next step, and lets the detectors search it.</summary>
    /// <returns>Null if the step stands, or else the action to take in its place.</returns>
    [MethodImpl(HotLoop)]
    private IAction? TryStep(double nextOutput)
    {
        foreach (var detector in detectors)
        {
            if (detector.BeforeStep() is { } action)
                return action;
            nextOutput = detector.WillInterpolate ? From : nextOutput;
        }
        if (!Integrator.TryStep(Forces.CellEnd is { } edge ? Math.MinMagnitude(edge, arc.End) : arc.End, nextOutput))
            return Block.Formulation == Formulation.MGeqoe ? SwitchToCartesian.Instance : throw Collapsed();

        inStep = true;
        foreach (var detector in detectors)
        {
            if ((stop = detector.AfterStep() ?? stop) is { } cut && cut.End == From)
                return cut.Action;
        }
        return null;
    }

    [MethodImpl(AggressiveInlining)]
    private void Commit()
    {
        Integrator.Commit();
        inStep = false;
        if (Block.ImpactCount > 0 || From == Forces.CellEnd)
        {
            Forces.Load(Block, From);
            Restart(Integrator.Clock);
        }

        // Even steps through a cell of noise, since a sliver at its end would hold back the next.
        if (Math.Abs(Forces.CellEnd - From ?? 0) is > 0 and var left)
            Integrator.Shorten(left / Math.Ceiling(left / Math.Abs(Integrator.Clock.Step)) * (1 + 1e-12));
    }

    private void Apply(Arc ended)
    {
        var states = ended.End == From ? CartesianAtStepStart() : CartesianAt(ended.End);
        OverwriteRetired(states, new(ended.End, 0));
        ended.Action?.Apply(this, ended.End, states);
        RestartFrom(states, new(ended.End, FirstStep()), reused: Integrator);
    }

    /// <summary>Starts afresh from positions and velocities, in the block's formulation if that is regular there.</summary>
    /// <param name="cartesian">The block's states.</param>
    /// <param name="clock">With no past.</param>
    /// <param name="reused">The integrator that this block has just used, whose memory serves again if it goes on.</param>
    [MethodImpl(HotLoop)]
    private void RestartFrom(Span<WideState<T>> cartesian, StepClock clock, Integrator<T>? reused = null)
    {
        OverwriteRetired(cartesian, clock);
        for (int lane = Block.Count; lane < vectors * T.Count && Block.Impacts is null; lane++)
            cartesian.SetSample(lane, cartesian.Sample(0));
        Forces.Load(Block, clock.Time);
        if (Block.Formulation == Formulation.MGeqoe)
        {
            Integrator = integrators.For(Formulation.MGeqoe);
            Field.MoveTo(clock.Time);
            for (int i = 0; i < vectors; i++)
                States[i] = MGeqoe.FromCartesian(cartesian[i], Field.Primaries, Plan.Offset);
            if (!SingularityDetector<T>.AreRegular(States, cartesian, Field.Primaries))
                SwitchToCartesian.Instance.Apply(this, clock.Time, cartesian);
        }
        if (Block.Formulation == Formulation.Cartesian)
        {
            Integrator = integrators.For(Formulation.Cartesian);
            cartesian.CopyTo(States);
        }
        Restart(Integrator == reused ? clock with { Past = reused.Clock.Past?.Cleared() } : clock);
    }

    /// <summary>Starts the integrator and the detectors afresh from the states as they stand.</summary>
    [MethodImpl(HotLoop)]
    private void Restart(StepClock clock)
    {
        (inStep, stop) = (false, null);
        OverwriteRetired(States, clock);
        Integrator.Begin(vectors, clock);
        var cartesian = CartesianAtStepStart();
        foreach (var detector in detectors)
            detector.Reset(cartesian);
    }

    /// <summary>
    /// Retired and spare lanes copy the first live one, so that the integrator needs no masks and they never set the step.
    /// </summary>
    [MethodImpl(HotLoop)]
    private void OverwriteRetired(Span<WideState<T>> states, in StepClock clock)
    {
        if (Block.Impacts is null || Block.FirstLiveAfter(clock.Time) is not { } live)
            return;
        var copy = states.Sample(live);
        for (int lane = 0; lane < vectors * T.Count; lane++)
        {
            if (!Block.IsOwnAt(lane, clock.Time) && states.Sample(lane) != copy)
            {
                states.SetSample(lane, copy);
                clock.Past?.Copy<T>(live, lane);
            }
        }
    }

    /// <summary>A small share of the time in which the nominal state moves or falls its own distance from the centre.</summary>
    private double FirstStep()
    {
        double r = Plan.Start.Vector.Position.Length;
        double speed = Math.Max(Plan.Start.Vector.Velocity.Length, Math.Sqrt(Plan.Center.GM / r));
        return Math.CopySign(0.02 * r / speed, Timeline.End);
    }

    private CislunarException Collapsed() => Forces.IsThrusting
        ? new(
            UndefinedAxes,
            $"A burn of {Plan.Start.Name} cannot go on at {Plan.Start.Epoch.AddSeconds(From)}. Local axes are lost where it stops the "
            + "motion, or turns it along the radius. Check its size, or give it in Icrf.")
        : new(IntegrationFailed, $"The steps of {Plan.Start.Name} shrank to nothing at {Plan.Start.Epoch.AddSeconds(From)}.");
}
