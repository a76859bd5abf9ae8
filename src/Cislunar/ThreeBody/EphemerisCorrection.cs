using Cislunar.Ephemerides;
using Cislunar.Forces;
using Cislunar.Frames;
using Cislunar.Numerics;
using Cislunar.Propagation;
using Cislunar.Time;

namespace Cislunar.ThreeBody;

/// <summary>Carries a three-body orbit into the ephemeris model, and refuses a result that is no longer that orbit.</summary>
internal sealed class EphemerisCorrection(PeriodicOrbit orbit, Epoch epoch, int revolutions, ForceModel model, RunControl control)
{
    private const int MostRevolutions = 200, MostLeadIn = 4;

    /// <summary>In three-body time units: a day and a half.</summary>
    private const double LongestArc = 0.35;

    /// <summary>How far a patch point may move, as a share of the orbit's greatest distance from its centre.</summary>
    private const double LargestShift = 0.25;

    /// <summary>In three-body time units: about a third of a month.</summary>
    private const double LongestBoundPeriod = 2;

    /// <summary>The strongest gravity gradient at a patch point, as a multiple of the orbit's median.</summary>
    private const double SteepestTide = 4;

    private const double SiderealMonth = 27.321662 * Durations.SecondsPerDay;

    private readonly Body center = OrbitFamily.Named(orbit.Family).Center;

    public OrbitState Solve()
    {
        if (revolutions is < 1 or > MostRevolutions)
        {
            throw new CislunarException(
                InvalidRevolutions, Invariant($"{revolutions} revolutions are asked for. Give 1 to {MostRevolutions}."));
        }
        double period = orbit.Period * EarthMoonUnits.Time, span = revolutions * period;
        model.RequireCoverage(center, epoch, epoch.AddSeconds(span));

        var patches = PatchPoints(period);
        double[] times = [.. patches.Select(patch => patch.Time)];
        Vector6[] guess = [.. patches.Select(patch => Place(patch.State, patch.Time))];
        var shooting = new MultipleShooting(model, center, epoch, times, control.Cancellation);
        var nodes = shooting.Join(guess) ?? throw Refused(NoConvergence, "multiple shooting does not converge");

        double shift = nodes.Zip(guess, (node, start) => (node - start).Position.Length).Max();
        if (shift > LargestShift * guess.Max(node => node.Position.Length))
            throw Refused(CounterpartStrays, Invariant($"the corrected trajectory strays {shift:F0} km from the orbit"));

        int first = Array.FindLastIndex(times, time => time <= 0);
        (nodes[first], times[first]) = (shooting.Propagate(nodes[first], times[first], 0), 0);
        for (int i = first; i < nodes.Length && times[i] < span; i++)
            RequireAboveSurfaces(StateAt(times[i], nodes[i]), epoch.AddSeconds(i + 1 < times.Length ? times[i + 1] : span));
        return StateAt(0, nodes[first]).WithDuration(Durations.FromSeconds(period));
    }

    /// <summary>Evenly timed states, less those near a periapsis. Times are seconds from the epoch; the first is ≤ 0.</summary>
    private (double Time, Vector6 State)[] PatchPoints(double period)
    {
        // An odd count of arcs keeps patch points off the second crossing, which for a halo is perilune.
        int arcs = Math.Max(3, (int)Math.Ceiling(orbit.Period / LongestArc) | 1), leadIn = LeadIn(period);
        var flow = new ThreeBodyFlow(control.Cancellation);
        Vector6[] lap = [.. Enumerable.Range(0, arcs).Select(i => flow.After(orbit.Vector, i * orbit.Period / arcs))];

        // Near a periapsis a small slip in time is a large change of state, far beyond the reach of a linear correction.
        double steepest = SteepestTide * lap.Select(ThreeBodyEquations.Tide).Order().ElementAt(arcs / 2);
        return
        [
            .. from i in Enumerable.Range(0, (leadIn + revolutions) * arcs + 1)
               where ThreeBodyEquations.Tide(lap[i % arcs]) <= steepest || (i == 0 && leadIn == 0)
               select (((double)i / arcs - leadIn) * period, lap[i % arcs]),
        ];
    }

    /// <summary>The ends of a corrected trajectory stray most, so about a month comes first if the model covers it.</summary>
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
            catch (CislunarException fault) when (fault.Is(OutsideEphemeris, OutsideLunarAxes))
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
        return new Orientation(axes, pole / EarthMoonUnits.Time).ToIcrf(ThreeBodyEquations.FromEarth(state));
    }

    private static Matrix3d Axes(Vector3d x, Vector3d z) => new(x.Unit, z.Cross(x).Unit, z.Unit);

    private Vector6 MoonAt(double time) => model.Kernel.StateOf(Body.Moon, Body.Earth, epoch.AddSeconds(time));

    private OrbitState StateAt(double time, Vector6 vector) =>
        new(orbit.Family, epoch.AddSeconds(time), center.Name, ReferenceFrame.Icrf.Name, vector);

    private void RequireAboveSurfaces(OrbitState start, Epoch end)
    {
        try
        {
            var plan = PropagationPlan.Create(start, new() { Until = end, Steps = 1, ForceModel = model, PotentialOffset = 0 }, control);
            var trajectory = new Trajectory(plan, plan.Timelines[0], control.Cancellation);
            trajectory.Reach(plan.SecondsTo(end));
            if (trajectory.Impact is { } impact)
                throw Refused(CounterpartHitsSurface, $"the corrected trajectory hits the {impact.Body}");
        }
        catch (CislunarException fault) when (fault.Is(InsideBody))
        {
            throw Refused(CounterpartHitsSurface, "the corrected trajectory passes below a surface");
        }
    }

    private CislunarException Refused(ErrorId id, string cause) => new(
        id,
        Invariant($"No counterpart of the {orbit.PeriodDays:F3}-day {orbit.Family} orbit was found at {epoch}: {cause}. ")
        + "Try fewer revolutions, another epoch or another member.");
}
