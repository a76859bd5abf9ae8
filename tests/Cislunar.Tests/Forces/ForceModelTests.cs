using System.Text.Json;
using Cislunar.Ephemerides;
using Cislunar.Forces;
using Cislunar.Frames;
using Cislunar.Numerics;
using Cislunar.Propagation;
using Cislunar.Time;
using Cislunar.Uncertainty;

namespace Cislunar.Tests.Forces;

public class ForceModelTests
{
    private static readonly OrbitState Frozen = OrbitPresets.Get("ELFO");
    private static readonly Epoch Beyond = Epoch.Parse("2071-01-01");
    private static readonly string Kernel = Path.Combine(Repository.Root, "src", "Cislunar", "Data", "de440_1970_2060.bsp");

    [Fact]
    public void A_model_rebuilt_from_the_JSON_of_its_settings_gives_the_same_bits()
    {
        var model = ForceModel.Create(new()
        {
            Bodies = ["jupiter", "Moon", "SUN", "Sun"],
            GM = new Dictionary<string, double> { ["earth"] = 398600.4415 },
            Ephemeris = Path.GetRelativePath(Environment.CurrentDirectory, Kernel),
            MoonDegree = 6,
            AreaToMass = 0.01,
        });
        var rebuilt = ForceModel.Create(JsonSerializer.Deserialize<ForceModelSettings>(JsonSerializer.Serialize(model.Settings))!);

        Assert.Equal(("Sun, Jupiter", "Earth = 398600.4415", Kernel), (rebuilt.Bodies, rebuilt.GM, rebuilt.Ephemeris));
        Assert.Equal(End(Frozen, model), End(Frozen, rebuilt));
        Assert.NotEqual(End(Frozen, ForceModel.Default), End(Frozen, rebuilt));
    }

    [Fact]
    public void A_users_copy_of_the_ephemeris_gives_the_same_bits() =>
        Assert.Equal(End(Frozen, ForceModel.Default), End(Frozen, ForceModel.Create(new() { Ephemeris = Kernel })));

    [Theory]
    [InlineData(Formulation.MGeqoe)]
    [InlineData(Formulation.Cartesian)]
    public void With_every_other_mass_at_zero_an_orbit_closes_after_Keplers_period(Formulation formulation)
    {
        var (position, velocity) = Frozen.Vector;
        double axis = 1 / (2 / position.Length - velocity.LengthSquared / Body.Moon.GM);
        var end = Propagator.Propagate(Frozen, new()
        {
            ForceModel = ForceModel.Create(WithGM("Earth", 0) with { Bodies = [] }),
            Until = Frozen.Epoch.AddSeconds(Math.Tau * Math.Sqrt(axis * axis * axis / Body.Moon.GM)),
            Formulation = formulation,
        }).Last();
        Expect.Near(Frozen.Vector, end.Vector, 1e-8, 1e-12);
    }

    [Fact]
    public void Bad_settings_are_named()
    {
        (string Id, ForceModelSettings Settings)[] cases =
        [
            ("UnknownBody", new() { Bodies = ["Pluto"] }),
            ("UnknownBody", new() { Bodies = ["EarthMoonBarycenter"] }),
            ("InvalidGM", WithGM("Sun", -1)),
            ("InvalidGM", WithGM("Sun", double.NaN)),
            ("InvalidGM", WithGM("Earth", 3.986e14)),
            ("InvalidGM", WithGM("Jupiter", 1e8)),
            ("InvalidAreaToMass", new() { AreaToMass = -0.01 }),
            ("InvalidReflectivity", new() { Reflectivity = -1 }),
            ("InvalidDegree", new() { MoonDegree = -2 }),
            ("DegreeTooHigh", new() { MoonDegree = 101 }),
            ("DegreeTooHigh", new() { EarthDegree = 71 }),
            ("LimitExceeded", new() { EarthDegree = 361 }),
            ("FileNotFound", new() { Ephemeris = Kernel + ".absent" }),
            ("InvalidKernel", new() { Ephemeris = Path.Combine(Repository.Root, "build.ps1") }),
            ("NotText", new() { MoonGravityFile = Kernel }),
        ];
        Assert.All(cases, each => Expect.Fault(each.Id, () => ForceModel.Create(each.Settings)));
    }

    [Fact]
    public void A_massless_centre_is_refused_before_the_run() =>
        Expect.Fault("InvalidGM", () => Propagator.Propagate(Frozen, new() { ForceModel = ForceModel.Create(WithGM("Moon", 0)) }));

    [Fact]
    public void A_span_past_the_users_kernel_is_refused_before_the_run() => Expect.Fault("OutsideEphemeris", () =>
        Propagator.Propagate(Frozen, new() { ForceModel = ForceModel.Create(new() { Ephemeris = Kernel }), Until = Beyond }));

    [Theory]
    [InlineData(499, 1)]
    [InlineData(501, 0)]
    public void Every_perigee_below_500_km_gives_one_warning_in_all(double height, int expected)
    {
        double perigee = Body.Earth.Radius + height, apogee = 20_000;
        double speed = Math.Sqrt(2 * Body.Earth.GM * perigee / (apogee * (apogee + perigee)));
        var start = new OrbitState("Low", Frozen.Epoch, "Earth", [apogee, 0, 0], [0, speed, 0]);
        List<string> warnings = [];
        var options = new PropagationOptions { Duration = TimeSpan.FromDays(1), Steps = 3 };
        Assert.Equal(4, Propagator.Propagate(start, options, new() { Warning = warnings.Add }).Count());
        Assert.Equal(expected, warnings.Count);
    }

    private static ForceModelSettings WithGM(string body, double gm) => new() { GM = new Dictionary<string, double> { [body] = gm } };

    private static Vector6 End(OrbitState start, ForceModel model) =>
        Propagator.Propagate(start, new() { ForceModel = model }).Last().Vector;
}
