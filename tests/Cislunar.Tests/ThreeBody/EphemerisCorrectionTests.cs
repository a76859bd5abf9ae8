using Cislunar.Forces;
using Cislunar.Frames;
using Cislunar.Propagation;
using Cislunar.Time;
using Cislunar.Uncertainty;

namespace Cislunar.Tests.ThreeBody;

public class EphemerisCorrectionTests
{
    private static readonly Epoch June = Epoch.Parse("2028-06-01");

    private static PeriodicOrbit Halo => PeriodicOrbit.WithPeriodDays("L2HaloSouth", 6.56).Single();

    [Theory]
    [InlineData("1983-04-17")]
    [InlineData("2031-09-02")]
    [InlineData("2052-12-25")]
    public void The_9_to_2_halo_keeps_four_perilunes_between_2700_and_4000_km(string date)
    {
        foreach (var state in new[] { Halo.ToEphemeris(Epoch.Parse(date)), OrbitPresets.At("NRHO", Epoch.Parse(date)) })
        {
            double[] perilunes = Apsides(state, OrbitEventKind.Periapsis, 4 * 6.56);
            Assert.Equal(4, perilunes.Length);
            Assert.All(perilunes, distance => Assert.InRange(distance, 2700, 4000));
        }
    }

    [Theory]
    [InlineData("Resonant41", 6.2788159, 0.24485549, 4, 283_000)]
    [InlineData("Resonant31", 6.2608913, -0.77047012, 3, 299_000)]
    public void A_resonant_orbit_keeps_its_beat_and_size_for_five_months(string family, double period, double x, int beats, double apogee)
    {
        var orbit = PeriodicOrbit.WithPeriod(family, period).MinBy(found => Math.Abs(found.X - x));
        var state = orbit.ToEphemeris(June);
        Assert.Equal(orbit.PeriodDays, state.Duration.Value.TotalDays, 5e-12);
        double[] apogees = Apsides(state, OrbitEventKind.Apoapsis, 5 * orbit.PeriodDays);
        Assert.InRange(apogees.Length, 5 * beats - 1, 5 * beats + 1);
        Assert.All(apogees, distance => Assert.InRange(distance / apogee, 0.7, 1.15));
    }

    [Fact]
    public void An_unstable_orbit_stays_near_its_point_only_under_the_forces_it_was_corrected_for()
    {
        var sunlit = ForceModel.Create(new() { AreaToMass = 0.05 });
        var orbit = PeriodicOrbit.WithPeriod("L2HaloNorth", 3.35).Single();
        var state = orbit.ToEphemeris(June, forceModel: sunlit);
        bool Stays(ForceModel model) => Apsides(state, OrbitEventKind.Periapsis, 3 * orbit.PeriodDays, model)
            .Count(distance => distance is > 35_000 and < 60_000) >= 3;
        Assert.True(Stays(sunlit));
        Assert.False(Stays(ForceModel.Default));
    }

    [Theory]
    [InlineData("1970-01-10 TDB", 5)]
    [InlineData("2059-12-25 TDB", 1)]
    public void Only_the_revolutions_asked_for_must_fit_the_ephemeris(string date, int revolutions) =>
        Assert.InRange(Apsides(Halo.ToEphemeris(Epoch.Parse(date), revolutions), OrbitEventKind.Periapsis, 6).Single(), 2700, 4000);

    [Fact]
    public void The_first_instant_of_the_ephemeris_has_a_counterpart() =>
        Assert.Equal(4, Apsides(Halo.ToEphemeris(Epoch.Parse("1970-01-01 TDB")), OrbitEventKind.Periapsis, 4 * 6.56).Length);

    [Fact]
    public void Revolutions_beyond_the_ephemeris_are_refused() =>
        Expect.Fault("OutsideEphemeris", () => Halo.ToEphemeris(Epoch.Parse("2059-12-25 TDB"), revolutions: 2));

    [Fact]
    public void An_orbit_that_the_real_Moon_does_not_allow_is_refused()
    {
        var orbit = PeriodicOrbit.WithPeriod("L2Lyapunov", 6.41).Single();
        Assert.Matches("^(NoConvergence|CounterpartStrays)$", Assert.Throws<CislunarException>(() => orbit.ToEphemeris(June)).Id);
    }

    private static double[] Apsides(OrbitState state, OrbitEventKind kind, double days, ForceModel model = null)
    {
        var flight = new PropagationOptions { Duration = TimeSpan.FromDays(days), ForceModel = model ?? ForceModel.Default };
        return [.. OrbitEvents.Find(state, new() { Kinds = [kind], Propagation = flight }).Select(found => found.Distance)];
    }
}
