using ScottPlot;
using SkiaSharp;

namespace Cislunar.Plots;

/// <summary>A cloud of points in one drawing call. ScottPlot's markers would each be an element of an SVG file.</summary>
internal sealed class Dots(ScottPlot.Coordinates[] points, Color color, float diameter) : IPlottable
{
    /// <summary>In pixels: finer than the eye, and short to print.</summary>
    private const float Grain = 0.25f;

    public bool IsVisible { get; set; } = true;

    public IAxes Axes { get; set; } = new Axes();

    public IEnumerable<LegendItem> LegendItems => [];

    public AxisLimits GetAxisLimits() => AxisLimits.NoLimits;

    public void Render(RenderPack rp)
    {
        using var paint = new SKPaint { Color = color.ToSKColor(), IsAntialias = true, IsStroke = true, StrokeWidth = diameter };
        paint.StrokeCap = SKStrokeCap.Round;

        // Skia writes no points to SVG, so each dot is a very short line with round ends.
        var ends = points.Select(Axes.GetPixel)
            .Select(pixel => new SKPoint(Grain * MathF.Floor(pixel.X / Grain), Grain * MathF.Round(pixel.Y / Grain)))
            .SelectMany(start => new[] { start, start + new SKPoint(Grain, 0) });
        rp.Canvas.DrawPoints(SKPointMode.Lines, [.. ends], paint);
    }
}
