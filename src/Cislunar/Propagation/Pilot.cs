using System.Runtime.CompilerServices;
using Cislunar.Coordinates;
using Cislunar.Ephemerides;
using Cislunar.Forces;
using Cislunar.Numerics;

namespace Cislunar.Propagation;

/// <summary>
/// Flies one block at a time along a leg: takes its steps, retires the lanes that hit a body, and leaves the element equations
/// before they turn singular. It holds all the scratch for that, and serves one thread. Times are seconds from the start.
/// </summary>
internal sealed class Pilot<T>(FlightPlan plan, double limit, int samples, CancellationToken cancellation)
    where T : unmanaged, ILanes<T>
{
    /// <summary>Nearer than this to a singularity, the elements' rounding errors would show in the results.</summary>
    private const double LeastRegularity = 1e-5;

    /// <summary>Steps below this share of the time to pass a body are far shorter than the motion needs.</summary>
    private const double ShortStep = 0.002;

    private const int MostShortSteps = 500;

    /// <summary>The height above the Earth below which drag, which is not modelled, starts to matter, in km.</summary>
    public const double DragHeight = 500;

    private readonly SurfaceWatch<T> earth = new(plan, Body.Earth), moon = new(plan, Body.Moon);
    private readonly AlignedBuffer<WideState<T>> cartesian = new(WideStates.VectorsFor<T>(samples));
    private readonly ShadowWatch<T>? shadows = ShadowWatch<T>.For(plan);
    private readonly TileScratch<T> scratch = new();
    private readonly ForceField<T> field = new(plan.Model, plan.Center, plan.Start.Epoch);
    private readonly Integrator<T>?[] integrators = new Integrator<T>?[2];
    private Integrator<T> integrator = null!;
    private Block block = null!;
    private int vectors;
    private bool inStep, nearSurface;

    /// <summary>The start of the current step.</summary>
    public double From => integrator.Clock.Time;

    /// <summary>The end of the current step.</summary>
    public double To => inStep ? integrator.End : From;

    private Span<WideState<T>> States => integrator.States[..vectors];

    /// <summary>Takes a block up where it was left, or launches it.</summary>
    public void Board(Block next)
    {
        (block, vectors, inStep) = (next, WideStates.VectorsFor<T>(next.Count), false);
        Use(block.Clock is null ? Formulation.Cartesian : block.Formulation);
        States.ReadRows(block.States, 0, block.Count);
        Restart(block.Clock ?? Launch());
    }

    /// <summary>Saves the start of the current step. The next pilot takes that step again, to the same bits.</summary>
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
        if (To == limit || !AnyLiveAfter(To))
            return false;
        if (inStep)
        {
            integrator.Commit();
            if (block.ImpactCount > 0)
                Restart(integrator.Clock);
            inStep = false;
            if (IsCrawling())
                FallBack();
        }

        while (!TryStep(nextOutput) || !IsRegular(integrator.EndStates, integrator.EndCartesian))
            FallBack();
        inStep = true;
        WatchSurfaces();
        return true;
    }

    /// <summary>Steps until the current step holds a time after the start.</summary>
    /// <returns>False if no sample lasts into that step.</returns>
    public bool Reach(double time)
    {
        while (!inStep || Math.Abs(To) < Math.Abs(time))
        {
            if (!Step(time))
                return false;
        }
        return true;
    }

    /// <summary>The block at a time within the current step. Retired lanes hold nothing of meaning.</summary>
    public ReadOnlySpan<WideState<T>> CartesianAt(double time)
    {
        var states = cartesian.Span[..vectors];
        integrator.Interpolate(time, 0, states);
        return states;
    }

    private bool TryStep(double nextOutput)
    {
        if (shadows is not null)
            integrator.Shorten(shadows.LongestStep(From, Math.Sign(limit), CartesianAtClock(), field.Primaries));
        return integrator.TryStep(limit, nearSurface ? From : nextOutput);
    }

    private bool AnyLiveAfter(double time) => block.ImpactCount < block.Count || block.Impacts!.Any(impact => !impact!.IsBy(time));

    private void Use(Formulation formulation)
    {
        block.Formulation = formulation;
        integrator = integrators[(int)formulation] ??= new(
            () => formulation == Formulation.MGeqoe
                ? new ElementEquations<T>(new(plan.Model, plan.Center, plan.Start.Epoch, plan.Tolerance), plan.Offset, scratch)
                : new CartesianEquations<T>(new(plan.Model, plan.Center, plan.Start.Epoch, plan.Tolerance), scratch),
            samples,
            plan.Tolerance * EarthMoonUnits.Length,
            plan.Tolerance * EarthMoonUnits.Speed);
    }

    private StepClock Launch()
    {
        field.MoveTo(0);
        var other = field.Primaries.Other.Position;
        for (int sample = 0; sample < block.Count; sample++)
        {
            var position = States.Sample(sample).Position;
            if (position.Length < plan.Center.Radius)
                block.Retire(sample, new(plan.Center, 0));
            else if ((position - other).Length < plan.Center.OtherPrimary.Radius)
                block.Retire(sample, new(plan.Center.OtherPrimary, 0));
        }
        ReplaceRetired(0);

        if (plan.Formulation == Formulation.MGeqoe)
        {
            var initial = States;
            Use(Formulation.MGeqoe);
            for (int i = 0; i < vectors; i++)
                States[i] = MGeqoe.FromCartesian(initial[i], field.Primaries, plan.Offset);
            if (!IsRegular(States, initial))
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
    private void Restart(StepClock clock)
    {
        ReplaceRetired(clock.Time);
        integrator.Begin(vectors, clock);
        var now = CartesianAtClock();
        earth.Survey(clock.Time, now);
        moon.Survey(clock.Time, now);
    }

    /// <summary>
    /// Retired and spare lanes copy the first live one, so that the integrator needs no masks and they never set the step.
    /// </summary>
    private void ReplaceRetired(double time)
    {
        if (block.Impacts is not { } impacts || Array.FindIndex(impacts, impact => impact?.IsBy(time) != true) is not (>= 0 and int live))
            return;
        var copy = States.Sample(live);
        for (int sample = 0; sample < vectors * T.Count; sample++)
        {
            if (sample >= block.Count || impacts[sample]?.IsBy(time) == true)
                States.SetSample(sample, copy);
        }
    }

    private Span<WideState<T>> CartesianAtClock()
    {
        field.MoveTo(From);
        var states = cartesian.Span[..vectors];
        for (int i = 0; i < vectors; i++)
            states[i] = block.Formulation == Formulation.MGeqoe ? MGeqoe.ToCartesian(States[i], field.Primaries, plan.Offset) : States[i];
        return states;
    }

    /// <summary>
    /// Elements can be ill-conditioned far from any singularity, as they are close to the body that is not the centre. Their rounding
    /// then keeps the steps short for good, unlike the edge of a shadow.
    /// </summary>
    private bool IsCrawling()
    {
        bool isShort = Math.Abs(integrator.Clock.Step) < ShortStep * Math.Min(earth.PassingTime, moon.PassingTime);
        block.ShortSteps = isShort && block.Formulation == Formulation.MGeqoe ? block.ShortSteps + 1 : 0;
        return block.ShortSteps > MostShortSteps;
    }

    [MethodImpl(HotLoop)]
    private bool IsRegular(ReadOnlySpan<WideState<T>> elements, ReadOnlySpan<WideState<T>> states)
    {
        for (int i = 0; i < states.Length && block.Formulation == Formulation.MGeqoe; i++)
        {
            if (!Lanes.All(MGeqoe.IsRegular(elements[i], states[i], field.Primaries.CentralGM, LeastRegularity)))
                return false;
        }
        return true;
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

    private void WatchSurfaces()
    {
        earth.Survey(To, integrator.EndCartesian);
        moon.Survey(To, integrator.EndCartesian);
        nearSurface = false;
        if (block.WentLowAt is null)
            Watch(earth, DragHeight);
        Watch(earth, 0);
        Watch(moon, 0);
    }

    private void Watch(SurfaceWatch<T> watch, double height)
    {
        if (watch.MayEnter(watch.Body.Radius + height, To - From))
            Inspect(watch, height);
    }

    private void Inspect(SurfaceWatch<T> watch, double height)
    {
        nearSurface = true;
        Action<int, double> report = height > 0 ? (_, time) =>
            block.WentLowAt ??= time : (sample, time) => block.Retire(sample, new(watch.Body, time));
        for (int vector = 0; vector < vectors; vector++)
        {
            int live = 0;
            for (int lane = 0; lane < T.Count; lane++)
                live |= block.IsLive(vector * T.Count + lane) ? 1 << lane : 0;
            watch.FindEntries(integrator, vector, live, watch.Body.Radius + height, report);
        }
    }
}
