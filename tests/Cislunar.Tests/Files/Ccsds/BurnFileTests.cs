using Cislunar.Files;
using Cislunar.Frames;
using Cislunar.Propagation;
using Cislunar.Time;
using static Cislunar.Tests.Propagation.Burns;

namespace Cislunar.Tests.Files;

public class BurnFileTests
{
    private static readonly Maneuver Impulse =
        new() { Epoch = Frozen.Epoch.AddSeconds(3600), DeltaV = [0.001, -0.002, 0.003], Frame = "Rtn" };

    private static readonly Maneuver Lasting =
        Impulse with { Epoch = Frozen.Epoch.AddSeconds(7200), Frame = "Icrf", Duration = TimeSpan.FromSeconds(90.5) };

    [Theory]
    [InlineData("Opm")]
    [InlineData("OpmXml")]
    public void The_manoeuvres_of_an_OPM_are_flown_once_and_about_its_own_centre(string format)
    {
        var state = Assert.Single(TrialFile.States(Opm(format, "RTN", "EME2000")));
        var expected = End(Frozen, Hours(4, Impulse, Lasting)).Vector;
        Expect.Near(expected, End(state, Hours(4)).Vector, 1e-9, 1e-13);
        Expect.Near(expected, End(End(state, Hours(1)), Hours(3)).Vector, 1e-9, 1e-13);
        Expect.Near(Frozen.Vector, End(End(state, Hours(4)), Hours(-4)).Vector, 1e-9, 1e-13);

        // The model's two centres differ by 1e-12 km/s², which the ephemeris holds beyond point masses.
        Expect.Near(expected, End(state.Convert("Earth"), Hours(4)).Convert("Moon").Vector, 3e-4, 5e-8);

        // A given burn is flown too, and takes the place of one at the same time.
        Maneuver larger = Impulse with { DeltaV = [0.01, 0, 0] }, later = Impulse with { Epoch = Frozen.Epoch.AddSeconds(9000) };
        Expect.Near(End(Frozen, Hours(4, larger, Lasting, later)).Vector, End(state, Hours(4, larger, later)).Vector, 1e-9, 1e-13);
    }

    [Fact]
    public void A_manoeuvre_in_another_frame_is_turned_and_one_in_an_unknown_frame_gives_a_warning()
    {
        var turned = Assert.IsType<ModeledState>(TrialFile.States(Opm("Opm", "RTN", "TOD"))[0]).Maneuvers![1];
        var expected = (Frozen with { Frame = "TrueOfDate", Vector = new(default, Lasting.Vector) }).InIcrf().Vector.Velocity;
        Assert.InRange((turned.Vector - expected).Length, 0, 1e-9);

        using var file = new TrialFile(Opm("Opm", "RTN", "SC_BODY_1"));
        Assert.IsType<OrbitState>(file.Read()[0]);
        Assert.Contains("SC_BODY_1", Assert.Single(file.Warnings), StringComparison.Ordinal);
    }

    [Fact]
    public void The_standards_example_has_its_two_manoeuvres()
    {
        var state = Assert.IsType<ModeledState>(OrbitFile.Read(Repository.RealFile("ccsds/orekit_OPMExample2.txt")).Single());
        Assert.Equal(
            [("Icrf", 132.6, -0.023257), ("Rtn", 0, 0.001015)],
            state.Maneuvers!.Select(one => (one.Frame, one.Duration.TotalSeconds, one.DeltaV[0])));
    }

    [Theory]
    [InlineData(48, "Icrf")]
    [InlineData(47, "MoonFixed")]
    public void An_OEM_has_a_segment_between_each_burn_and_the_next_and_they_meet(int steps, string frame)
    {
        var span = Hours(4, Impulse, Lasting);
        using var file = new TrialFile("");
        string text = file.Write("Oem", Propagator.Propagate(Frozen.Convert(frame: frame), span with { Steps = steps }));
        Assert.Equal(4, text.Split("META_START").Length - 1);
        Assert.DoesNotContain(file.Warnings, warning => warning.Contains("twice", StringComparison.Ordinal));

        Epoch[] epochs = [.. new[] { 3599.9, 3600, 3601, 7199, 7245, 7291, 14000 }.Select(Frozen.Epoch.AddSeconds)];
        var flown = Propagator.Propagate(Frozen, span with { Steps = null, At = epochs });
        Assert.All(flown.Zip(file.Read(new() { At = epochs })), pair => Expect.Near(pair.First.Vector, pair.Second.Vector, 1e-6, 1e-9));
    }

    private static string Opm(string format, params string[] frames)
    {
        using var file = new TrialFile("");
        string text = file.Write(format, Frozen);
        string Keys(Maneuver burn, string frame)
        {
            (string Key, object Value)[] keys =
            [
                ("MAN_EPOCH_IGNITION", burn.Epoch!.Value.Read().Reading), ("MAN_DURATION", burn.Duration.TotalSeconds),
                ("MAN_DELTA_MASS", -1), ("MAN_REF_FRAME", frame),
                ("MAN_DV_1", burn.DeltaV[0]), ("MAN_DV_2", burn.DeltaV[1]), ("MAN_DV_3", burn.DeltaV[2]),
            ];
            return format == "Opm"
                ? string.Concat(keys.Select(one => FormattableString.Invariant($"{one.Key} = {one.Value}\n")))
                : string.Concat(keys.Select(one => FormattableString.Invariant($"<{one.Key}>{one.Value}</{one.Key}>"))
                    .Prepend("<maneuverParameters>").Append("</maneuverParameters>"));
        }
        string burns = Keys(Impulse, frames[0]) + Keys(Lasting, frames[1]);
        return format == "Opm" ? text + burns : text.Replace("</data>", burns + "</data>", StringComparison.Ordinal);
    }
}
