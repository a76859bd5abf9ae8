using System.Runtime.CompilerServices;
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
        var centers = Pixels();
        if (rp.Canvas.Surface is null)
            DrawAsLines(rp.Canvas, centers);
        else
            DrawAsMask(rp.Canvas, centers);
    }

    /// <summary>The axes are linear, so their ends give every pixel.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private SKPoint[] Pixels()
    {
        var (left, bottom, width, height) = (Axes.XAxis.Min, Axes.YAxis.Min, Axes.XAxis.Range.Span, Axes.YAxis.Range.Span);
        Pixel low = Axes.GetPixel(new(left, bottom)), high = Axes.GetPixel(new(left + width, bottom + height));
        double across = (high.X - low.X) / width, up = (high.Y - low.Y) / height;
        var pixels = new SKPoint[points.Length];
        for (int i = 0; i < pixels.Length; i++)
            pixels[i] = new((float)(low.X + across * (points[i].X - left)), (float)(low.Y + up * (points[i].Y - bottom)));
        return pixels;
    }

    /// <summary>Skia writes no points to SVG, so each dot is a very short line with round ends.</summary>
    private void DrawAsLines(SKCanvas canvas, SKPoint[] centers)
    {
        using var paint = new SKPaint { Color = color.ToSKColor(), IsAntialias = true, IsStroke = true, StrokeWidth = diameter };
        paint.StrokeCap = SKStrokeCap.Round;
        var ends = centers.Select(center => new SKPoint(Grain * MathF.Floor(center.X / Grain), Grain * MathF.Round(center.Y / Grain)))
            .SelectMany(start => new[] { start, start + new SKPoint(Grain, 0) });
        canvas.DrawPoints(SKPointMode.Lines, [.. ends], paint);
    }

    /// <summary>On pixels, Skia would fill a path for each dot, which takes some twenty times as long.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void DrawAsMask(SKCanvas canvas, SKPoint[] centers)
    {
        var (area, toDevice) = (canvas.DeviceClipBounds, canvas.TotalMatrix);
        if (area.Width <= 0 || area.Height <= 0)
            return;

        // Cover falls from one to none across the pixel that holds the rim.
        float reach = (diameter * toDevice.ScaleX + 1) / 2, opacity = color.Alpha / 255f;
        byte[] mask = new byte[area.Width * area.Height];
        foreach (var center in toDevice.MapPoints(centers))
        {
            float x = center.X - area.Left - 0.5f, y = center.Y - area.Top - 0.5f;
            if (!(x > -reach && x < area.Width + reach && y > -reach && y < area.Height + reach))
                continue;
            for (int row = Math.Max((int)(y - reach + 1), 0); row < area.Height && row < y + reach; row++)
            {
                for (int column = Math.Max((int)(x - reach + 1), 0); column < area.Width && column < x + reach; column++)
                {
                    float cover = float.ClampNative(reach - MathF.Sqrt((column - x) * (column - x) + (row - y) * (row - y)), 0, 1);
                    ref byte alpha = ref mask[row * area.Width + column];
                    alpha += (byte)(opacity * cover * (255 - alpha) + 0.5f);
                }
            }
        }

        using var image = SKImage.FromPixelCopy(new(area.Width, area.Height, SKColorType.Alpha8, SKAlphaType.Premul), mask);
        using var paint = new SKPaint { Color = color.ToSKColor().WithAlpha(255) };
        using var restore = new SKAutoCanvasRestore(canvas);
        canvas.ResetMatrix();
        canvas.DrawImage(image, area.Left, area.Top, paint);
    }
}
