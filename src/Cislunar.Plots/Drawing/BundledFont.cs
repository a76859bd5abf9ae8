using System.Text;
using SkiaSharp;

namespace Cislunar.Plots;

/// <summary>DejaVu Sans, from inside this assembly. No figure uses a font of the machine.</summary>
internal static class BundledFont
{
    private static readonly Lazy<SKTypeface> Typeface = new(Load);

    /// <summary>Fails now, and not after a long run, on a machine that cannot draw.</summary>
    public static void Require() => _ = Typeface.Value;

    /// <summary>Unhinted, so that text is as wide in an image as in outlines.</summary>
    public static SKFont OfSize(float size) =>
        new(Typeface.Value, size) { Hinting = SKFontHinting.None, Subpixel = true, LinearMetrics = true };

    public static bool CanSpell(string text)
    {
        using var font = OfSize(1);
        return font.ContainsGlyphs(text);
    }

    public static float Width(string text, float size)
    {
        using var font = OfSize(size);
        return font.MeasureText(text);
    }

    /// <summary>Breaks text at spaces, or inside a word that is wider than a line.</summary>
    public static IEnumerable<string> Wrap(string text, float size, float width)
    {
        using var font = OfSize(size);
        for (string rest = Printable(text); rest.Length > 0;)
        {
            int fits = Math.Max(font.BreakText(rest, width), char.IsHighSurrogate(rest[0]) ? 2 : 1);
            int end = fits < rest.Length && rest.LastIndexOf(' ', fits) is > 0 and int space ? space : fits;
            yield return rest[..end];
            rest = rest[end..].TrimStart(' ');
        }
    }

    /// <summary>One line, ending in an ellipsis if there was more.</summary>
    public static string Fit(string text, float size, float width) =>
        Width(Printable(text), size) <= width ? Printable(text) : Wrap(text, size, width - size).FirstOrDefault() + "…";

    /// <summary>Replaces what neither XML nor a line of text can hold.</summary>
    public static string Printable(string text) =>
        string.Concat(text.EnumerateRunes().Select(rune => Rune.IsControl(rune) || rune.Value is 0xFFFE or 0xFFFF ? new Rune(' ') : rune));

    private static SKTypeface Load()
    {
        try
        {
            using var stream = typeof(BundledFont).Assembly.GetManifestResourceStream("DejaVuSans.ttf");
            using var data = SKData.Create(stream);
            var typeface = SKTypeface.FromData(data);
            ScottPlot.Fonts.DefaultFontStyle = typeface;
            return typeface;
        }
        catch (Exception fault) when (fault.GetBaseException() is DllNotFoundException or BadImageFormatException)
        {
            throw new CislunarException(
                PlatformNotSupported,
                "The drawing library did not load. Figures need Windows, macOS or Linux with glibc, on x64 or Arm64.",
                fault);
        }
    }
}
