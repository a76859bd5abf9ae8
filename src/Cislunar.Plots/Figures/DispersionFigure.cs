using Cislunar.Uncertainty;

namespace Cislunar.Plots;

/// <summary>Sigmas, distances and the chance of an impact against time.</summary>
/// <remarks>One source has a panel for each group of quantities. Several have a panel for each quantity, and a pen each.</remarks>
internal static class DispersionFigure
{
    private static readonly Group[] Groups =
    [
        new(
            "Position σ",
            "km",
            [new("Radial", row => row.SigmaR), new("Transverse", row => row.SigmaT), new("Normal", row => row.SigmaN)]),
        new(
            "Velocity σ",
            "km/s",
            [new("Radial", row => row.SigmaVR), new("Transverse", row => row.SigmaVT), new("Normal", row => row.SigmaVN)]),
        new("Distance from nominal", "km", [new("50% within", row => row.Distance50), new("99% within", row => row.Distance99)]),
    ];

    private static readonly Pen[] QuantityPens =
        [Pen.Of("#E67E00", 6, 3), Pen.Of("#0072B2"), Pen.Of("#009E73", 9, 3, 2, 3), Pen.Of("#333333", 2, 2.5f), Pen.Ink];

    public static Figure Draw(FigureInput input)
    {
        Dispersion[] rows = [.. input.Items.Cast<Dispersion>()];
        var cases = FigureInput.ByCase(rows, row => (row.Name, row.CaseId));
        bool mixesMethods = rows.DistinctBy(MethodOf).Count() > 1;
        var sources = FigureInput.FewOrbits(
            from one in cases
            from row in one
            group row by !mixesMethods ? one.Key : cases.Length == 1 ? MethodOf(row) : $"{one.Key}, {MethodOf(row)}");
        var days = Axis.Days(rows.Select(row => row.ElapsedDays));
        double[] burns = BurnMarks.Among(rows.Select(row => (row.Mark, row.ElapsedDays)));
        bool isAlone = sources.Length == 1, hits = rows.Any(row => row.ImpactProbability > 0);

        (LegendKey Key, Dispersion[] Rows)[] lines =
            [.. sources.Select((one, index) => (new LegendKey(one.Key, isAlone ? Pen.Impact : Pen.Numbered(index)), one.ToArray()))];
        LegendKey[] quantityKeys =
        [
            .. Groups.SelectMany(group => group.Quantities).Select(quantity => quantity.Name).Distinct()
                .Zip(QuantityPens, (name, pen) => new LegendKey(name, pen)),
        ];

        IEnumerable<Panel> Panels(Group group)
        {
            var values = group.Quantities.SelectMany(quantity => rows.Select(quantity.Of)).OfType<double>().Where(value => value > 0);
            if (!values.Any())
                yield break;
            var axis = Axis.Logarithmic(group.Name, group.Unit, values);
            foreach (var together in group.Quantities.Chunk(isAlone ? group.Quantities.Length : 1))
            {
                var panel = new Panel(days, axis, isAlone ? "" : together[0].Name);
                foreach (var (quantity, (key, own)) in together.SelectMany(quantity => lines.Select(line => (quantity, line))))
                    Draw(panel, own, quantity.Of, isAlone ? quantityKeys.First(known => known.Text == quantity.Name).Pen : key.Pen);
                yield return panel;
            }
        }

        List<Panel> panels = [.. Groups.SelectMany(Panels)];
        if (hits)
            panels.Add(Impacts(days, lines));
        if (panels.Count == 0)
            throw new CislunarException(NothingToDraw, "These rows hold no sigma, distance or impact. Measure two samples or more.");
        return new(
            $"{FigureInput.Subject(cases.Select(one => one.Key))}: how far off it may be",
            Describe(rows, hits),
            [
                .. isAlone ? quantityKeys : lines.Select(line => line.Key),
                .. isAlone && hits ? [new LegendKey("Impact", Pen.Impact)] : Array.Empty<LegendKey>(),
                .. BurnMarks.Legend(burns),
            ],
            [.. panels.Select(panel => panel.Marked(burns))],
            Columns: isAlone && panels.Count != 3 ? Math.Min(panels.Count, 2) : 3)
        {
            Aspect = isAlone && panels.Count != 3 ? 0.55 : 0.85,
        };
    }

    private static string MethodOf(Dispersion row) => row.Method is null ? "Monte Carlo" : $"{row.Method} in {row.Coordinates}";

    private static IEnumerable<Dispersion[]> Runs(Dispersion[] rows) =>
        rows.GroupBy(row => row.Seed).Select(run => run.OrderBy(row => row.ElapsedDays).ToArray());

    private static void Draw(Panel panel, Dispersion[] rows, Func<Dispersion, double?> value, Pen pen)
    {
        Dispersion[][] runs = [.. Runs(rows)];
        foreach (var run in runs)
            panel.Line(run.Select(row => (row.ElapsedDays, value(row) ?? double.NaN)), runs.Length > 1 ? pen with { Width = 1 } : pen);
    }

    private static Panel Impacts(Axis days, (LegendKey Key, Dispersion[] Rows)[] lines)
    {
        double most = lines.SelectMany(line => line.Rows).Max(row => row.ImpactHigh ?? row.ImpactProbability ?? 0);
        var axis = Axis.Around("Impact probability", "%", [0, 100 * most]) with { Exponent = 0 };
        var panel = new Panel(days, axis, lines.Length > 1 ? "Has hit a body" : "");
        foreach (var (key, rows) in lines)
        {
            foreach (var run in Runs([.. rows.Where(row => row is { ImpactLow: not null, ImpactHigh: not null })]))
            {
                var bounds = run.Select(row => (row.ElapsedDays, 100 * row.ImpactLow!.Value, 100 * row.ImpactHigh!.Value));
                panel.Ribbon([.. bounds], key.Pen.Color);
            }
            Draw(panel, rows, row => 100 * row.ImpactProbability, key.Pen);
        }
        return panel;
    }

    private static string Describe(Dispersion[] rows, bool hits)
    {
        int seeds = rows.Select(row => row.Seed).OfType<int>().Distinct().Count();
        string impacts = hits
            ? " The band is the 95% interval of the impact probability. Sigmas and distances are of the samples that are left, "
                + "and distances end when the nominal hits."
            : rows.Max(row => row.ImpactHigh) is { } high
                ? Invariant($" No sample hits a body, which puts the chance below {100 * high:G2}% with 95% confidence.")
                : "";
        return $"{string.Join(", ", rows.Select(MethodOf).Distinct())}"
            + (rows.Max(row => row.SampleCount) is { } count ? Invariant($"; {count:N0} samples") : "")
            + (seeds > 1 ? Invariant($", with a line for each of {seeds} seeds") : "")
            + ". Sigmas are along the radial, transverse and normal axes of the nominal state." + impacts;
    }

    private sealed record Quantity(string Name, Func<Dispersion, double?> Of);

    private sealed record Group(string Name, string Unit, Quantity[] Quantities);
}
