using Cislunar.Estimation;

namespace Cislunar.Plots;

/// <summary>A cloud on the sky, with north up and east to the left: beside a telescope's field, and close up.</summary>
internal static class SkyFigure
{
    public const double UsualFieldArcminutes = 30;

    private static readonly Pen Cloud = Pen.Numbered(0), Field = Pen.Of("#009E73");
    private static readonly Pen Ellipse = Pen.Of("#E67E00"), Circle = Pen.Of("#595959", 4, 3);

    public static double RequireField(double arcminutes) => arcminutes is >= 0.001 and <= 60 * 180
        ? arcminutes
        : throw new CislunarException(InvalidFieldOfView, Invariant($"The field is {arcminutes}′ wide. Give up to 180°, and not 0."));

    public static Figure Draw(FigureInput input)
    {
        SkyPosition[] rows = [.. input.Items.Cast<SkyPosition>()];
        var same = rows.GroupBy(row => (row.Name, row.CaseId, row.Seed, row.Method, row.Coordinates, row.Site)).First().ToArray();
        var row = input.Nearest(same, one => one.ElapsedDays ?? 0);
        if (same.Length < rows.Length || (rows.Length > 1 && input.ElapsedDays is null))
            input.Control.Warn("SeveralEnsembles", Invariant($"{rows.Length:N0} positions came in, and one is drawn: {row}."));

        double side = 60 * input.FieldOfViewArcminutes, radius = row.Radius99Arcseconds ?? 0;
        List<LegendKey> legend = [new($"Field of {Angle(side)}", Field), new("Position and motion", Pen.Ink)];
        if (row.Points is not null)
            legend.Add(new(Invariant($"{row.Points.Count:N0} samples"), Cloud, KeyShape.Dot));
        if (radius > 0)
        {
            legend.Add(new($"99% circle, radius {Angle(radius)}", Circle));
            legend.Add(new($"99% ellipse, ±{Angle(row.SemiMajor99Arcseconds ?? 0)} by ±{Angle(row.SemiMinor99Arcseconds ?? 0)}", Ellipse));
        }

        // Whichever of the field and the cloud is the smaller gets the close-up.
        double extent = Math.Min(row.SemiMajor99Arcseconds ?? 0, 2 * radius);
        double wide = Math.Max(side / 2, extent), close = Math.Min(side / 2, extent);
        Panel[] panels = close > 0 && close < wide / 2
            ? [View(row, side, wide, "Whole"), View(row, side, close, "Close-up")]
            : [View(row, side, wide, "")];
        double rate = double.Hypot(row.RightAscensionRateArcsecondsPerSecond, row.DeclinationRateArcsecondsPerSecond);
        return new(
            $"{row.Name}: on the sky from {row.Site} at {row.Epoch.ToString(decimals: 0)}",
            Invariant($"The middle is at right ascension {row.RightAscensionDegrees:0.0000}° and declination ")
            + Invariant($"{row.DeclinationDegrees:+0.0000;−0.0000}° (ICRF), ")
            + Invariant($"at an elevation of {row.ElevationDegrees:0;−0}° and {row.MoonAngleDegrees:0.0}° from the Moon. ")
            + Invariant($"It moves {60 * rate:0.0}″ a minute, along the line. Angles from the middle are true."),
            legend,
            panels,
            Columns: panels.Length)
        {
            Aspect = 1,
            IsToScale = true,
        };
    }

    private static Panel View(SkyPosition row, double side, double reach, string heading)
    {
        var (unit, name) = UnitFor(reach);
        Axis Side(string direction) => Axis.Around(direction, name, [-reach / unit, reach / unit], margin: 0.1);
        var panel = new Panel(Side("East").Reversed(), Side("North"), heading);
        void Line(IEnumerable<(double East, double North)> points, Pen pen) =>
            panel.Line(points.Select(point => (point.East / unit, point.North / unit)), pen);

        if (row.Radius99Arcseconds is { } radius)
        {
            Line(Outline(radius, radius, 0), Circle);
            Line(Outline(row.SemiMajor99Arcseconds ?? 0, row.SemiMinor99Arcseconds ?? 0, row.PositionAngleDegrees ?? 0), Ellipse);
        }

        // The samples go over the outline, which would hide a thin cloud.
        if (row.Points is { } samples)
            panel.Dots([.. samples.Select(point => (point.East / unit, point.North / unit))], Cloud.Color.WithAlpha(0.5), 2.2f);
        double half = side / 2;
        Line([(half, half), (half, -half), (-half, -half), (-half, half), (half, half)], Field);
        var (sin, cos) = Math.SinCos(Math.Atan2(row.RightAscensionRateArcsecondsPerSecond, row.DeclinationRateArcsecondsPerSecond));
        Line([(0, 0), (0.3 * reach * sin, 0.3 * reach * cos)], Pen.Ink with { Width = 1 });
        panel.Dots([(0, 0)], Pen.Ink.Color, 5);
        return panel;
    }

    private static IEnumerable<(double East, double North)> Outline(double major, double minor, double positionAngleDegrees)
    {
        var (sin, cos) = double.SinCosPi(positionAngleDegrees / 180);
        return from step in Enumerable.Range(0, 181)
               let along = major * double.CosPi(step / 90.0)
               let across = minor * double.SinPi(step / 90.0)
               select (along * sin + across * cos, along * cos - across * sin);
    }

    private static (double Arcseconds, string Mark) UnitFor(double arcseconds) => arcseconds switch
    {
        < 180 => (1, "″"),
        < 3 * 3600 => (60, "′"),
        _ => (3600, "°"),
    };

    private static string Angle(double arcseconds)
    {
        var (unit, mark) = UnitFor(arcseconds);
        return arcseconds < 1 ? Invariant($"{arcseconds:0.###}″") : Invariant($"{arcseconds / unit:0.#}{mark}");
    }
}
