using Cislunar.Text;

namespace Cislunar.Forces;

/// <summary>ICGEM's .gfc: free text, keywords in SI units up to end_of_head, then a keyed row for each coefficient.</summary>
internal sealed class IcgemFormat(LineReader lines) : GravityFormat(lines)
{
    private static readonly string[] Keywords = ["gravity_constant", "radius", "max_degree", "norm", "product_type"];

    /// <summary>From version 2.0, a gfct row ends with the two dates between which it holds.</summary>
    private bool hasPeriods;

    /// <summary>A keyword with one value, which prose seldom is.</summary>
    public static bool Starts(ReadOnlySpan<char> line) => Words(line) is [var key, ..] words
        && (key.StartsWith("begin_of_head", StringComparison.OrdinalIgnoreCase) || (words.Length == 2 && Keywords.Contains(KeyOf(key))));

    public override Header ReadHeader()
    {
        // The last value counts, since free text comes first.
        var values = new Dictionary<string, string>();
        while (!Lines.Line.TrimStart().StartsWith("end_of_head", StringComparison.OrdinalIgnoreCase))
        {
            if (Words(Lines.Line) is [var key, var value, ..] && Keywords.Contains(KeyOf(key)))
                values[KeyOf(key)] = value;
            hasPeriods |= Words(Lines.Line.ToString().ToUpperInvariant()) is ["FORMAT", "ICGEM2.0", ..];
            if (!Lines.Read())
                throw Invalid("The header has no end_of_head");
        }

        string Value(string key) => values.GetValueOrDefault(key) ?? throw Invalid($"The header has no {key}");
        bool IsOrOmits(string key, string value) => values.GetValueOrDefault(key, value).Equals(value, StringComparison.OrdinalIgnoreCase);
        if (!IsOrOmits("product_type", "gravity_field"))
            throw Invalid($"The product_type is {Faults.Quote(Value("product_type"))}, and not gravity_field");
        int degree = Whole(Value("max_degree"), "max_degree");
        double gm = NumberText.Parse(Value("gravity_constant"), "The gravity constant");
        double radius = NumberText.Parse(Value("radius"), "radius");
        return new(gm / 1e9, radius / 1e3, degree, degree, IsOrOmits("norm", "fully_normalized"));
    }

    public override Row? ReadRow(Action<string> warnOnce)
    {
        string[] words = Words(Lines.Line);
        switch (words[0].ToUpperInvariant())
        {
            case "GFCT" when hasPeriods && words is [_, _, _, _, _, .., var since, _]:
                warnOnce($"{Lines.Name} has coefficients for several periods, and those of the latest are used.");
                return RowOf(words.AsSpan(1)) with { Since = NumberText.Parse(since, "The start of the period") };
            case "GFC" or "GFCT":
                return RowOf(words.AsSpan(1));
            case "TRND" or "DOT" or "ASIN" or "ACOS":
                warnOnce($"{Lines.Name} has terms that vary with time, and they are left out.");
                return null;
            default:
                // The format takes a line with any other key as a comment.
                return null;
        }
    }

    private static string KeyOf(string word) =>
        word.EndsWith("_gravity_constant", StringComparison.OrdinalIgnoreCase) ? "gravity_constant" : word.ToLowerInvariant();
}
