using SkiaSharp;

namespace Cislunar.Plots;

/// <summary>A figure laid out at one width. Margins come from measuring the text, so that none is clipped.</summary>
internal sealed class Sheet
{
    public const int FullWidth = 900, PhoneWidth = 380;

    private const float Margin = 12, TitleSize = 17, TextSize = 13, NumberSize = Ruler.TextSize, LineHeight = 19, KeyLength = 28;

    /// <summary>A panel gives up its column below the first width, and is of no use below the least size.</summary>
    private const float RoomyPanel = 150, LeastPanel = 60, LeastMatrixPanel = 25;

    /// <summary>A narrower matrix has room for its shapes alone.</summary>
    private const int NumberedMatrix = 760;

    private readonly List<Label> labels = [];
    private readonly List<Action<SKCanvas>> shapes = [];

    /// <summary>The top of the space that is still free.</summary>
    private float top = Margin;

    /// <param name="figure">What to lay out.</param>
    /// <param name="width">In pixels. At a phone's width the panels stand in one column.</param>
    /// <param name="isCaptioned">False where a page carries the title and the caption.</param>
    /// <param name="height">In pixels, or null for what the figure's aspect gives.</param>
    public Sheet(Figure figure, int width = FullWidth, bool isCaptioned = true, int? height = null)
    {
        (Figure, Width) = (figure, width);
        if (isCaptioned)
            AddParagraph(figure.Title, TitleSize, Pen.Ink);
        AddLegend();
        float caption = isCaptioned ? BundledFont.Wrap(figure.Caption, NumberSize, width - 2 * Margin).Count() * 1.4f * NumberSize + 4 : 0;
        AddPanels(height - top - caption - Margin / 2);
        if (isCaptioned)
            AddParagraph(figure.Caption, NumberSize, Pen.Faint);
        Height = height ?? (int)Math.Ceiling(top + Margin / 2);
    }

    public Figure Figure { get; }

    public int Width { get; }

    public int Height { get; }

    public IReadOnlyList<Label> Labels => labels;

    /// <summary>The pixels of a file, and how many of them make one of the sheet's, if a size was asked for.</summary>
    public (float Scale, int Width, int? Height)? Request { get; init; }

    private bool HasNumbers => !Figure.IsMatrix || Width >= NumberedMatrix;

    /// <summary>The size that was asked for, or else the sheet's own at a format's scale.</summary>
    public (float Scale, int Width, int Height) Output(int usualScale) => Request is var (scale, width, height)
        ? (scale, width, height ?? (int)Math.Round(scale * Height))
        : (usualScale, usualScale * Width, usualScale * Height);

    public void Draw(SKCanvas canvas)
    {
        DrawShapes(canvas);
        labels.ForEach(label => label.Draw(canvas));
    }

    /// <summary>Draws everything but the <see cref="Labels"/>, which each format sets in its own way.</summary>
    public void DrawShapes(SKCanvas canvas)
    {
        using var paper = new SKPaint { Color = SKColors.White };
        canvas.DrawRect(0, 0, Width, Height, paper);
        shapes.ForEach(draw => draw(canvas));
    }

    private static void DrawKey(SKCanvas canvas, LegendKey key, float left, float middle)
    {
        using var paint = new SKPaint { Color = key.Pen.Color.ToSKColor(), IsAntialias = true, IsStroke = key.Shape == KeyShape.Ring };
        using var linePaint = ScottPlot.Paint.NewDisposablePaint();
        if (key.Shape is KeyShape.Dot or KeyShape.Ring)
            canvas.DrawCircle(left + 5, middle, 4.5f, paint);
        else if (key.Shape == KeyShape.Band)
            canvas.DrawRect(left, middle - 6, KeyLength, 12, paint);
        else if (key.Shape == KeyShape.Line)
            ScottPlot.Drawing.DrawLine(canvas, linePaint, new ScottPlot.PixelLine(left, middle, left + KeyLength, middle), key.Pen.Style);
    }

    private static float HeadingHeight(Panel?[] row) => row.Any(panel => panel?.Heading.Length > 0) ? LineHeight : 0;

    /// <summary>Smaller letters for a text that would be longer than its room.</summary>
    private static float SizeToFit(string text, float size, float room) => Math.Clamp(size * room / BundledFont.Width(text, size), 7, size);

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
            float indent = key.Shape switch { KeyShape.None => 0, KeyShape.Dot or KeyShape.Ring => 15, _ => KeyLength + 6 };
            float width = indent + BundledFont.Width(text, TextSize);
            if (left > Margin && left + width > Width - Margin)
                (left, top) = (Margin, top + LineHeight);
            float start = left, middle = top + LineHeight / 2;
            shapes.Add(canvas => DrawKey(canvas, key, start, middle));
            labels.Add(new(text, left + indent, middle, TextSize));
            left += width + 18;
        }
        top += Figure.Legend.Count > 0 ? LineHeight + 6 : 0;
    }

    /// <param name="room">The height that they fill, or null for as much as they need.</param>
    private void AddPanels(float? room)
    {
        const float MatrixGap = 6;
        bool isMatrix = Figure.IsMatrix;
        float numbers = HasNumbers ? Figure.Panels.Max(panel => panel is null ? 0 : Ruler.Widest(panel.Y)) + 8 : 0;
        float beside = numbers + LineHeight + 2, below = LineHeight + (HasNumbers ? LineHeight + 4 : 0);
        float gap = isMatrix ? MatrixGap : beside + 18, right = isMatrix ? beside : 10;
        float aspect = (float)Figure.Aspect, least = isMatrix ? LeastMatrixPanel : LeastPanel;

        float Widest(int columns) => MathF.Floor((Width - 2 * Margin - beside - right - (columns - 1) * gap) / columns);
        float Lettering(int columns) => (isMatrix ? 2 * below : 4)
            + Figure.Panels.Chunk(columns).Sum(row => HeadingHeight(row) + (isMatrix ? MatrixGap : below + 10));
        int Rows(int columns) => (Figure.Panels.Count + columns - 1) / columns;
        float Tallest(int columns) => MathF.Floor((room!.Value - Lettering(columns)) / Rows(columns));

        int[] choices = isMatrix
            ? [Figure.Columns]
            : [.. Enumerable.Range(1, Figure.Columns).Reverse().Where(n => n == 1 || Widest(n) >= least)];
        int columns = room is null
            ? choices.FirstOrDefault(n => Widest(n) >= RoomyPanel, choices[^1])
            : choices.MaxBy(n => Math.Min(Widest(n) * aspect, Tallest(n)));
        float width = Widest(columns), height = room is null ? MathF.Round(width * aspect) : Tallest(columns);
        if (room is not null && height < least)
        {
            float lacking = MathF.Ceiling(choices.Min(n => Lettering(n) + Rows(n) * least) - room.Value);
            throw new CislunarException(InvalidSizeTooLow, Invariant($"This figure needs {lacking:0} more pixels of height."));
        }
        float spare = 0, indent = 0;
        if (room is not null && Figure.IsToScale)
        {
            float side = Math.Min(width, height / aspect);
            (spare, indent) = ((height - side * aspect) * Rows(columns) / 2, (width - side) * columns / 2);
            (width, height) = (side, side * aspect);
        }

        top += spare + (isMatrix ? below : 4);
        foreach (var row in Figure.Panels.Chunk(columns))
        {
            top += HeadingHeight(row);
            foreach (var (column, panel) in row.Index())
            {
                float left = MathF.Round(Margin + indent + beside + column * (width + gap));
                if (panel is not null)
                    AddPanel(panel, SKRect.Create(left, MathF.Round(top), width, height), numbers);
            }
            top += height + (isMatrix ? MatrixGap : below + 10);
        }
        top += spare + (isMatrix ? below : 0);
    }

    private void AddPanel(Panel panel, SKRect area, float numbersWidth)
    {
        Axis x = panel.X, y = panel.Y;
        Ruler.Mark[] across = HasNumbers ? Ruler.Marks(x, area.Width, isAcross: true, Figure.IsMatrix) : [];
        Ruler.Mark[] up = HasNumbers ? Ruler.Marks(y, area.Height, isAcross: false, Figure.IsMatrix) : [];
        shapes.Add(canvas => panel.Draw(canvas, area, across.Select(mark => mark.Place), up.Select(mark => mark.Place)));
        if (panel.Heading.Length > 0)
        {
            float size = Math.Max(SizeToFit(BundledFont.Printable(panel.Heading), TextSize, area.Width + 15), 9);
            labels.Add(new(BundledFont.Fit(panel.Heading, size, area.Width + 16), area.Left, area.Top - 12, size));
        }
        float AxisSize(Axis axis, float length) => Figure.IsMatrix ? NumberSize : SizeToFit(axis.Label, TextSize, length + 30);

        if (x.IsLettered)
        {
            var (edge, outward) = x.IsOpposite ? (area.Top, -1) : (area.Bottom, 1);
            labels.AddRange(across.Select(mark => new Label(mark.Text, area.Left + mark.Pixels, edge + outward * 13, NumberSize, 0.5f)));
            float beyond = edge + outward * (HasNumbers ? 31 : 12);
            labels.Add(new(HasNumbers ? x.Label : x.Name, area.MidX, beyond, AxisSize(x, area.Width), 0.5f));
        }
        if (y.IsLettered)
        {
            var (edge, outward, align) = y.IsOpposite ? (area.Right, 1, 0) : (area.Left, -1, 1);
            labels.AddRange(up.Select(mark => new Label(mark.Text, edge + outward * 7, area.Bottom - mark.Pixels, NumberSize, align)));
            float beyond = edge + outward * (numbersWidth + 12);
            labels.Add(new(HasNumbers ? y.Label : y.Name, beyond, area.MidY, AxisSize(y, area.Height), 0.5f, IsUpright: false));
        }
    }
}
