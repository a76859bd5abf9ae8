using SkiaSharp;

namespace Cislunar.Plots;

/// <summary>A figure laid out at one width. Margins come from measuring the text, so that none is clipped.</summary>
internal sealed class Sheet
{
    public const int FullWidth = 900, PhoneWidth = 380;

    private const float Margin = 12, TitleSize = 17, TextSize = 13, NumberSize = Ruler.TextSize, LineHeight = 19, KeyLength = 28;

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

    /// <summary>A matrix on a phone has room for its shapes alone.</summary>
    private bool HasNumbers => !Figure.IsMatrix || Width > PhoneWidth;

    private float AxisSize => Figure.IsMatrix ? NumberSize : TextSize;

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
            canvas.DrawCircle(left + 5, middle, 4.5f, paint);
        else if (key.Shape == KeyShape.Band)
            canvas.DrawRect(left, middle - 6, KeyLength, 12, paint);
        else
            ScottPlot.Drawing.DrawLine(canvas, linePaint, new ScottPlot.PixelLine(left, middle, left + KeyLength, middle), key.Pen.Style);
    }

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
            float indent = key.Shape == KeyShape.Dot ? 15 : KeyLength + 6, width = indent + BundledFont.Width(text, TextSize);
            if (left > Margin && left + width > Width - Margin)
                (left, top) = (Margin, top + LineHeight);
            float start = left, middle = top + LineHeight / 2;
            shapes.Add(canvas => DrawKey(canvas, key, start, middle));
            labels.Add(new(text, left + indent, middle, TextSize));
            left += width + 18;
        }
        top += Figure.Legend.Count > 0 ? LineHeight + 6 : 0;
    }

    private void AddPanels(int columns)
    {
        const float MatrixGap = 6;
        bool isMatrix = Figure.IsMatrix;
        float numbers = HasNumbers ? Figure.Panels.Max(panel => panel is null ? 0 : Ruler.Widest(panel.Y)) + 8 : 0;
        float beside = numbers + LineHeight + 2, below = LineHeight + (HasNumbers ? LineHeight + 4 : 0);
        float gap = isMatrix ? MatrixGap : beside + 18, right = isMatrix ? beside : 10;
        float width = MathF.Floor((Width - 2 * Margin - beside - right - (columns - 1) * gap) / columns);
        float height = MathF.Round(width * (float)Figure.Aspect);

        top += isMatrix ? below : 4;
        foreach (var row in Figure.Panels.Chunk(columns))
        {
            top += row.Any(panel => panel?.Heading.Length > 0) ? LineHeight : 0;
            foreach (var (column, panel) in row.Index())
            {
                float left = MathF.Round(Margin + beside + column * (width + gap));
                if (panel is not null)
                    AddPanel(panel, SKRect.Create(left, MathF.Round(top), width, height), numbers);
            }
            top += height + (isMatrix ? MatrixGap : below + 10);
        }
        top += isMatrix ? below : 0;
    }

    private void AddPanel(Panel panel, SKRect area, float numbersWidth)
    {
        Axis x = panel.X, y = panel.Y;
        Ruler.Mark[] across = HasNumbers ? Ruler.Marks(x, area.Width, isAcross: true, Figure.IsMatrix) : [];
        Ruler.Mark[] up = HasNumbers ? Ruler.Marks(y, area.Height, isAcross: false, Figure.IsMatrix) : [];
        shapes.Add(canvas => panel.Draw(canvas, area, across.Select(mark => mark.Place), up.Select(mark => mark.Place)));
        if (panel.Heading.Length > 0)
            labels.Add(new(BundledFont.Fit(panel.Heading, TextSize, area.Width), area.Left, area.Top - 12, TextSize));

        if (x.IsLettered)
        {
            var (edge, outward) = x.IsOpposite ? (area.Top, -1) : (area.Bottom, 1);
            labels.AddRange(across.Select(mark => new Label(mark.Text, area.Left + mark.Pixels, edge + outward * 13, NumberSize, 0.5f)));
            labels.Add(new(HasNumbers ? x.Label : x.Name, area.MidX, edge + outward * (HasNumbers ? 31 : 12), AxisSize, 0.5f));
        }
        if (y.IsLettered)
        {
            var (edge, outward, align) = y.IsOpposite ? (area.Right, 1, 0) : (area.Left, -1, 1);
            labels.AddRange(up.Select(mark => new Label(mark.Text, edge + outward * 7, area.Bottom - mark.Pixels, NumberSize, align)));
            float beyond = edge + outward * (numbersWidth + 12);
            labels.Add(new(HasNumbers ? y.Label : y.Name, beyond, area.MidY, AxisSize, 0.5f, IsUpright: false));
        }
    }
}
