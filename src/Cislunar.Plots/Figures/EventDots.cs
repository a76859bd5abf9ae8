namespace Cislunar.Plots;

/// <summary>Events as dots, in a colour for each case. The state's own events stand out from its samples'.</summary>
internal sealed class EventDots
{
    /// <summary>More dots than this in a colour only blacken a panel.</summary>
    private const int MostDots = 10_000;

    private readonly (LegendKey Key, EventRow[] Rows)[] series;

    /// <param name="rows">The events.</param>
    /// <param name="marksImpacts">Whether impacts get a colour of their own.</param>
    public EventDots(EventRow[] rows, bool marksImpacts)
    {
        bool hasSamples = rows.Any(row => row.Sample is not null);
        var parts = rows.ToLookup(row => hasSamples && row.Sample is null ? "Nominal" : marksImpacts && row.IsImpact ? "Impact" : "");
        var cases = FigureInput.ByCase([.. parts[""]], row => (row.Name, row.CaseId));
        (string Text, Pen Pen, IEnumerable<EventRow> Rows)[] all =
        [
            .. cases.Select((one, index) => (marksImpacts ? $"{one.Key}, periapsis" : one.Key, Pen.Numbered(index), one.AsEnumerable())),
            ("Impact", Pen.Impact, parts["Impact"]),
            ("Nominal", Pen.Ink, parts["Nominal"]),
        ];
        series =
        [
            .. from one in all
               where one.Rows.Any()
               select (new LegendKey(Invariant($"{one.Text}: {one.Rows.Count():N0}"), one.Pen, KeyShape.Dot), one.Rows.ToArray()),
        ];
    }

    public IEnumerable<LegendKey> Legend => series.Select(one => one.Key);

    /// <summary>The sentence of a caption that owns up to dots that are left out, if any are.</summary>
    public string Note =>
        series.Any(one => one.Rows.Length > MostDots) ? Invariant($" The first {MostDots:N0} of a colour are drawn.") : "";

    public void Draw(Panel panel, string? body, Func<EventRow, (double, double)> place)
    {
        foreach (var (key, rows) in series)
        {
            bool isBold = key.Pen == Pen.Ink || series.Sum(one => one.Rows.Length) < 20;
            panel.Dots(
                [.. rows.Where(row => row.Body == body).Take(MostDots).Select(place)],
                key.Pen.Color.WithAlpha(isBold ? 1 : 0.6),
                isBold ? 7 : rows.Length > 2000 ? 1.8f : 3);
        }
    }
}
