using Cislunar.Ephemerides;
using Cislunar.Frames;
using Cislunar.Numerics;
using Cislunar.Propagation;
using Cislunar.Time;
using Cislunar.Uncertainty;
using static Cislunar.Propagation.OrbitEventKind;

namespace Cislunar.Tests.Propagation.Events;

/// <summary>
/// Events far shorter than a step. A loose tolerance moves the path by more than such an event is deep, so each case is tuned on the
/// path of its own options, and checked against a scan of that same path.
/// </summary>
public class BriefEventTests
{
    private const double Lead = 3000;

    private static readonly Epoch Middle = Epoch.Parse("2031-05-01 TDB");

    public static MatrixTheoryData<string, Formulation, double> Cases =>
        new(["Moon", "Earth"], Enum.GetValues<Formulation>(), [1e-13, 1e-6]);

    [Theory]
    [MemberData(nameof(Cases))]
    public void An_eclipse_of_a_few_seconds_is_found_and_a_near_miss_is_not(string center, Formulation formulation, double tolerance)
    {
        // A path 8,000 km behind the Moon that runs along the edge of the penumbra, so many km from the shadow's axis.
        var sunward = BodyStates.Get("Sun", "Moon", Middle).Vector.Position.Unit;
        var across = sunward.Cross(new(0, 0, 1)).Unit;
        OrbitState Start(double offAxis) =>
            Scan.Before(new("Grazer", Middle, "Moon", "Icrf", new(offAxis * across - 8000 * sunward, 0.8 * sunward.Cross(across))), Lead)
                .Convert(center);
        var options = Options(formulation, tolerance);
        double Gap(OrbitState state) => Scan.LimbGap(Body.Moon, state);

        foreach (var (gap, count) in new[] { (-1e-7, 2), (1e-7, 0) })
        {
            var start = Start(Scan.Solve(offAxis => Least(Start(offAxis), options, Gap).Value - gap, 1700, 1900));
            OrbitEvent[] events = [.. OrbitEvents.Find(start, new() { Kinds = [Eclipse], Propagation = options })];
            Assert.Equal(count, events.Length);
            Scan.Agrees(events, Scan.Window(start, options, Least(start, options, Gap).Time, 5), Gap, "EclipseExit", "EclipseEntry");
        }
    }

    [Theory]
    [MemberData(nameof(Cases))]
    public void A_pair_of_apsides_seconds_apart_is_found(string center, Formulation formulation, double tolerance)
    {
        // A lunar orbiter whose distance from the Earth all but stops growing: its own velocity toward the Earth just cancels the Moon's.
        var (moon, moonVelocity) = BodyStates.Get("Moon", "Earth", Middle).Vector;
        Vector3d outward = moon.Unit, normal = moon.Cross(moonVelocity).Unit;
        OrbitState Start(double back) =>
            Scan.Before(new("Orbiter", Middle, "Moon", "Icrf", new(2000 * normal, -back * outward - 1.57 * normal.Cross(outward))), Lead)
                .Convert(center);
        var options = Options(formulation, tolerance);
        double Rate(OrbitState state) => Scan.RangeRate(Body.Earth, state);

        double side = Math.Sign(moonVelocity.Dot(outward));
        var start = Start(Scan.Solve(back => Least(Start(back), options, state => side * Rate(state)).Value + 1e-8, -0.2, 0.2));
        OrbitEvent[] events =
            [.. OrbitEvents.Find(start, new() { Kinds = [Periapsis, Apoapsis], Bodies = ["Earth"], Propagation = options })];
        Assert.Equal(2, events.Length);
        double middle = Least(start, options, state => side * Rate(state)).Time;
        Scan.Agrees(events, Scan.Window(start, options, middle, 10), Rate, "Periapsis", "Apoapsis");
    }

    [Theory]
    [MemberData(nameof(Cases))]
    public void A_path_a_metre_too_low_hits_and_one_a_metre_clear_has_a_periapsis(string center, Formulation formulation, double tolerance)
    {
        var options = Options(formulation, tolerance);
        var search = new EventOptions { Kinds = [Periapsis, OrbitEventKind.Impact], Bodies = ["Moon"], Propagation = options };
        OrbitEvent[] Events(double height) => [.. OrbitEvents.Find(Skimmer(height).Convert(center), search)];

        // The lowest point cannot be scanned once it is underground, so it is found above ground, where it follows the aim closely.
        double Lowest(double height) =>
            Least(Skimmer(height).Convert(center), options, state => Scan.About(Body.Moon, state).Position.Length).Value - Body.Moon.Radius;
        double aim = 20;
        for (double lowest = Lowest(aim); lowest > 0.0011; lowest = Lowest(aim))
            aim -= 0.7 * (lowest - 0.001);

        var (clear, hit) = (Assert.Single(Events(aim)), Assert.Single(Events(aim - 0.002)));
        Assert.Equal(("Periapsis", "Impact"), (clear.Event, hit.Event));
        Assert.Equal(Body.Moon.Radius + Lowest(aim), clear.Distance, 3e-9);
        Assert.Equal(Body.Moon.Radius, Scan.About(Body.Moon, hit).Position.Length, 4e-9);
        Assert.InRange(clear.Epoch.SecondsSince(hit.Epoch), 0.5, 2);
    }

    [Theory]
    [InlineData("Moon", Formulation.MGeqoe)]
    [InlineData("Moon", Formulation.Cartesian)]
    [InlineData("Earth", Formulation.MGeqoe)]
    [InlineData("Earth", Formulation.Cartesian)]
    public void Monte_Carlo_counts_the_grazing_samples_that_a_scan_finds_underground(string center, Formulation formulation)
    {
        // Samples aimed 4 m apart, from 50 m below the surface to 100 m above it.
        OrbitState[] samples = [.. Enumerable.Range(-13, 40).Select(i => Skimmer(0.004 * (i + 0.5)).Convert(center))];
        var rows = new double[samples.Length, 6];
        for (int i = 0; i < rows.Length; i++)
            rows[i / 6, i % 6] = samples[i / 6].Vector[i % 6];
        int underground = samples.Count(sample => LowestByRungeKutta(sample) < Body.Moon.Radius);

        var options = new MonteCarloOptions { InitialSample = rows, Propagation = Options(formulation, 1e-13) with { Steps = 1 } };
        Assert.InRange(underground, 10, 16);
        Assert.Equal(underground, MonteCarlo.Run(samples[^1], options).Last().ImpactCount);
    }

    [Theory]
    [InlineData(Formulation.MGeqoe, 1e-4)]
    [InlineData(Formulation.MGeqoe, 1e-13)]
    [InlineData(Formulation.Cartesian, 1e-8)]
    public void Every_revolution_of_a_nearly_circular_orbit_agrees_with_a_scan(Formulation formulation, double tolerance)
    {
        var start = new OrbitState("Low", Middle, "Earth", [7200, 0, 0], [1e-4, 7.0, 2.523]);
        var options = Options(formulation, tolerance) with { Duration = TimeSpan.FromDays(1), Steps = 3000 };
        OrbitState[] outputs = [.. Propagator.Propagate(start, options)];
        OrbitEvent[] Events(params OrbitEventKind[] kinds) => [.. OrbitEvents.Find(start, new() { Kinds = kinds, Propagation = options })];
        Assert.InRange(Events(Periapsis).Length, 14, 15);
        Scan.Agrees(Events(Periapsis, Apoapsis), outputs, state => Scan.RangeRate(Body.Earth, state), "Periapsis", "Apoapsis");
        Scan.Agrees(Events(Eclipse), outputs, state => Scan.LimbGap(Body.Earth, state), "EclipseExit", "EclipseEntry");
    }

    private static PropagationOptions Options(Formulation formulation, double tolerance) =>
        new() { Duration = TimeSpan.FromSeconds(2.1 * Lead), Formulation = formulation, Tolerance = tolerance };

    /// <summary>A flyby aimed at a height over the Moon. Nothing flies back from underground, so the aim is extrapolated.</summary>
    private static OrbitState Skimmer(double height)
    {
        OrbitState Aimed(double above) => Scan.Before(new("Skimmer", Middle, "Moon", [Body.Moon.Radius + above, 0, 0], [0, 2, 1.5]), Lead);
        var (low, high) = (Aimed(0.01), Aimed(0.02));
        return low with { Vector = low.Vector + (height - 0.01) / 0.01 * (high.Vector - low.Vector) };
    }

    /// <summary>The least value on the path near the middle epoch, by scans of ever narrower windows.</summary>
    private static (double Time, double Value) Least(OrbitState start, PropagationOptions options, Func<OrbitState, double> function)
    {
        (double Time, double Value) least = (Lead, 0);
        for (double halfWidth = Lead / 2; halfWidth > 0.01; halfWidth /= 8)
        {
            least = Scan.Window(start, options, least.Time, halfWidth, steps: 16)
                .Select(state => (state.Epoch.SecondsSince(start.Epoch), function(state))).MinBy(sample => sample.Item2);
        }
        return least;
    }

    /// <summary>The least distance from the Moon's centre, by small fixed steps that take no notice of its surface.</summary>
    private static double LowestByRungeKutta(OrbitState start)
    {
        var center = Body.Named(start.Center);
        var field = new Cislunar.Forces.ForceField<Scalar>(Cislunar.Forces.ForceModel.Default, center, start.Epoch);
        Vector6 Rates(double time, Vector6 state)
        {
            field.MoveTo(time);
            WideState<Scalar> wide = state;
            WideVector3<Scalar> acceleration = default;
            field.Primaries.Pull([wide.Position], new Span<WideVector3<Scalar>>(ref acceleration));
            field.AddPerturbations(new(ref acceleration), [wide.Position]);
            return new(state.Velocity, new WideState<Scalar>(acceleration, acceleration).Value().Position);
        }

        var now = start.Vector;
        double lowest = double.PositiveInfinity;
        for (double time = 0, step; time < Lead + 5; time += step)
        {
            step = time < Lead - 10 ? 5 : 0.1;
            var k1 = Rates(time, now);
            var k2 = Rates(time + step / 2, now + step / 2 * k1);
            var k3 = Rates(time + step / 2, now + step / 2 * k2);
            now += step / 6 * (k1 + 2 * (k2 + k3) + Rates(time + step, now + step * k3));
            lowest = Math.Min(lowest, (now.Position - (center == Body.Moon ? default : field.Primaries.Other.Position)).Length);
        }
        return lowest;
    }
}
