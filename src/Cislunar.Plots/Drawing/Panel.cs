using ScottPlot;
using ScottPlot.TickGenerators;
using SkiaSharp;
using Point = ScottPlot.Coordinates;

namespace Cislunar.Plots;

/// <summary>One pair of axes and the marks between them, drawn by ScottPlot in the order in which they were added.</summary>
internal sealed class Panel(Axis x, Axis y, string heading = "")
{
    /// <summary>More dots than this only blacken a panel.</summary>
    public const int MostDots = 5000;

    private const float TickLength = 4;

    private readonly List<Action<Plot>> marks = [];

    public Axis X => x;

    public Axis Y => y;

    public string Heading => heading;

    /// <summary>The line breaks at a point that has no place on the axes. A point alone between breaks becomes a dot.</summary>
    public void Line(IEnumerable<(double X, double Y)> points, Pen pen)
    {
        List<Point> piece = [];
        foreach (var point in points.Append((double.NaN, double.NaN)).Select(Place))
        {
            if (double.IsFinite(point.X + point.Y))
            {
                piece.Add(point);
                continue;
            }
            Point[] whole = [.. piece];
            if (whole.Length == 1)
                marks.Add(plot => plot.Add.Plottable(new Dots(whole, pen.Color, 2.5f * pen.Width)));
            else if (whole.Length > 1)
                marks.Add(plot => plot.Add.ScatterLine(whole).LineStyle = pen.Style);
            piece.Clear();
        }
    }

    public void Dots(IEnumerable<(double X, double Y)> points, Color color, float diameter)
    {
        // A page draws each panel at two widths.
        Point[]? placed = null;
        marks.Add(plot => plot.Add.Plottable(new Dots(placed ??= [.. points.Select(Place)], color, diameter)));
    }

    /// <summary>A line of the full height.</summary>
    public void Upright(double at, Pen pen) =>
        marks.Add(plot => plot.Add.Line(x.Place(at), y.Low, x.Place(at), y.High).LineStyle = pen.Style);

    /// <summary>Dots, or rings for a few points that must stand apart from them.</summary>
    public void Marks((double X, double Y)[] points, Color color, KeyShape shape, float diameter)
    {
        if (shape == KeyShape.Ring)
            marks.Add(plot => Array.ForEach(points, point => plot.Add.Marker(Place(point), MarkerShape.OpenCircle, diameter, color)));
        else
            Dots(points, color, diameter);
    }

    /// <summary>Shades the full width between two values, which may lie beyond the axis.</summary>
    public void Band(double from, double to) => marks.Add(plot =>
    {
        var band = plot.Add.Rectangle(x.Low, x.High, Math.Clamp(y.Place(from), y.Low, y.High), Math.Clamp(y.Place(to), y.Low, y.High));
        (band.FillColor, band.LineWidth) = (Colors.Black.WithAlpha(0.13), 0);
    });

    /// <summary>Shades between two curves. At a single time that is a bar.</summary>
    public void Ribbon((double X, double Low, double High)[] points, Color color)
    {
        (double, double)[] rim = [.. points.Select(at => (at.X, at.Low)), .. points.Reverse().Select(at => (at.X, at.High))];
        if (points.Length == 1)
            Line(rim, new(color.WithAlpha(0.3), [], 6));
        else
            Fill(rim, color.WithAlpha(0.18));
    }

    public void Fill(IEnumerable<(double X, double Y)> corners, Color color) => marks.Add(plot =>
    {
        var shape = plot.Add.Polygon([.. corners.Select(Place)]);
        (shape.FillColor, shape.LineWidth) = (color, 0);
    });

    /// <summary>A disc to scale. One that is too small to see gets a ring.</summary>
    public void Disc((double X, double Y) center, double radius, Color color) => marks.Add(plot =>
    {
        var disc = plot.Add.Circle(Place(center), radius);
        (disc.FillColor, disc.LineWidth) = (color, 0);
        if (radius < 0.008 * (x.High - x.Low))
            plot.Add.Marker(Place(center), MarkerShape.OpenCircle, 9, color);
    });

    public void Draw(SKCanvas canvas, SKRect area, IEnumerable<double> xTicks, IEnumerable<double> yTicks)
    {
        const float Room = 2 * TickLength;
        using var plot = new Plot();
        plot.RenderManager.ClearCanvasBeforeEachRender = false;
        plot.FigureBackground.Color = Colors.Transparent;
        plot.Grid.MajorLineColor = Color.FromHex("#ECECEC");
        plot.Layout.Fixed(new PixelPadding(Room));
        plot.Axes.Color(Pen.Faint.Color);
        Rule(plot.Axes.Bottom, x, xTicks, !x.IsOpposite);
        Rule(plot.Axes.Top, x, xTicks, x.IsOpposite);
        Rule(plot.Axes.Left, y, yTicks, !y.IsOpposite);
        Rule(plot.Axes.Right, y, yTicks, y.IsOpposite);

        // ScottPlot draws a plot twice when its limits are new to it, which would darken whatever is translucent.
        var whole = new PixelRect(area.Left - Room, area.Right + Room, area.Bottom + Room, area.Top - Room);
        using (var nowhere = new SKNoDrawCanvas(1, 1))
            plot.Render(nowhere, whole);
        marks.ForEach(add => add(plot));
        plot.Render(canvas, whole);
    }

    private static void Rule(IAxis side, Axis axis, IEnumerable<double> ticks, bool isMarked)
    {
        side.Range.Set(axis.Low, axis.High);
        side.TickGenerator = new NumericManual([.. ticks.Select(place => Tick.Major(place, ""))]);
        side.MajorTickStyle.Length = isMarked && axis.IsLettered ? TickLength : 0;
    }

    private Point Place((double X, double Y) point) => new(x.Place(point.X), y.Place(point.Y));
}
