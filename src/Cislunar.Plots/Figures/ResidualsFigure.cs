using Cislunar.Estimation;

namespace Cislunar.Plots;

/// <summary>The residuals of a fit, night by night, with a mark for each site.</summary>
internal static class ResidualsFigure
{
    /// <summary>The share of a night's width that its rows are spread over.</summary>
    private const double Spread = 0.8;

    private static readonly Pen Divider = Pen.Of("#A0A0A0") with { Width = 1 };

    public static Figure Draw(FigureInput input)
    {
        ObservationResidual[] rows =
        [
            .. input.Items.SelectMany(item => item is OrbitFit fit ? fit.Residuals : [(ObservationResidual)item]).OrderBy(row => row.Epoch),
        ];
        ObservationResidual[] used = [.. rows.Where(row => !row.IsRejected)];
        var nights = rows.GroupBy(row => row.Night).OrderBy(night => night.Key, StringComparer.Ordinal).ToArray();
        (ObservationResidual Row, double X)[] places =
            [.. nights.SelectMany((night, k) => night.Select((row, i) => (row, k + Spread * ((i + 0.5) / night.Count() - 0.5))))];
        LegendKey[] keys =
        [
            .. rows.Select(row => row.Site).Distinct()
                .Select((site, k) => new LegendKey(site, Pen.Numbered(k), k / Pen.Count % 2 == 0 ? KeyShape.Dot : KeyShape.Ring)),
        ];
        var rejected = new LegendKey(Invariant($"Rejected: {rows.Length - used.Length:N0}"), Pen.Impact, KeyShape.Ring);

        // The scale is that of the rows in use, since one outlier would flatten them all.
        double reach = 1.15 * (used is [] ? rows : used).Max(row => Math.Max(row.LengthArcseconds, 1e-6));
        Panel Angle(string name, Func<ObservationResidual, double> residual)
        {
            var panel = new Panel(Axis.Listing("Night", [.. nights.Select(night => night.Key)]), Axis.Around(name, "″", [-reach, reach]));
            panel.Line([(-0.5, 0), (nights.Length - 0.5, 0)], Pen.Faint with { Width = 0.8f });
            for (int k = 1; k < nights.Length && nights.Length <= 40; k++)
                panel.Upright(k - 0.5, Divider);
            (double, double)[] Points(Func<ObservationResidual, bool> isChosen) =>
                [.. places.Where(place => isChosen(place.Row)).Select(place => (place.X, Math.Clamp(residual(place.Row), -reach, reach)))];
            foreach (var key in keys)
                panel.Marks(Points(row => row.Site == key.Text), key.Pen.Color, key.Shape, 5);
            panel.Marks(Points(row => row.IsRejected), Pen.Impact.Color, KeyShape.Ring, 12);
            return panel;
        }

        double rms = Math.Sqrt(used.Select(row => row.LengthArcseconds * row.LengthArcseconds / 2).DefaultIfEmpty().Average());
        return new(
            $"{rows.CountBy(row => row.Name).MaxBy(named => named.Value).Key}: residuals",
            Invariant($"Observed minus computed, on the sky. The {used.Length:N0} rows in use have an rms of {rms:0.##}″ in each angle. ")
            + "Nights are dated by their evening at the site, and their rows are spaced evenly in order of time."
            + (used.Length < rows.Length ? " A rejected row that is off the scale is drawn at its edge." : ""),
            used.Length < rows.Length ? [.. keys, rejected] : keys,
            [Angle("Right ascension", row => row.RightAscensionArcseconds), Angle("Declination", row => row.DeclinationArcseconds)],
            Columns: 1)
        {
            Aspect = 0.27,
        };
    }
}
