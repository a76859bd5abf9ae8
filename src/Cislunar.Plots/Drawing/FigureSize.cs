namespace Cislunar.Plots;

/// <summary>The pixels that a user asked for. Null leaves a side to the figure.</summary>
internal sealed class FigureSize(int? width, int? height)
{
    private const int Narrowest = 300, Lowest = 150, Largest = 8000;

    private readonly int? width = Require(width, "width", Narrowest), height = Require(height, "height", Lowest);

    /// <summary>A figure that is larger than usual is magnified, lettering and all. A smaller one keeps its letters legible.</summary>
    public Sheet Lay(Figure figure, bool isCaptioned)
    {
        var usual = new Sheet(figure, isCaptioned: isCaptioned);
        if ((width, height) is (null, null))
            return usual;
        double?[] ratios = [(double?)width / usual.Width, (double?)height / usual.Height];
        double scale = Math.Max(1, ratios.Min()!.Value);
        int across = width ?? (int)Math.Round(scale * usual.Width);
        return new(figure, (int)Math.Ceiling(across / scale - 1e-6), isCaptioned, (int?)(height / scale + 1e-6))
        {
            Request = ((float)scale, across, height),
        };
    }

    private static int? Require(int? pixels, string side, int least) => pixels is null || (pixels >= least && pixels <= Largest)
        ? pixels
        : throw new CislunarException(InvalidSize, Invariant($"The {side} is {pixels} pixels. Give {least} to {Largest}."));
}
