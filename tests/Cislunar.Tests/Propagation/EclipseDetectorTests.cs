using Cislunar.Ephemerides;
using Cislunar.Forces;
using Cislunar.Frames;
using Cislunar.Numerics;
using Cislunar.Propagation;
using Cislunar.Tests.Forces;
using Cislunar.Time;

namespace Cislunar.Tests.Propagation;

public class EclipseDetectorTests(ITestOutputHelper output)
{
    private static readonly ForceModel Sunlit = ForceModel.Create(new() { AreaToMass = 0.05, Reflectivity = 1.5 });

    public static TheoryData<Formulation> Formulations => [.. Enum.GetValues<Formulation>()];

    [Fact]
    public void Full_brief_and_grazing_eclipses_cost_no_accuracy_in_either_formulation()
    {
        var random = new Random(5);
        double worst = 0, worstUnlit = 0;
        for (int trial = 0; trial < 60; trial++)
        {
            var start = BeforeEclipse(random, trial);
            worst = Math.Max(worst, Miss(start, Sunlit));
            worstUnlit = Math.Max(worstUnlit, Miss(start, ForceModel.Default));
        }
        output.WriteLine($"{worst * 1e6:F3} mm, and {worstUnlit * 1e6:F3} mm without sunlight");
        Assert.InRange(worst, 0, Math.Max(2 * worstUnlit, 1e-7));
    }

    [Theory]
    [MemberData(nameof(Formulations))]
    public void Samples_that_cross_the_edges_at_different_times_each_keep_their_accuracy(Formulation formulation)
    {
        var random = new Random(6);
        double worst = 0;
        for (int trial = 0; trial < 3; trial++)
        {
            var start = BeforeEclipse(random, trial);
            var samples = Scatter(start, 12, random);
            var cloud = Fly(start, samples, new() { ForceModel = Sunlit, Formulation = formulation, Steps = 1 }, Lanes.WidestBits, 1);
            for (int i = 0; i < samples.Length; i++)
                worst = Math.Max(worst, (cloud[i].Position - Tight(start with { Vector = samples[i] }, Sunlit)).Length);
        }
        output.WriteLine($"{worst * 1e6:F3} mm");
        Assert.InRange(worst, 0, 3e-8);
    }

    [Theory]
    [MemberData(nameof(Formulations))]
    public void With_every_force_the_bits_depend_on_neither_width_nor_threads_nor_outputs(Formulation formulation)
    {
        var random = new Random(7);
        var start = BeforeEclipse(random, 0);
        var samples = Scatter(start, Block.Size + 35, random);
        var model = ForceModel.Create(Sunlit.Settings with { MoonDegree = 30, EarthDegree = 8 });
        var options = new PropagationOptions { ForceModel = model, Formulation = formulation, Steps = 1, Tolerance = 1e-10 };

        var expected = Fly(start, samples, options, 64, 1);
        Assert.All([128, 256, 512], bits => Assert.Equal(expected, Fly(start, samples, options with { Steps = bits / 4 }, bits, 2)));
    }

    private static Vector6[] Scatter(OrbitState start, int count, Random random) =>
        [.. Enumerable.Range(0, count)
            .Select(_ => start.Vector + new Vector6(30 * Fields.Direction(random), 1e-3 * Fields.Direction(random)))];

    private static Vector6[] Fly(OrbitState start, Vector6[] samples, PropagationOptions options, int bits, int threads)
    {
        var control = new RunControl { ThrottleLimit = threads };
        var plan = PropagationPlan.Create(start, options, control);
        var nominal = new Trajectory(plan, plan.Timelines[0], default);
        var all = new EnsemblePropagator(plan, plan.Timelines[0], samples.Length, i => samples[i], nominal, new(plan, control), control);
        var cloud = Lanes.Run(bits, all).Last().Cloud;
        return [.. Enumerable.Range(0, samples.Length).Select(i => cloud[i])];
    }

    private static double Miss(OrbitState start, ForceModel model)
    {
        var tight = Tight(start, model);
        return Enum.GetValues<Formulation>()
            .Max(formulation => (End(start, new() { ForceModel = model, Formulation = formulation }).Vector.Position - tight).Length);
    }

    private static OrbitState End(OrbitState start, PropagationOptions options) =>
        Propagator.Propagate(start, options with { Steps = 1 }).Last();

    /// <summary>The end by the classical Runge–Kutta method in 20,000 equal steps, each far shorter than any eclipse.</summary>
    private static Vector3d Tight(OrbitState start, ForceModel model)
    {
        if (model.AreaToMass == 0)
            return End(start, new() { Formulation = Formulation.Cartesian, Tolerance = 1e-16 }).Vector.Position;

        const int Steps = 20_000;
        var field = new ForceField<Scalar>(model, Body.Named(start.Center), start.Epoch);
        WideVector3<Scalar>[] pull = [default];
        Vector6 Rate(double time, Vector6 at)
        {
            field.MoveTo(time);
            field.Primaries.Pull<Scalar>([at.Position], pull);
            field.AddPerturbations(pull, [at.Position]);
            return new(at.Velocity, Fields.Lane(pull[0]));
        }

        var state = start.Vector;
        double h = start.Duration!.Value.TotalSeconds / Steps;
        for (int i = 0; i < Steps; i++)
        {
            Vector6 k1 = Rate(i * h, state), k2 = Rate((i + 0.5) * h, state + h / 2 * k1), k3 = Rate((i + 0.5) * h, state + h / 2 * k2);
            state += h / 6 * (k1 + 2 * (k2 + k3) + Rate((i + 1) * h, state + h * k3));
        }
        return state.Position;
    }

    /// <summary>
    /// An orbit that passes through a shadow's middle, just inside its umbra or through its penumbra alone. Some run backward, and
    /// some have the Earth as their centre and the Moon's shadow to cross.
    /// </summary>
    private static OrbitState BeforeEclipse(Random random, int trial)
    {
        var body = trial % 2 == 0 ? Body.Moon : Body.Earth;
        var epoch = Epoch.FromTdbSeconds(8e8 + 3e8 * random.NextDouble());
        var cones = new ShadowCones(body, default, SpkKernel.BuiltIn.StateOf(Body.Sun, body, epoch));
        double behind = body.Radius * Math.Pow(12, random.NextDouble()) * 1.2;
        double inner = Lanes.Sum(cones.InnerRadius<Scalar>(behind)), outer = Lanes.Sum(cones.OuterRadius<Scalar>(behind));
        double aside = (trial % 3) switch
        {
            0 => inner * random.NextDouble(),
            1 => inner - 5 * random.NextDouble(),
            _ => (inner + outer) / 2,
        };

        var side = cones.Axis.Cross(Fields.Direction(random)).Unit;
        var position = behind * cones.Axis + aside * side;
        double speed = Math.Sqrt(body.GM / position.Length) * (1 + 0.2 * random.NextDouble());
        var middle = new OrbitState("Trial", epoch, body.Name, "Icrf", new Vector6(position, speed * cones.Axis.Cross(side)));
        var half = TimeSpan.FromSeconds(Math.Min(1.5 * position.Length / speed, 20_000) * (trial % 5 == 4 ? -1 : 1));
        var start = End(middle, new() { Duration = -half * (0.5 + random.NextDouble()) });
        return start.Convert(trial % 8 == 6 ? "Earth" : body.Name).WithDuration(2 * half);
    }
}
