using SkiaSharp;

namespace Cislunar.Plots;

/// <summary>Writes a sheet as a PDF page of its own size, in vectors and with the font embedded.</summary>
internal static class PdfImage
{
    /// <summary>A pixel is 1/96 inch, as in SVG, and a point is 1/72.</summary>
    private const float PointsPerPixel = 0.75f;

    public static byte[] Encode(Sheet sheet)
    {
        var (scale, width, height) = sheet.Output(usualScale: 1);
        var metadata = SKDocumentPdfMetadata.Default;
        (metadata.Title, metadata.Subject) = (BundledFont.Printable(sheet.Figure.Title), BundledFont.Printable(sheet.Figure.Caption));

        using var stream = new MemoryStream();
        using (var document = SKDocument.CreatePdf(stream, metadata))
        {
            var canvas = document.BeginPage(PointsPerPixel * width, PointsPerPixel * height);
            canvas.Scale(PointsPerPixel * scale);
            sheet.Draw(canvas);
            document.EndPage();
            document.Close();
        }
        return stream.ToArray();
    }
}
