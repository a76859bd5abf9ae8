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

    private const double SiderealMonth = 27.321662 * Durations.SecondsPerDay;

    private readonly Body center = OrbitFamily.Named(orbit.Family).Center;

    public OrbitState Solve()
    {
        if (revolutions is < 1 or > MostRevolutions)
        {
            throw new CislunarException(
                "InvalidRevolutions", Invariant($"{revolutions} revolutions are asked for. Give 1 to {MostRevolutions}."));
        }
        double period = orbit.Period * EarthMoonUnits.Time;
        model.RequireCoverage(center, epoch, epoch.AddSeconds(revolutions * period));

        // An odd count of arcs keeps patch points off the second crossing, which for a halo is perilune.
        int arcs = Math.Max(3, (int)Math.Ceiling(orbit.Period / LongestArc) | 1), first = arcs * LeadIn(period);
        double[] times = [.. Enumerable.Range(-first, first + revolutions * arcs + 1).Select(i => i * period / arcs)];

        var flow = new ThreeBodyFlow(control.Cancellation);
        Vector6[] lap = [.. Enumerable.Range(0, arcs).Select(i => flow.After(orbit.Vector, i * orbit.Period / arcs))];
        Vector6[] guess = [.. times.Select((time, i) => Place(lap[i % arcs], time))];
        var nodes = new MultipleShooting(model, center, epoch, times, control.Cancellation).Join(guess)
            ?? throw Refused("NoConvergence", "multiple shooting does not converge");

        double shift = nodes.Zip(guess, (node, start) => (node - start).Position.Length).Max();
        if (shift > LargestShift * guess.Max(node => node.Position.Length))
            throw Refused("CounterpartStrays", Invariant($"the corrected trajectory strays {shift:F0} km from the orbit"));
        for (int i = first; i + 1 < nodes.Length; i++)
            RequireAboveSurfaces(StateAt(times[i], nodes[i]), epoch.AddSeconds(times[i + 1]));
        return StateAt(0, nodes[first]).WithDuration(Durations.FromSeconds(period));
    }

    /// <summary>The ends of a corrected trajectory stray most, so about a month of revolutions comes first where the model allows.</summary>
    private int LeadIn(double period)
    {
        int count = Math.Min(MostLeadIn, (int)Math.Ceiling(Math.Tau / orbit.Period));
        for (; count > 0; count--)
        {
            try
            {
                model.RequireCoverage(center, epoch.AddSeconds(-count * period), epoch);
                break;
            }
            catch (CislunarException fault) when (fault.Id is "OutsideEphemeris" or "OutsideLunarAxes")
            {
                // Try one fewer.
            }
        }
        return count;
    }

    private Vector6 Place(Vector6 state, double time) => center == Body.Moon ? AboutMoon(state, time) : AboutEarth(state, time);

    /// <summary>Slow lunar orbits swell and shrink with the Earth–Moon distance, and quick ones do so in part.</summary>
    private Vector6 AboutMoon(Vector6 state, double time)
    {
        var (moon, velocity) = MoonAt(time);
        var momentum = moon.Cross(velocity);
        var axes = new Orientation(Axes(moon, momentum), momentum / moon.LengthSquared);
        var position = state.Position - ThreeBodyEquations.Moon;
        double share = orbit.Period > LongestBoundPeriod ? 1 : 0.5;
        double distance = double.Lerp(EarthMoonUnits.Length, moon.Length, share), growth = share * velocity.Dot(moon.Unit);
        return axes.ToIcrf(new(distance * position, distance / EarthMoonUnits.Time * state.Velocity + growth * position));
    }

    /// <summary>An orbit about the Earth does not feel the Moon's changing pace, so its axes turn evenly in the Moon's plane.</summary>
    private Vector6 AboutEarth(Vector6 state, double time)
    {
        var start = MoonAt(0).Position;
        var (moon, velocity) = MoonAt(time);
        var pole = moon.Cross(velocity).Unit;
        var axes = Matrix3d.AboutZ(Math.Tau * time / SiderealMonth) * Axes(start - start.Dot(pole) * pole, pole);
        return new Orientation(axes, pole / EarthMoonUnits.Time).ToIcrf(
            new(EarthMoonUnits.Length * (state.Position - ThreeBodyEquations.Earth), EarthMoonUnits.Speed * state.Velocity));
    }

    private static Matrix3d Axes(Vector3d x, Vector3d z) => new(x.Unit, z.Cross(x).Unit, z.Unit);

    private Vector6 MoonAt(double time) => model.Kernel.StateOf(Body.Moon, Body.Earth, epoch.AddSeconds(time));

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
