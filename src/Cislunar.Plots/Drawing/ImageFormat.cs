using SkiaSharp;

namespace Cislunar.Plots;

/// <summary>A kind of file that a sheet can become.</summary>
internal sealed record ImageFormat(string Extension, string MediaType, Func<Sheet, byte[]> Encode)
{
    /// <summary>Image pixels to one of the sheet's, which makes 250 dots per inch across a journal's page.</summary>
    private const int Density = 2;

    public static ImageFormat Png { get; } = new(".png", "image/png", EncodePng);

    public static ImageFormat Svg { get; } = new(".svg", "image/svg+xml", SvgImage.Encode);

    public static ImageFormat Of(string path) =>
        Array.Find([Png, Svg], format => format.Extension.Equals(Path.GetExtension(path), StringComparison.OrdinalIgnoreCase))
        ?? throw new CislunarException("UnknownFormat", $"{path} does not name an image format. End it in .png or .svg.");

    private static byte[] EncodePng(Sheet sheet)
    {
        using var surface = SKSurface.Create(new SKImageInfo(Density * sheet.Width, Density * sheet.Height, SKColorType.Rgba8888, SKAlphaType.Opaque));
        surface.Canvas.Scale(Density);
        sheet.DrawShapes(surface.Canvas);
        foreach (var label in sheet.Labels)
            label.Draw(surface.Canvas);

        // Flat colours pack smaller, and faster, with no filter.
        using var pixels = surface.PeekPixels();
        using var data = pixels.Encode(new SKPngEncoderOptions(SKPngEncoderFilterFlags.None, 6))!;
        return data.ToArray();
    }
}
