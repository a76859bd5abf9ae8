using System.Text;
using System.Xml.Linq;
using SkiaSharp;

namespace Cislunar.Plots;

/// <summary>
/// Writes a sheet as SVG. Letters are outlines, which look the same with no font installed, and unseen text lies over them for
/// searching and copying. Where the font lacks a letter, that text is shown instead, in a font of the viewer's.
/// </summary>
internal static class SvgImage
{
    /// <summary>The font's own grid, on which outlines are short to print.</summary>
    private const float GlyphSize = 2048;

    private static readonly XNamespace Svg = "http://www.w3.org/2000/svg", XLink = "http://www.w3.org/1999/xlink";

    public static byte[] Encode(Sheet sheet)
    {
        using var stream = new MemoryStream();
        using (var canvas = SKSvgCanvas.Create(SKRect.Create(sheet.Width, sheet.Height), stream))
            sheet.DrawShapes(canvas);
        stream.Position = 0;

        using var font = BundledFont.OfSize(GlyphSize);
        var glyphs = sheet.Labels.SelectMany(label => font.GetGlyphs(label.Text)).Distinct();
        var root = XElement.Load(stream);
        root.SetAttributeValue("viewBox", Invariant($"0 0 {sheet.Width} {sheet.Height}"));
        var (_, width, height) = sheet.Output(usualScale: 1);
        root.SetAttributeValue("width", width);
        root.SetAttributeValue("height", height);
        root.AddFirst(
            new XElement(Svg + "title", BundledFont.Printable(sheet.Figure.Title)),
            new XElement(Svg + "desc", BundledFont.Printable(sheet.Figure.Caption)),
            new XElement(Svg + "defs", glyphs.Select(glyph => Outline(font, glyph))));
        root.Add(sheet.Labels.Select(label => Set(font, label)));
        return Encoding.UTF8.GetBytes(root.ToString(SaveOptions.DisableFormatting));
    }

    private static XElement Outline(SKFont font, ushort glyph)
    {
        using var path = font.GetGlyphPath(glyph);
        return new(Svg + "path", new XAttribute("id", Invariant($"g{glyph}")), new XAttribute("d", path?.ToSvgPathData() ?? ""));
    }

    private static XElement Set(SKFont font, Label label)
    {
        bool isOutlined = BundledFont.CanSpell(label.Text);
        ushort[] glyphs = isOutlined ? font.GetGlyphs(label.Text) : [];
        var letters = glyphs.Zip(font.GetGlyphPositions(glyphs), (glyph, place) =>
            new XElement(Svg + "use", new XAttribute(XLink + "href", Invariant($"#g{glyph}")), new XAttribute("x", MathF.Round(place.X))));
        string transform = Invariant($"translate({label.X:0.##} {label.Y:0.##}) rotate({(label.IsUpright ? 0 : -90)}) ")
            + Invariant($"translate({label.Start.X:0.##} {label.Start.Y:0.##})");
        return new(
            Svg + "g",
            new XAttribute("transform", transform),
            new XAttribute("fill", label.Pen.Color.ToStringRGB()),
            new XElement(Svg + "g", new XAttribute("transform", Invariant($"scale({label.Size / GlyphSize})")), letters),
            new XElement(
                Svg + "text",
                new XAttribute("font-family", "DejaVu Sans, Verdana, sans-serif"),
                new XAttribute("font-size", label.Size),
                isOutlined ? new XAttribute("fill-opacity", 0) : null,
                label.Text));
    }
}
