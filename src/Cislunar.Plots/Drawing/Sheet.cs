using SkiaSharp;

namespace Cislunar.Plots;

/// <summary>A figure laid out at one width. Margins come from measuring the text, so that none is clipped.</summary>
internal sealed class Sheet
{
    public const int FullWidth = 900, PhoneWidth = 380;

    private const float Margin = 12, TitleSize = 17, TextSize = 13, NumberSize = 11.5f, LineHeight = 19, KeyLength = 28;

    /// <summary>The pixels that each number needs along an axis.</summary>
    private const float NumberPitchX = 44, NumberPitchY = 26;

    private readonly List<Label> labels = [];
    private readonly List<Action<SKCanvas>> shapes = [];

    /// <summary>The top of the space that is still free.</summary>
    private float top = Margin;

    /// <param name="figure">What to lay out.</param>
    /// <param name="width">In pixels. At a phone's width the panels stand in one column.</param>
    /// <param name="isCaptioned">False where a page carries the title and the caption.</param>
    public Sheet(Figure figure, int width = FullWidth, bool isCaptioned = true)
    {
        (Figure, Width) = (figure, width);
        if (isCaptioned)
            AddParagraph(figure.Title, TitleSize, Pen.Ink);
        AddLegend();
        AddPanels(width <= PhoneWidth && !figure.IsMatrix ? 1 : figure.Columns);
        if (isCaptioned)
            AddParagraph(figure.Caption, NumberSize, Pen.Faint);
        Height = (int)Math.Ceiling(top + Margin / 2);
    }

    public Figure Figure { get; }

    public int Width { get; }

    public int Height { get; }

    public IReadOnlyList<Label> Labels => labels;

    /// <summary>Draws everything but the <see cref="Labels"/>, which each format sets in its own way.</summary>
    public void DrawShapes(SKCanvas canvas)
    {
        using var paper = new SKPaint { Color = SKColors.White };
        canvas.DrawRect(0, 0, Width, Height, paper);
        shapes.ForEach(draw => draw(canvas));
    }

    private static void DrawKey(SKCanvas canvas, LegendKey key, float left, float middle)
    {
        using var paint = new SKPaint { Color = key.Pen.Color.ToSKColor(), IsAntialias = true };
        using var linePaint = ScottPlot.Paint.NewDisposablePaint();
        if (key.Shape == KeyShape.Dot)
            canvas.DrawCircle(left + KeyLength - 5, middle, 4.5f, paint);
        else if (key.Shape == KeyShape.Band)
            canvas.DrawRect(left, middle - 6, KeyLength, 12, paint);
        else
            ScottPlot.Drawing.DrawLine(canvas, linePaint, new ScottPlot.PixelLine(left, middle, left + KeyLength, middle), key.Pen.Style);
    }

    private static float NumbersWidth(Axis axis) =>
        Enumerable.Range(2, 12).SelectMany(most => axis.Ticks(most)).Select(tick => BundledFont.Width(tick.Text, NumberSize)).DefaultIfEmpty().Max();

    private void AddParagraph(string text, float size, Pen pen)
    {
        foreach (string line in BundledFont.Wrap(text, size, Width - 2 * Margin))
        {
            labels.Add(new(line, Margin, top + 0.7f * size, size) { Pen = pen });
            top += 1.4f * size;
        }
        top += 4;
    }

    private void AddLegend()
    {
        float left = Margin;
        foreach (var key in Figure.Legend)
        {
            string text = BundledFont.Fit(key.Text, TextSize, Width - 2 * Margin - KeyLength - 6);
            float width = KeyLength + 6 + BundledFont.Width(text, TextSize);
            if (left > Margin && left + width > Width - Margin)
                (left, top) = (Margin, top + LineHeight);
            float start = left, middle = top + LineHeight / 2;
            shapes.Add(canvas => DrawKey(canvas, key, start, middle));
            labels.Add(new(text, left + KeyLength + 6, middle, TextSize));
            left += width + 18;
        }
        top += Figure.Legend.Count > 0 ? LineHeight + 10 : 0;
    }

    private void AddPanels(int columns)
    {
        const float Below = 2 * LineHeight + 4, MatrixGap = 7;
        float numbers = Figure.Panels.Max(panel => panel is null ? 0 : NumbersWidth(panel.Y)), beside = numbers + LineHeight + 10;
        bool isMatrix = Figure.IsMatrix;
        float gap = isMatrix ? MatrixGap : beside + 18, right = isMatrix ? beside : 10;
        float width = MathF.Floor((Width - 2 * Margin - beside - right - (columns - 1) * gap) / columns);
        float height = MathF.Round(width * (float)Figure.Aspect);

        top += isMatrix ? Below : 0;
        foreach (var row in Figure.Panels.Chunk(columns))
        {
            top += row.Any(panel => panel?.Heading.Length > 0) ? LineHeight + 2 : 0;
            foreach (var (column, panel) in row.Index())
            {
                if (panel is not null)
                    AddPanel(panel, SKRect.Create(MathF.Round(Margin + beside + column * (width + gap)), MathF.Round(top), width, height), numbers);
            }
            top += height + (isMatrix ? MatrixGap : Below + 10);
        }
        top += isMatrix ? Below : 0;
    }

    private void AddPanel(Panel panel, SKRect area, float numbersWidth)
    {
        Axis x = panel.X, y = panel.Y;
        var xTicks = TicksOf(x, area.Width, Math.Max(Figure.IsMatrix ? 0 : NumberPitchX, NumbersWidth(x) + 6));
        var yTicks = TicksOf(y, area.Height, NumberPitchY);
        shapes.Add(canvas => panel.Draw(canvas, area, xTicks.Select(tick => tick.Place), yTicks.Select(tick => tick.Place)));
        if (panel.Heading.Length > 0)
            labels.Add(new(BundledFont.Fit(panel.Heading, TextSize, area.Width), area.Left, area.Top - 12, TextSize));

        if (x.IsLettered)
        {
            var (edge, outward) = x.IsOpposite ? (area.Top, -1) : (area.Bottom, 1);
            labels.AddRange(xTicks.Select(tick => new Label(tick.Text, area.Left + tick.Pixels, edge + outward * 13, NumberSize, 0.5f)));
            labels.Add(new(x.Label, area.MidX, edge + outward * 31, TextSize, 0.5f));
        }
        if (y.IsLettered)
        {
            var (edge, outward) = y.IsOpposite ? (area.Right, 1) : (area.Left, -1);
            float align = y.IsOpposite ? 0 : 1;
            labels.AddRange(yTicks.Select(tick => new Label(tick.Text, edge + outward * 7, area.Bottom - tick.Pixels, NumberSize, align)));
            labels.Add(new(y.Label, edge + outward * (numbersWidth + LineHeight), area.MidY, TextSize, 0.5f, IsUpright: false));
        }
    }

    /// <summary>In a matrix, a number at the very end of an axis would run into the neighbour's.</summary>
    private (double Place, string Text, float Pixels)[] TicksOf(Axis axis, float length, float pitch) =>
    [
        .. from tick in axis.Ticks(Math.Min(length / pitch, 9))
           let pixels = (float)((tick.Place - axis.Low) / (axis.High - axis.Low)) * length
           where !Figure.IsMatrix || Math.Min(pixels, length - pixels) > pitch / 2 - 5
           select (tick.Place, tick.Text, pixels),
    ];
}
