using Cislunar.Ephemerides;
using Cislunar.Forces;
using Cislunar.Frames;
using Cislunar.Numerics;
using Cislunar.Orbits;
using Cislunar.Propagation;
using Cislunar.Time;

namespace Cislunar.Estimation;

/// <summary>Propagates trial orbits from one epoch to the observations, as lanes of one block. Threads share it.</summary>
/// <param name="forces">From <see cref="WithSunlight"/>, or without sunlight.</param>
/// <param name="epoch">That of the trial orbits.</param>
/// <param name="tolerance">The error allowed in one step.</param>
/// <param name="cancellation">Checked at every step.</param>
internal sealed class ArcModel(ForceModel forces, Epoch epoch, double tolerance, CancellationToken cancellation)
{
    /// <summary>That of the model, in m²/kg, of which each lane has its own multiple.</summary>
    private const double UnitAreaToMass = 0.02;

    /// <summary>A propagation may take so many steps, beside those that its days allow.</summary>
    private const int FirstSteps = 400;

    /// <summary>Half the widths of central differences. Lanes share their steps, so these hold no noise of the integrator.</summary>
    private static readonly TrialOrbit Arms = new(new(0.01, 0.01, 0.01, 1e-7, 1e-7, 1e-7), 1e-4);

    private readonly Primaries primaries = forces.PrimariesAt(Body.Earth, epoch);

    /// <summary>More than an orbit of two hours needs. It stops a wild trial from taking minutes.</summary>
    private readonly double stepsPerDay = 100 / Math.Pow(tolerance, 1.0 / 8);

    private long work;

    public Epoch Epoch => epoch;

    /// <summary>The steps taken so far, which measure the work alike on any machine.</summary>
    public long Work => Interlocked.Read(ref work);

    /// <summary>The same forces, with a sunlight that lanes can scale.</summary>
    public static ForceModel WithSunlight(ForceModel forces) =>
        ForceModel.Create(forces.Settings with { AreaToMass = UnitAreaToMass, AreaToMassSigma = 0 });

    /// <summary>An orbit, and then a pair of neighbours along each axis.</summary>
    /// <remarks>A fit needs no more than second order, which takes half the lanes of the predictors' stencil.</remarks>
    public static TrialOrbit[] Stencil(TrialOrbit orbit) =>
    [
        orbit,
        .. from axis in Enumerable.Range(0, TrialOrbit.Size)
           from sign in (int[])[1, -1]
           select orbit + TrialOrbit.From(k => k == axis ? sign * Arms[k] : 0),
    ];

    /// <summary>The partial derivatives of a quantity, from its value in each lane of a <see cref="Stencil"/>.</summary>
    public static TrialOrbit Gradient(Func<int, double> value) =>
        TrialOrbit.From(axis => (value(2 * axis + 1) - value(2 * axis + 2)) / (2 * Arms[axis]));

    /// <summary>The changes over which an orbit becomes another: its distance to the nearer primary, and its speeds about both.</summary>
    public TrialOrbit Scales(TrialOrbit orbit)
    {
        var position = orbit.State.Position;
        double fromMoon = (position - primaries.Other.Position).Length, length = Math.Min(position.Length, fromMoon);
        double circular = Math.Sqrt(Math.Max(primaries.CentralGM / position.Length, primaries.OtherGM / fromMoon));
        double speed = Math.Max(circular, orbit.State.Velocity.Length / 2);
        return new(new(length, length, length, speed, speed, speed), 10);
    }

    /// <summary>The residuals of an orbit, with their partial derivatives. Null if it does not last to every row.</summary>
    public Linearization? Linearize(TrialOrbit orbit, Measurement[] rows)
    {
        var result = new Linearization(orbit, rows.Length);
        var offsets = new (double East, double North)[2 * TrialOrbit.Size + 1];
        bool[] survives = Propagate(Stencil(orbit), [.. rows.Select(row => row.Observation.Epoch)], (index, lanes) =>
        {
            var row = rows[index];
            for (int lane = 0; lane < lanes.Length; lane++)
                offsets[lane] = row.Plane.Offset(row.Observer.LineOfSight(lanes[lane]));
            result.Offsets[index] = offsets[0];
            result.Rates[index] = row.Plane.Rate(row.Observer.Topocentric(lanes[0]));
            result.Partials[index] = (Gradient(lane => offsets[lane].East), Gradient(lane => offsets[lane].North));
        });
        return survives.Contains(false) ? null : result;
    }

    /// <param name="orbits">At most a block of them.</param>
    /// <param name="times">In any order.</param>
    /// <param name="visit">Takes the index of a time, and the lanes' states then, which it may not keep.</param>
    /// <returns>Whether each lane survives until all the times. None does if that takes too many steps.</returns>
    public bool[] Propagate(TrialOrbit[] orbits, Epoch[] times, Action<int, Vector6[]> visit)
    {
        Vector6[] starts = [.. orbits.Select(orbit => orbit.State)], lanes = new Vector6[orbits.Length];
        bool[] survives = [.. orbits.Select(_ => true)];
        var sides = times.Select((time, index) => (Index: index, Seconds: time.SecondsSince(epoch)))
            .OrderBy(stop => Math.Abs(stop.Seconds)).GroupBy(stop => stop.Seconds < 0);
        try
        {
            foreach (var side in sides)
            {
                var plan = Plan(orbits, times[side.Last().Index]);
                var propagator = IBlockPropagator.Start(plan, plan.Timelines[0], starts, cancellation);
                int steps = 0;
                foreach (var (index, seconds) in side)
                {
                    if (!Reach(propagator, seconds, ref steps))
                        return new bool[orbits.Length];
                    propagator.CopyAt(seconds, lanes);
                    visit(index, lanes);
                }
                for (int lane = 0; lane < survives.Length; lane++)
                    survives[lane] &= propagator.Block.IsLive(lane);
            }
        }
        catch (CislunarException fault) when (fault.Is(InsideBody, IntegrationFailed, NotFinite))
        {
            return new bool[orbits.Length];
        }
        return survives;
    }

    private PropagationPlan Plan(TrialOrbit[] orbits, Epoch end)
    {
        var start = new OrbitState(OrbitState.DefaultName, epoch, Body.Earth.Name, ReferenceFrame.Icrf.Name, orbits[0].State);
        var options = new PropagationOptions
        {
            At = [end],
            ForceModel = forces,
            Formulation = Formulation.Cartesian,
            PotentialOffset = 0,
            Tolerance = tolerance,
        };
        return PropagationPlan.Create(start, options, RunControl.Default) with
        {
            Inputs = ChosenInputs.OfSunlight([.. orbits.Select(orbit => orbit.AreaToMass / UnitAreaToMass)]),
        };
    }

    private bool Reach(IBlockPropagator propagator, double seconds, ref int steps)
    {
        while (!propagator.Holds(seconds))
        {
            Interlocked.Increment(ref work);
            if (++steps > FirstSteps + stepsPerDay * Math.Abs(propagator.To) / Durations.SecondsPerDay || !propagator.Step(seconds))
                return false;
        }
        return true;
    }
}

/// <summary>How far an orbit is from each of some rows, computed minus observed, in arcseconds.</summary>
internal sealed class Linearization(TrialOrbit orbit, int count)
{
    public TrialOrbit Orbit => orbit;

    public (double East, double North)[] Offsets { get; } = new (double, double)[count];

    /// <summary>The orbit's motion on the sky, in arcseconds a second.</summary>
    public (double East, double North)[] Rates { get; } = new (double, double)[count];

    public (TrialOrbit East, TrialOrbit North)[] Partials { get; } = new (TrialOrbit, TrialOrbit)[count];
}
