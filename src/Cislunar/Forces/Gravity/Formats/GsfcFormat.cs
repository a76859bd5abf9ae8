using Cislunar.Text;

namespace Cislunar.Forces;

/// <summary>Goddard's plain text: GM and the radius in SI units, the degree and the order; then a row for each coefficient.</summary>
internal sealed class GsfcFormat(LineReader lines) : GravityFormat(lines)
{
    /// <summary>A row may have four numbers too, but its first two are a degree and an order, which are far smaller.</summary>
    public static bool Starts(ReadOnlySpan<char> line) => Words(line) is { Length: 4 } words
        && words.Index().All(word => NumberText.TryParse(word.Item, out double number) && (word.Index > 1 || number > 1500));

    public override Header ReadHeader()
    {
        string[] words = Words(Lines.Line);
        double gm = NumberText.Parse(words[0], "GM"), radius = NumberText.Parse(words[1], "The radius");
        return new(gm / 1e9, radius / 1e3, Whole(words[2], "The degree"), Whole(words[3], "The order"), IsNormalized: true);
    }

    public override Row? ReadRow(Action<string> warnOnce) => RowOf(Words(Lines.Line));
}
