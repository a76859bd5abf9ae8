using Cislunar.Frames;
using Cislunar.Uncertainty;

namespace Cislunar.Tests.Uncertainty;

public class HenzeZirklerTestTests
{
    private static readonly OrbitState Frozen = OrbitPresets.Get("ELFO");
    private readonly List<string> warnings = [];

    [Fact]
    public void A_longitude_that_straddles_the_cut_is_still_gaussian()
    {
        var state = new OrbitState("A", Frozen.Epoch, "Earth", [-42_164, 0, 0], [0, -3.07, 0]).WithCovariance(Frozen.Covariance);
        var ensemble = Run(state, hours: 0).Single();
        double[] longitudes = [.. Enumerable.Range(0, 1000).Select(i => Math.Abs(ensemble.GetSamples("MGeqoe")[i, 5]))];
        Assert.InRange(longitudes.Count(longitude => longitude > Math.PI), 400, 600);

        var rows = Test("All").Test(ensemble).ToArray();
        Assert.All(rows, row => Assert.Equal(rows[0].Statistic, row.Statistic, 7e-5));
    }

    [Fact]
    public void A_set_that_does_not_exist_gets_no_rows_and_one_warning_for_each_run()
    {
        var flyby = Repository.Reference("propagation.csv").Single(
            row => row.Text("Name") == "Flyby").State.WithCovariance(Frozen.Covariance);
        var rows = Run(flyby, 2).Concat(Run(flyby, 2)).SelectMany(Test("Geqoe", "Cartesian").Test).ToArray();

        Assert.Equal(Enumerable.Repeat("Cartesian", 10), rows.Select(row => row.Coordinates));
        Assert.Equal(2, warnings.Count(warning => warning.StartsWith("Geqoe", StringComparison.Ordinal)));
        Expect.Fault("CoordinatesUndefined", () => Run(flyby, 0).Single().GetSamples("Geqoe"));
    }

    [Fact]
    public void Interleaved_runs_that_differ_only_in_their_offset_are_followed_apart()
    {
        var flyby = Repository.Reference("propagation.csv").Single(row => row.Text("Name") == "Flyby").State;
        IEnumerable<Ensemble> With(double offset) => MonteCarlo.Run(
            flyby.WithCovariance(Frozen.Covariance),
            new() { SampleCount = 50, Propagation = new() { Duration = TimeSpan.FromHours(2), Steps = 4, PotentialOffset = offset } });

        // Taken for one run, each repeated time would start another, and each of those would warn.
        Assert.Empty(With(1).Zip(With(2)).SelectMany(pair => new[] { pair.First, pair.Second }).SelectMany(Test("Geqoe").Test));
        Assert.Equal(2, warnings.Count);
    }

    [Fact]
    public void An_unlucky_seed_gets_one_warning_that_blames_the_draw()
    {
        int unlucky = Enumerable.Range(1, 200).First(seed => !Test("Cartesian").Test(Run(Frozen, 0, seed).Single()).Single().IsGaussian);
        warnings.Clear();
        Assert.Equal(25, Run(Frozen, 1, unlucky).SelectMany(Test("All").Test).Count());
        Assert.Contains("the draw,", Assert.Single(warnings));
    }

    [Fact]
    public void A_cloud_that_is_bent_at_its_first_output_is_not_blamed_on_the_draw()
    {
        var last = Run(Frozen, 72).Last();
        Assert.False(Test("Cartesian").Test(last).Single().IsGaussian);
        Assert.Contains("already bent", Assert.Single(warnings));
    }

    [Fact]
    public void A_semidefinite_covariance_can_be_sampled_but_its_run_is_refused_once_and_never_rejected()
    {
        var ensembles = Run(Frozen.WithCovariance(Covariance.FromSigmas(1, 0)), 24).ToArray();
        var test = Test("All");
        Expect.Fault("SingularSample", () => test.Test(ensembles[0]).First());
        Assert.Empty(ensembles.Skip(1).SelectMany(test.Test));
    }

    [Fact]
    public void A_test_in_no_set_gives_no_rows() => Assert.Empty(Run(Frozen, 1).SelectMany(Test().Test));

    private static IEnumerable<Ensemble> Run(OrbitState state, double hours, int seed = MonteCarloOptions.DefaultSeed) =>
        MonteCarlo.Run(
            state, new() { SampleCount = 1000, Seed = seed, Propagation = new() { Duration = TimeSpan.FromHours(hours), Steps = 4 } });

    private HenzeZirklerTest Test(params string[] sets) => new(sets, control: new() { Warning = warnings.Add });
}
