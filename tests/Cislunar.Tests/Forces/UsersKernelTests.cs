using Cislunar.Ephemerides;
using Cislunar.Forces;
using Cislunar.Frames;
using Cislunar.Numerics;
using Cislunar.Propagation;
using Cislunar.Tests.Files.Spk;
using Cislunar.Time;
using Cislunar.Uncertainty;

namespace Cislunar.Tests.Forces;

/// <summary>The kernels here replay four days of the built-in ephemeris at another date, so a path there must be replayed too.</summary>
public class UsersKernelTests
{
    private static readonly OrbitState Frozen = OrbitPresets.Get("ELFO");

    [Theory]
    [InlineData("1950-03-01 TDB", Formulation.MGeqoe)]
    [InlineData("2150-03-01 TDB", Formulation.MGeqoe)]
    [InlineData("2150-03-01 TDB", Formulation.Cartesian)]
    public void Outside_the_built_in_years_it_gives_the_same_path_and_events(string date, Formulation formulation)
    {
        var moved = Frozen with { Epoch = Epoch.Parse(date) };
        using var kernel = Replay(moved.Epoch);
        var usual = new PropagationOptions { ForceModel = ForceModel.Create(new() { AreaToMass = 0.02 }), Formulation = formulation };
        var own = usual with { ForceModel = ForceModel.Create(new() { AreaToMass = 0.02, Ephemeris = kernel.Path }) };

        Expect.Near(Propagator.Propagate(Frozen, usual).Last().Vector, Propagator.Propagate(moved, own).Last().Vector, 4e-8, 1e-11);
        OrbitEvent[] expected = [.. OrbitEvents.Find(Frozen, new() { Propagation = usual })];
        Assert.NotEmpty(expected);
        Assert.Equal(
            expected,
            OrbitEvents.Find(moved, new() { Propagation = own }),
            (a, b) => a.Event == b.Event && Math.Abs(a.ElapsedDays!.Value - b.ElapsedDays!.Value) < 1e-11);
    }

    [Fact]
    public void What_needs_the_Moons_axes_is_refused_before_a_run_that_outlasts_them()
    {
        var moved = Frozen with { Epoch = Epoch.Parse("2059-12-31 TDB") };
        using var kernel = Replay(moved.Epoch);
        var own = new PropagationOptions { ForceModel = ForceModel.Create(new() { Ephemeris = kernel.Path }) };
        var withField = own with { ForceModel = ForceModel.Create(new() { Ephemeris = kernel.Path, MoonDegree = 2 }) };

        Expect.Fault("OutsideLunarAxes", () => Propagator.Propagate(moved, withField));
        Expect.Fault("OutsideLunarAxes", () => Propagator.Propagate(moved.Convert(frame: "MoonFixed"), own));
        Expect.Fault("OutsideLunarAxes", () => OrbitEvents.Find(moved.Convert(frame: "MoonFixed"), new() { Propagation = own }));
    }

    [Fact]
    public void A_body_that_it_lacks_is_refused()
    {
        using var kernel = Replay(Frozen.Epoch);
        Expect.Fault("BodyNotInEphemeris", () => ForceModel.Create(new() { Ephemeris = kernel.Path, Bodies = ["Sun", "Jupiter"] }));
    }

    [Fact]
    public void A_model_keeps_its_kernel_when_the_file_is_overwritten()
    {
        using SampleKernel kernel = Replay(Frozen.Epoch), twin = Replay(Frozen.Epoch);
        PropagationOptions With(string path) => new() { ForceModel = ForceModel.Create(new() { Ephemeris = path }) };
        var own = With(kernel.Path);
        File.WriteAllText(kernel.Path, "");
        Assert.Equal(Propagator.Propagate(Frozen, With(twin.Path)), Propagator.Propagate(Frozen, own));
    }

    private static SampleKernel Replay(Epoch start)
    {
        double[] times = [.. Enumerable.Range(-4, 97).Select(hour => start.TdbSeconds + 3600 * hour)];
        SampleSegment Of(Body body)
        {
            double[] table = SampleSegment.Table(
                times, time => SpkKernel.BuiltIn.StateOf(body, Body.Earth, Frozen.Epoch.AddSeconds(time - start.TdbSeconds)));
            return new(13, times[0], times[^1], [.. table, 3, times.Length]) { Target = body.NaifId };
        }

        return new(Of(Body.Moon), Of(Body.Sun));
    }
}
