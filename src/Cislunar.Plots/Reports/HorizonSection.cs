using Cislunar.Studies;
using Cislunar.Uncertainty;

namespace Cislunar.Plots;

/// <summary>The horizon of each coordinate set, and the tests behind it.</summary>
internal sealed class HorizonSection(UncertaintyStudy study)
{
    private const string None = "–";

    private bool HasSeveralRuns => study.RunCount > 1;

    public void Write(Html page)
    {
        string[] spread = HasSeveralRuns ? ["Range (days)", "Runs counted"] : [];
        string[] headings = ["Coordinates", "Horizon (days)", "Ended by", "Outputs that pass", "Peak statistic", .. spread];
        page.Add($"<h3>Horizons</h3>");
        page.AddTable(headings, study.Sets.Select(set => Row(set.Name)[..headings.Length]));

        string runs = HasSeveralRuns
            ? "It is that of the median run; runs rejected at their start are not counted."
            : study.Control.Advise("OneRun", "This is one run, and horizons vary from draw to draw.");
        page.Add($"<p class=\"note\">A horizon is the time of the first rejection by the Henze–Zirkler test at α = {study.Options.Alpha},");
        page.Add($"and is known only to the spacing of the outputs. {Html.Prose(runs)}</p>");
        var input = new FigureInput([.. study.Rows.Select(NormalityRow.Of)], study.Control) { Alpha = study.Options.Alpha };
        if (study.Rows.Count > 0)
            page.AddFigure(NormalityFigure.Draw(input));
    }

    private string[] Row(string set) => study.Horizons.FirstOrDefault(horizon => horizon.Coordinates == set) is { } horizon
        ?
        [
            set,
            horizon.HorizonDays is { } days ? Answer.Number(days) : None,
            Ending(horizon),
            Invariant($"{Math.Floor(100 * horizon.GaussianFraction)}%"),
            Invariant($"{horizon.PeakStatistic:N2}"),
            horizon is { MinimumDays: { } least, MaximumDays: { } most } && least < most
                ? $"{Answer.Number(least)} to {Answer.Number(most)}"
                : None,
            Invariant($"{horizon.Runs - horizon.RunsRejectedAtStart} of {study.RunCount}"),
        ]
        : [set, None, "Never exists", None, None, None, None];

    private string Ending(GaussianHorizon horizon) => horizon switch
    {
        { HorizonDays: null } => "Rejection at the start",
        { Rejected: true } => "Rejection",
        { Ceased: true } when study.Rows.Any(row => Math.Abs(row.ElapsedDays!.Value) > horizon.HorizonDays) => "Ceasing to exist",
        _ => horizon.HorizonDays == Math.Abs(study.FurthestDays) ? "End of the span" : "Last possible test",
    };
}
