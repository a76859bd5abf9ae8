using Cislunar.Propagation;
using Cislunar.Statistics;
using Cislunar.Studies;

namespace Cislunar.Plots;

/// <summary>The distribution of one property: a panel for each kind of event, and an outline for each case over the same bins.</summary>
internal static class HistogramFigure
{
    public static Figure Draw(FigureInput input)
    {
        HistogramRow[] all = [.. input.Items.Select(item => item as HistogramRow ?? HistogramRow.Of((EventRow)item))];
        HistogramRow[] rows = [.. all.Where(row => row.Value is not null)];
        string properties = string.Join(" and ", all.Select(row => row.Property).Distinct());
        if (rows is [])
            throw new CislunarException(NothingToDraw, $"No row has a value of {properties}. Count another property.");

        // Rows with a name each, such as a catalogue's, are one population and not so many cases.
        IEnumerable<HistogramRow>[] series = [rows];
        string[] names = [FigureInput.Subject(rows.Select(row => row.Name).Distinct().Take(Pen.Count + 1))];
        int caseCount = rows.DistinctBy(row => (row.Name, row.CaseId)).Count();
        if (caseCount > Pen.Count)
        {
            names = [Invariant($"{caseCount:N0} cases together")];
        }
        else
        {
            var cases = FigureInput.ByCase(rows, row => (row.Name, row.CaseId));
            (series, names) = (cases, [.. cases.Select(one => one.Key)]);
        }

        var kinds = rows.GroupBy(row => row.Heading).OrderBy(kind => kind.Key, StringComparer.Ordinal);
        Panel[] panels = [.. kinds.Select(kind => Draw(kind, series))];
        return new(
            (names is [""] ? "Histogram" : $"{FigureInput.Subject(names)}: histogram") + $" of {properties}",
            Invariant($"{rows.Length:N0} values. Every row counts, so a sample that has an event several times counts as often.")
            + (all.Length > rows.Length ? Invariant($" Another {all.Length - rows.Length:N0} rows have no value.") : ""),
            names.Length == 1 ? [] : [.. names.Select((name, index) => new LegendKey(name, Pen.Numbered(index)))],
            panels,
            Columns: Math.Min(panels.Length, 2))
        {
            Aspect = panels.Length > 1 ? 0.62 : 0.45,
        };
    }

    private static string UnitOf(string property) => property switch
    {
        "X" or "Y" or "Z" or "P" or "BT" or "BR" or "SemiMajorAxis" or "SigmaR" or "SigmaT" or "SigmaN" => "km",
        "Distance" or "Distance50" or "Distance99" or "PositionError" or "PositionSigma" => "km",
        "Altitude" or "PeriapsisAltitude" or "ApoapsisAltitude" or "Range" or "MissDistance" or "HardBodyRadius" => "km",
        "RangeRate" or "RelativeSpeed" => "km/s",
        "VX" or "VY" or "VZ" or "SigmaVR" or "SigmaVT" or "SigmaVN" or "VelocityError" or "VelocitySigma" => "km/s",
        _ => "",
    };

    private static Panel Draw(IGrouping<string, HistogramRow> kind, IEnumerable<HistogramRow>[] series)
    {
        string property = kind.First().Property;
        bool isLongitude = property == nameof(OrbitEvent.LongitudeDegrees);
        var place = isLongitude ? Footprint.Unwrapping(kind.Select(row => row.Value!.Value)) : value => value;
        double[] Values(IEnumerable<HistogramRow> rows) =>
            [.. rows.Where(row => row.Heading == kind.Key).Select(row => place(row.Value!.Value))];

        var bins = Bins.For(Values(kind));
        double[] edges = [.. bins.Edges];
        int[][] counts = [.. series.Select(rows => bins.Tally(Values(rows)))];
        var panel = new Panel(
            isLongitude ? Axis.Longitude(property, edges) with { Unit = "" } : Axis.Around(property, UnitOf(property), edges),
            new("Count", "", 0, Math.Max(5, 1.06 * counts.Max(tally => tally.Max()))) { IsWhole = true },
            kind.Key);
        foreach (var (index, tally) in counts.Index().Where(entry => entry.Item.Sum() > 0))
        {
            var tops = tally.SelectMany((count, bin) => new (double, double)[] { (edges[bin], count), (edges[bin + 1], count) });
            (double, double)[] steps = [(edges[0], 0), .. tops, (edges[^1], 0)];
            panel.Fill(steps, Pen.Numbered(index).Color.WithAlpha(0.25));
            panel.Line(steps, Pen.Numbered(index));
        }
        return panel;
    }
}
