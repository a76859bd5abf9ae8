using Cislunar.Ephemerides;
using Cislunar.Forces;
using Cislunar.Frames;
using Cislunar.Numerics;
using Cislunar.Time;

namespace Cislunar.Propagation;

/// <summary>Carries a three-body orbit into the ephemeris model, and refuses a result that is no longer that orbit.</summary>
internal sealed class Counterpart(PeriodicOrbit orbit, Epoch epoch, int revolutions, ForceModel model, RunControl control)
{
    private const int MostRevolutions = 200, MostLeadIn = 4;

    /// <summary>In three-body time units: a day and a half.</summary>
    private const double LongestArc = 0.35;

    /// <summary>How far a patch point may move, as a share of the orbit's greatest distance from its centre.</summary>
    private const double LargestShift = 0.25;

    /// <summary>In three-body time units: about a third of a month.</summary>
    private const double LongestBoundPeriod = 2;

    private readonly Body center = OrbitFamily.Named(orbit.Family).Center;

    public OrbitState Solve()
    {
        if (revolutions is < 1 or > MostRevolutions)
            throw new CislunarException("InvalidRevolutions", Invariant($"{revolutions} revolutions are asked for. Give 1 to {MostRevolutions}."));

        // The ends of a corrected trajectory stray most, so about a month comes before the epoch.
        // An odd count of arcs keeps patch points off the second crossing, which for a halo is perilune.
        int leadIn = Math.Min(MostLeadIn, (int)Math.Ceiling(Math.Tau / orbit.Period));
        int arcs = Math.Max(3, (int)Math.Ceiling(orbit.Period / LongestArc) | 1), first = leadIn * arcs;
        double period = orbit.Period * EarthMoonUnits.Time;
        double[] times = [.. Enumerable.Range(-first, first + revolutions * arcs + 1).Select(i => i * period / arcs)];
        model.RequireCoverage(center, epoch.AddSeconds(times[0]), epoch.AddSeconds(times[^1]));

        var flow = new ThreeBodyFlow(control.Cancellation);
        Vector6[] lap = [.. Enumerable.Range(0, arcs).Select(i => flow.After(orbit.Vector, i * orbit.Period / arcs))];
        Vector6[] guess = [.. times.Select((time, i) => Place(lap[i % arcs], epoch.AddSeconds(time)))];
        var nodes = new MultipleShooting(model, center, epoch, times, control.Cancellation).Join(guess)
            ?? throw Refused("NoConvergence", "multiple shooting does not converge");

        double shift = nodes.Zip(guess, (node, start) => (node - start).Position.Length).Max();
        if (shift > LargestShift * guess.Max(node => node.Position.Length))
            throw Refused("CounterpartStrays", Invariant($"the corrected trajectory strays {shift:F0} km from the orbit"));
        for (int i = first; i + 1 < nodes.Length; i++)
            RequireAboveSurfaces(StateAt(times[i], nodes[i]), epoch.AddSeconds(times[i + 1]));
        return StateAt(0, nodes[first]).WithDuration(Durations.FromSeconds(period));
    }

    /// <summary>Slow lunar orbits swell and shrink with the Earth–Moon distance, quick ones in part, and those about the Earth not at all.</summary>
    private Vector6 Place(Vector6 state, Epoch at)
    {
        var axes = EarthMoonAxes.At(at);
        var moon = axes.FromIcrf(model.Kernel.StateOf(Body.Moon, Body.Earth, at));
        var position = state.Position - (center == Body.Moon ? ThreeBodyEquations.Moon : ThreeBodyEquations.Earth);
        double share = center == Body.Earth ? 0 : orbit.Period > LongestBoundPeriod ? 1 : 0.5;
        double distance = double.Lerp(EarthMoonUnits.Length, moon.Position.X, share), growth = share * moon.Velocity.X;
        return axes.ToIcrf(new(distance * position, distance / EarthMoonUnits.Time * state.Velocity + growth * position));
    }

    private OrbitState StateAt(double time, Vector6 vector) =>
        new(orbit.Family, epoch.AddSeconds(time), center.Name, ReferenceFrame.Icrf.Name, vector);

    private void RequireAboveSurfaces(OrbitState start, Epoch end)
    {
        const string Id = "CounterpartHitsSurface";
        try
        {
            var plan = FlightPlan.Create(start, new() { Until = end, Steps = 1, ForceModel = model, PotentialOffset = 0 }, control);
            var trajectory = new Trajectory(plan, plan.Legs[0], control.Cancellation);
            trajectory.Reach(plan.SecondsTo(end));
            if (trajectory.Impact is { } impact)
                throw Refused(Id, $"the corrected trajectory hits the {impact.Body}");
        }
        catch (CislunarException fault) when (fault.Id == "InsideBody")
        {
            throw Refused(Id, "the corrected trajectory passes below a surface");
        }
    }

    private CislunarException Refused(string id, string cause) => new(
        id,
        Invariant($"No counterpart of the {orbit.PeriodDays:F3}-day {orbit.Family} orbit was found at {epoch}: {cause}. ")
        + "Try fewer revolutions, another epoch or another member.");
}
