using System.Runtime.CompilerServices;
using Cislunar.Forces;
using Cislunar.Integration;
using Cislunar.Numerics;
using Cislunar.Orbits;

namespace Cislunar.Propagation;

/// <summary>
/// Flies one block at a time along a leg: takes its steps, and leaves the element equations before they turn singular.
/// It holds all the scratch for that, and serves one thread. Times are seconds from the start.
/// </summary>
internal sealed class BlockPropagator<T>
    where T : unmanaged, ILanes<T>
{
    private readonly PropagationPlan plan;
    private readonly double limit;
    private readonly CancellationToken cancellation;
    private readonly ForceField<T> field;
    private readonly Integrators<T> integrators;
    private readonly ImpactDetector<T> lookout;
    private readonly EclipseDetector<T>? shadows;
    private readonly AlignedBuffer<WideState<T>> cartesian;
    private Integrator<T> integrator = null!;
    private Block block = null!;
    private int vectors;
    private bool inStep;

    public BlockPropagator(PropagationPlan plan, double limit, int samples, CancellationToken cancellation)
    {
        (this.plan, this.limit, this.cancellation, field) = (plan, limit, cancellation, plan.Field<T>());
        (integrators, lookout, shadows) = (new(plan, samples, field), new(plan.Center, field), EclipseDetector<T>.For(plan));
        cartesian = new(WideStates.VectorsFor<T>(samples));
    }

    /// <summary>The start of the current step.</summary>
    public double From => integrator.Clock.Time;

    /// <summary>The end of the current step.</summary>
    public double To => inStep ? integrator.End : From;

    private Span<WideState<T>> States => integrator.States[..vectors];

    /// <summary>Takes a block up where it was left, or launches it.</summary>
    [MethodImpl(HotLoop)]
    public void Board(Block next)
    {
        (block, vectors, inStep) = (next, WideStates.VectorsFor<T>(next.Count), false);
        Use(block.Clock is null ? Formulation.Cartesian : block.Formulation);
        States.ReadRows(block.States, 0, block.Count);
        Restart(block.Clock ?? Launch());
    }

    /// <summary>Saves the start of the current step. The next propagator takes that step again, to the same bits.</summary>
    [MethodImpl(HotLoop)]
    public void Leave()
    {
        States.WriteRows(block.States, 0, block.Count);
        block.Clock = integrator.Clock;
    }

    /// <summary>Moves to the next step.</summary>
    /// <param name="nextOutput">The next time that <see cref="CartesianAt"/> will be asked for.</param>
    /// <returns>False at the end of the leg, or when no sample is left.</returns>
    [MethodImpl(HotLoop)]
    public bool Step(double nextOutput)
    {
        cancellation.ThrowIfCancellationRequested();
        if (To == limit || block.FirstLiveAfter(To) is null)
            return false;
        if (inStep)
        {
            integrator.Commit();
            if (block.ImpactCount > 0)
                Restart(integrator.Clock);
            inStep = false;
            if (block.Formulation == Formulation.MGeqoe && SingularityDetector.IsCrawling(block, integrator, lookout.PassingTime()))
                FallBack();
        }

        while (!TryStep(nextOutput) || !AreSound(integrator.EndStates, integrator.EndCartesian, integrator.End))
            FallBack();
        inStep = true;
        lookout.Watch(block, integrator);
        return true;
    }

    /// <summary>Steps until the current step holds a time after the start.</summary>
    /// <returns>False if no sample lasts into that step.</returns>
    [MethodImpl(HotLoop)]
    public bool Reach(double time)
    {
        while (!inStep || Math.Abs(To) < Math.Abs(time))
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
        var states = cartesian.Span[..vectors];
        integrator.Interpolate(time, 0, states);
        return states;
    }

    [MethodImpl(AggressiveInlining)]
    private bool TryStep(double nextOutput)
    {
        if (shadows is not null)
            integrator.Shorten(shadows.LongestStep(From, Math.Sign(limit), CartesianAtClock(), field.Primaries));
        return integrator.TryStep(limit, lookout.IsNearSurface ? From : nextOutput);
    }

    private void Use(Formulation formulation)
    {
        block.Formulation = formulation;
        integrator = integrators.For(formulation);
    }

    [MethodImpl(HotLoop)]
    private StepClock Launch()
    {
        lookout.RetireBuried(block, States);
        ReplaceRetired(0, null);

        if (plan.Formulation == Formulation.MGeqoe)
        {
            var initial = States;
            field.MoveTo(0);
            Use(Formulation.MGeqoe);
            for (int i = 0; i < vectors; i++)
                States[i] = MGeqoe.FromCartesian(initial[i], field.Primaries, plan.Offset);
            if (!AreSound(States, initial, 0))
            {
                block.FellBackAt = 0;
                Use(Formulation.Cartesian);
            }
        }
        return new(0, FirstStep());
    }

    /// <summary>A small share of the time in which the nominal state moves or falls its own distance from the centre.</summary>
    private double FirstStep()
    {
        double r = plan.Start.Vector.Position.Length;
        double speed = Math.Max(plan.Start.Vector.Velocity.Length, Math.Sqrt(plan.Center.GM / r));
        return Math.CopySign(0.02 * r / speed, limit);
    }

    /// <summary>Starts the integrator and the watches afresh from the states as they stand.</summary>
    [MethodImpl(HotLoop)]
    private void Restart(StepClock clock)
    {
        ReplaceRetired(clock.Time, clock.Past);
        integrator.Begin(vectors, clock);
        lookout.Survey(clock.Time, CartesianAtClock());
    }

    /// <summary>
    /// Retired and spare lanes copy the first live one, so that the integrator needs no masks and they never set the step.
    /// </summary>
    [MethodImpl(HotLoop)]
    private void ReplaceRetired(double time, RateHistory? past)
    {
        if (block.Impacts is not { } impacts || block.FirstLiveAfter(time) is not { } live)
            return;
        var copy = States.Sample(live);
        for (int sample = 0; sample < vectors * T.Count; sample++)
        {
            if ((sample >= block.Count || impacts[sample]?.IsBy(time) == true) && States.Sample(sample) != copy)
            {
                States.SetSample(sample, copy);
                past?.Copy<T>(live, sample);
            }
        }
    }

    [MethodImpl(HotLoop)]
    private Span<WideState<T>> CartesianAtClock()
    {
        field.MoveTo(From);
        var states = cartesian.Span[..vectors];
        for (int i = 0; i < vectors; i++)
            states[i] = block.Formulation == Formulation.MGeqoe ? MGeqoe.ToCartesian(States[i], field.Primaries, plan.Offset) : States[i];
        return states;
    }

    [MethodImpl(AggressiveInlining)]
    private bool AreSound(ReadOnlySpan<WideState<T>> states, ReadOnlySpan<WideState<T>> asCartesian, double time)
    {
        if (block.Formulation == Formulation.Cartesian)
            return true;
        field.MoveTo(time);
        return SingularityDetector.AreSound(states, asCartesian, field.Primaries);
    }

    private void FallBack()
    {
        double time = From;
        if (block.Formulation == Formulation.Cartesian)
        {
            throw new CislunarException(
                "IntegrationFailed",
                $"The steps of {plan.Start.Name} shrank to nothing at {plan.Start.Epoch.AddSeconds(time)}. "
                + "Check the state's units and the force model, or give a larger -Tolerance.");
        }
        var states = CartesianAtClock();
        block.FellBackAt = time;
        Use(Formulation.Cartesian);
        states.CopyTo(States);
        Restart(new(time, FirstStep()));
    }
}
