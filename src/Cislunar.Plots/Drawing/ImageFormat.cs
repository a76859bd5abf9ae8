using SkiaSharp;

namespace Cislunar.Plots;

/// <summary>A kind of file that a sheet can become.</summary>
internal sealed record ImageFormat(string Extension, string MediaType, Func<Sheet, byte[]> Encode)
{
    /// <summary>Image pixels to one of the sheet's, which makes 250 dots per inch across a journal's page.</summary>
    private const int Density = 2;

    public static ImageFormat Png { get; } = new(".png", "image/png", sheet => Rasterize(sheet, PackLosslessly));

    /// <summary>For a page's clouds of dots. PNG is far larger, and WebP far slower to pack.</summary>
    public static ImageFormat Jpeg { get; } =
        new(".jpg", "image/jpeg", sheet => Rasterize(sheet, pixels => pixels.Encode(SKEncodedImageFormat.Jpeg, 85)));

    public static ImageFormat Svg { get; } = new(".svg", "image/svg+xml", SvgImage.Encode);

    public static ImageFormat Pdf { get; } = new(".pdf", "application/pdf", PdfImage.Encode);

    public static ImageFormat Of(string path) =>
        Array.Find([Png, Svg, Pdf], format => format.Extension.Equals(Path.GetExtension(path), StringComparison.OrdinalIgnoreCase))
        ?? throw new CislunarException(UnknownFormat, $"{path} does not name an image format. End it in .png, .svg or .pdf.");

    /// <summary>Flat colours pack smaller, and faster, with no filter.</summary>
    private static SKData? PackLosslessly(SKPixmap pixels) => pixels.Encode(new SKPngEncoderOptions(SKPngEncoderFilterFlags.None, 4));

    private static byte[] Rasterize(Sheet sheet, Func<SKPixmap, SKData?> pack)
    {
        var (scale, width, height) = sheet.Output(Density);
        using var surface = SKSurface.Create(new SKImageInfo(width, height, SKColorType.Rgba8888, SKAlphaType.Opaque));
        surface.Canvas.Clear(SKColors.White);
        surface.Canvas.Scale(scale);
        sheet.Draw(surface.Canvas);

        using var pixels = surface.PeekPixels();
        using var data = pack(pixels)!;
        return data.ToArray();
    }
}
