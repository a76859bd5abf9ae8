using ScottPlot;
using SkiaSharp;

namespace Cislunar.Plots;

/// <summary>A cloud of points in one drawing call. ScottPlot's markers would each be an element of an SVG file.</summary>
internal sealed class Dots(ScottPlot.Coordinates[] points, Color color, float diameter) : IPlottable
{
    public bool IsVisible { get; set; } = true;

    public IAxes Axes { get; set; } = new Axes();

    public IEnumerable<LegendItem> LegendItems => [];

    public AxisLimits GetAxisLimits() => AxisLimits.NoLimits;

    public void Render(RenderPack rp)
    {
        using var paint = new SKPaint { Color = color.ToSKColor(), IsAntialias = true, IsStroke = true, StrokeWidth = diameter };
        paint.StrokeCap = SKStrokeCap.Round;

        // Quarters of a pixel are finer than the eye, and short to print.
        var pixels = points.Select(Axes.GetPixel).Select(pixel => new SKPoint(MathF.Round(4 * pixel.X) / 4, MathF.Round(4 * pixel.Y) / 4));
        rp.Canvas.DrawPoints(SKPointMode.Points, [.. pixels], paint);
    }
}
