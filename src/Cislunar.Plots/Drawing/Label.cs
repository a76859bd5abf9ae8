using SkiaSharp;

namespace Cislunar.Plots;

/// <summary>One line of text on a sheet.</summary>
/// <param name="Text">Printable characters.</param>
/// <param name="X">The anchor, in pixels from the left.</param>
/// <param name="Y">The anchor, which is halfway up a digit, in pixels from the top.</param>
/// <param name="Size">The font's size.</param>
/// <param name="Align">The share of the text that comes before the anchor.</param>
/// <param name="IsUpright">False if it reads from the bottom up.</param>
internal sealed record Label(string Text, float X, float Y, float Size, float Align = 0, bool IsUpright = true)
{
    public Pen Pen { get; init; } = Pen.Ink;

    /// <summary>The start of the baseline, from the anchor and along the text.</summary>
    public SKPoint Start => new(-Align * BundledFont.Width(Text, Size), 0.36f * Size);

    /// <summary>The space that it takes on the sheet.</summary>
    public SKRect Bounds
    {
        get
        {
            float width = BundledFont.Width(Text, Size), before = Align * width;
            return IsUpright
                ? SKRect.Create(X - before, Y - Size / 2, width, Size)
                : SKRect.Create(X - Size / 2, Y + before - width, Size, width);
        }
    }

    public void Draw(SKCanvas canvas)
    {
        using var font = BundledFont.OfSize(Size);
        using var paint = new SKPaint { Color = Pen.Color.ToSKColor(), IsAntialias = true };
        using var restore = new SKAutoCanvasRestore(canvas);
        canvas.Translate(X, Y);
        canvas.RotateDegrees(IsUpright ? 0 : -90);
        canvas.DrawText(Text, Start, font, paint);
    }
}
