using Cislunar.Forces;
using Cislunar.Numerics;
using Cislunar.Propagation;
using Cislunar.Statistics;
using Cislunar.Uncertainty;

namespace Cislunar.Tests.Propagation;

public class EnsemblePropagatorTests
{
    public static TheoryData<Formulation, bool> Methods =>
        new MatrixTheoryData<Formulation, bool>(Enum.GetValues<Formulation>(), [false, true]);

    /// <summary>Where the processor lacks a width, .NET emulates it, so every width runs everywhere.</summary>
    [Theory]
    [MemberData(nameof(Methods))]
    public void Every_vector_width_gives_the_same_bits_with_impacts_and_a_part_full_block(Formulation formulation, bool multistep)
    {
        var plan = Plan(formulation, multistep, steps: 4);
        var scalar = End(plan, 64);
        Assert.InRange(scalar.Count, 20, 44);
        Assert.All([128, 256, 512], bits => Assert.Equal(scalar.Columns, End(plan, bits).Columns));
    }

    [Theory]
    [MemberData(nameof(Methods))]
    public void Resting_between_turns_changes_no_bit_while_samples_hit(Formulation formulation, bool multistep) => Assert.Equal(
        End(Plan(formulation, multistep, steps: 1), Lanes.WidestBits).Columns,
        End(Plan(formulation, multistep, steps: 2000), Lanes.WidestBits).Columns);

    [Theory]
    [MemberData(nameof(Methods))]
    public void A_step_allocates_nothing(Formulation formulation, bool multistep)
    {
        var plan = Plan(formulation, multistep, steps: 1, hours: 100);
        var propagator = new BlockPropagator<Lanes256>(plan, plan.Timelines[0], 40, default);
        propagator.Resume(new(40, i => plan.Start.Vector + new Vector6(StandardDraws.Sample(1, i).Position, default)));
        long AllocatedUpTo(double time)
        {
            // Otherwise a collection that another test starts counts the unused rest of this thread's buffer as allocated.
            GC.Collect();
            long before = GC.GetAllocatedBytesForCurrentThread();
            propagator.Reach(time);
            _ = propagator.CartesianAt(time);
            return GC.GetAllocatedBytesForCurrentThread() - before;
        }

        AllocatedUpTo(1e5);
        Assert.Equal(0, AllocatedUpTo(3e5));
    }

    [Theory]
    [MemberData(nameof(Methods))]
    public void An_anchor_removes_nine_tenths_of_the_error_in_every_block_of_a_narrow_cloud(Formulation formulation, bool multistep)
    {
        const int Count = 600;
        var tight = Plan(formulation, multistep, steps: 1);
        var loose = tight with { Tolerance = 1e-9 };
        Vector6 Initial(int i) => tight.Start.Vector + new Vector6(StandardDraws.Sample(1, i).Position, default);
        Cloud Run(PropagationPlan plan) => Samples(plan, Count, Initial, tight with { IsMultistep = false }).Propagate().Last().Cloud;

        Cloud expected = Run(tight), plain = Run(loose), anchored = Run(loose with { IsAnchored = true });
        double Miss(Cloud cloud) => Enumerable.Range(0, Count).Max(i => (cloud[i] - expected[i]).Position.Length);
        Assert.InRange(Miss(anchored), 0, 0.1 * Miss(plain));
    }

    [Fact]
    public void An_anchor_that_hits_is_not_counted_and_shifts_nothing_after_that()
    {
        var falling = Repository.Reference("events.csv").Single(row => row.Text("Kind") == "Impact").State;
        var plan = PropagationPlan.Create(falling, new(), RunControl.Default).ForCloud(1) with { IsAnchored = true };
        var safe = OrbitPresets.Get("ELFO").Vector;
        var samples = Samples(plan, 1, _ => safe, plan with { IsMultistep = false });

        var (_, cloud, end) = samples.Propagate().Last();
        Assert.Null(end);
        Assert.Empty(samples.Impacts);
        Expect.Near(Propagator.Propagate(falling with { Vector = safe }).Last().Vector, cloud[0], 3e-8, 1e-12);
    }

    [Fact]
    public void A_block_that_leaves_the_elements_leaves_the_tolerance_that_was_measured_in_them()
    {
        var plan = Plan(Formulation.MGeqoe, multistep: true, steps: 1) with { Tolerance = 1e-6, IsAnchored = true };
        Vector6 retrograde = new(3000, 0, 0, 0, -1.4, 0);
        var samples = Samples(plan, 1, _ => retrograde, Plan(Formulation.Cartesian, multistep: false, steps: 1));

        var expected =
            Propagator.Propagate(plan.Start with { Vector = retrograde }, new() { Until = plan.Timelines[0].Outputs.End }).Last();
        Expect.Near(expected.Vector, samples.Propagate().Last().Cloud[0], 4e-8, 1e-11);
    }

    [Theory]
    [InlineData(10_000, 1e-13, 0, true)]
    [InlineData(1_000_000, 1e-13, 0, false)]
    [InlineData(10_000, 1e-14, 0, false)]
    [InlineData(10_000, 1e-13, 0.01, true)]
    public void Adams_is_used_unless_memory_or_rounding_forbids_it(int samples, double tolerance, double areaToMass, bool expected)
    {
        var options = new PropagationOptions { Tolerance = tolerance, ForceModel = ForceModel.Create(new() { AreaToMass = areaToMass }) };
        Assert.Equal(expected, PropagationPlan.Create(OrbitPresets.Get("ELFO"), options, RunControl.Default).ForCloud(samples).IsMultistep);
    }

    private static PropagationPlan Plan(Formulation formulation, bool multistep, int steps, double hours = 8)
    {
        var options = new PropagationOptions { Duration = TimeSpan.FromHours(hours), Steps = steps, Formulation = formulation };
        return PropagationPlan.Create(OrbitPresets.Get("ELFO"), options, RunControl.Default) with { IsMultistep = multistep };
    }

    private static Cloud End(PropagationPlan plan, int bits)
    {
        Vector6 Initial(int i) => plan.Start.Vector + new Vector6(default, 0.04 * StandardDraws.Sample(1, i).Velocity);
        return Lanes.Run(bits, Samples(plan, 45, Initial, plan)).Last().Cloud;
    }

    private static EnsemblePropagator Samples(PropagationPlan plan, int count, Func<int, Vector6> initial, PropagationPlan nominal)
    {
        var (timeline, control) = (plan.Timelines[0], RunControl.Default);
        return new(plan, timeline, count, initial, new(nominal, timeline, default), new(plan, control), control);
    }
}
