using Cislunar.Uncertainty;

namespace Cislunar.Tests.Uncertainty;

public class GaussianHorizonTests
{
    [Fact]
    public void The_horizon_is_the_first_rejection_and_the_fraction_shows_recovery()
    {
        var horizon = Measure("++-++");
        Assert.Equal((2, true, 0.8), (horizon.HorizonDays.Value, horizon.Rejected, horizon.GaussianFraction));
    }

    [Fact]
    public void The_median_run_says_whether_there_was_a_rejection()
    {
        var horizon = Measure("+++++", "+----", "+++++");
        Assert.Equal((4, false, 1, 4), (horizon.HorizonDays.Value, horizon.Rejected, horizon.MinimumDays.Value, horizon.MaximumDays.Value));
    }

    [Fact]
    public void Of_two_middle_runs_the_shorter_is_the_median() => Assert.Equal(2, Measure("+++++", "++---").HorizonDays);

    [Fact]
    public void Runs_rejected_at_the_start_are_counted_apart()
    {
        var horizon = Measure("-----", "-++++", "+++--");
        Assert.Equal((3, 3, 2), (horizon.HorizonDays.Value, horizon.Runs, horizon.RunsRejectedAtStart));
        Assert.Null(Measure("-----").HorizonDays);
    }

    [Fact]
    public void A_set_that_ceases_ends_there_even_if_it_comes_back()
    {
        var horizon = GaussianHorizon.Measure([.. Rows("++ +-", 1, "Geqoe"), .. Rows("+++++", 1, "Cartesian")])[0];
        Assert.Equal((1, false, true), (horizon.HorizonDays.Value, horizon.Rejected, horizon.Ceased));

        var alone = Rows("++ +-", 1, "Geqoe").Select(row => row with { Interrupted = row.ElapsedDays > 2 });
        Assert.Equal(horizon, GaussianHorizon.Measure(alone)[0]);
    }

    [Theory]
    [InlineData("+++++", 4, false, false)]
    [InlineData("+++  ", 2, false, true)]
    [InlineData("+    ", 0, false, true)]
    [InlineData("++-  ", 2, true, false)]
    public void Rows_that_stop_short_of_the_span_have_ceased(string run, double days, bool rejected, bool ceased)
    {
        var horizon = GaussianHorizon.Measure(Rows(run, 1).Select(row => row with { Span = (0, 4) }))[0];
        Assert.Equal((days, rejected, ceased), (horizon.HorizonDays.Value, horizon.Rejected, horizon.Ceased));
    }

    [Theory]
    [InlineData(" +", 1, 3, false)]
    [InlineData(" +", 4, 1, true)]
    [InlineData("", 1, 0, true)]
    public void Each_direction_has_its_own_span(string forward, double forwardSpan, double days, bool ceased)
    {
        var rows = Rows("++++", 1).Select(row => row with { ElapsedDays = -row.ElapsedDays }).Concat(Rows(forward, 1));
        var horizon = GaussianHorizon.Measure(rows.Select(row => row with { Span = (3, forwardSpan) }))[0];
        Assert.Equal((days, ceased), (horizon.HorizonDays.Value, horizon.Ceased));
    }

    [Fact]
    public void Rows_may_come_in_any_order_and_run_backward() =>
        Assert.Equal(
            2,
            GaussianHorizon.Measure(Rows("++-+-", 1).Reverse().Select(row => row with { ElapsedDays = -row.ElapsedDays }))[0].HorizonDays);

    [Fact]
    public void Runs_that_share_a_name_and_a_seed_are_kept_apart() =>
        Assert.Equal(2, GaussianHorizon.Measure([.. Rows("+++", 1), .. Rows("+--", 1)])[0].Runs);

    [Fact]
    public void Rows_without_a_case_that_repeat_a_run_get_a_warning()
    {
        List<string> warnings = [];
        GaussianHorizon.Measure([.. Rows("+++", 1), .. Rows("+++", 2)], new() { Warning = warnings.Add });
        Assert.Empty(warnings);
        GaussianHorizon.Measure([.. Rows("+++", 1), .. Rows("+--", 1)], new() { Warning = warnings.Add });
        Assert.Single(warnings);
    }

    [Fact]
    public void A_rejection_at_a_first_output_after_the_start_is_the_horizon()
    {
        var horizon = Measure(" --");
        Assert.Equal((1, true, 0), (horizon.HorizonDays.Value, horizon.Rejected, horizon.RunsRejectedAtStart));
    }

    [Fact]
    public void Cases_that_share_a_name_and_a_seed_have_their_own_horizons_in_any_order()
    {
        TestOutcome[] rows = [.. InCase("a", Rows("+-+", 1)), .. InCase("b", Rows("++-", 1)), .. InCase("b", Rows("++-", 2))];
        new Random(1).Shuffle(rows);
        Assert.Equal(
            [("a", 1, 1), ("b", 2, 2)],
            GaussianHorizon.Measure(rows).Select(horizon => (horizon.CaseId, horizon.HorizonDays.Value, horizon.Runs)).Order());
    }

    [Fact]
    public void A_run_that_comes_twice_or_in_pieces_is_one_run()
    {
        var horizon = Assert.Single(GaussianHorizon.Measure(InCase("a", [.. Rows("+++", 1), .. Rows("+++", 1), .. Rows("  ++-", 1)])));
        Assert.Equal((4, 1, 0.8), (horizon.HorizonDays.Value, horizon.Runs, horizon.GaussianFraction));
    }

    [Fact]
    public void Verdicts_that_disagree_count_as_a_rejection_with_a_warning()
    {
        List<string> warnings = [];
        var horizons = GaussianHorizon.Measure(InCase("a", [.. Rows("+++", 1), .. Rows("+-+", 1)]), new() { Warning = warnings.Add });
        Assert.Equal((1, 1), (horizons.Single().HorizonDays.Value, warnings.Count));
    }

    [Fact]
    public void A_set_on_a_coarser_grid_than_another_has_not_ceased() => Assert.All(
        GaussianHorizon.Measure(InCase("a", [.. Rows("+ + +", 1, "Geqoe"), .. Rows("+++++", 1)])),
        horizon => Assert.Equal((4, false), (horizon.HorizonDays.Value, horizon.Ceased)));

    private static IEnumerable<TestOutcome> InCase(string id, IEnumerable<TestOutcome> rows) =>
        rows.Select(row => row with { CaseId = id });

    private static GaussianHorizon Measure(params string[] runs) =>
        Assert.Single(GaussianHorizon.Measure(runs.SelectMany((run, seed) => Rows(run, seed))));

    /// <summary>One character a day: + passes, - is rejected, and a space has no row.</summary>
    private static IEnumerable<TestOutcome> Rows(string run, int seed, string set = "Cartesian") =>
        run.Index().Where(day => day.Item != ' ').Select(day => new TestOutcome("A", seed, null, set, day.Index, day.Item == '+', 1));
}
