using System.Text.RegularExpressions;
using Cislunar.Text;

namespace Cislunar.Forces;

/// <summary>GMAT's .cof: a POTFIELD record in SI units, then RECOEF records. Columns are fixed, so numbers may touch.</summary>
internal sealed partial class CofFormat(LineReader lines) : GravityFormat(lines)
{
    public static bool Starts(ReadOnlySpan<char> line) => line.TrimStart().StartsWith("POTFIELD", StringComparison.OrdinalIgnoreCase);

    public override Header ReadHeader() => Fields() is [var degree, var order, _, var gm, var radius, .. var rest]
        ? new(
            NumberText.Parse(gm, "GM") / 1e9,
            NumberText.Parse(radius, "The radius") / 1e3,
            Whole(degree, "The degree"),
            Whole(order, "The order"),
            IsNormalized: rest is not [var flag, ..] || NumberText.Parse(flag, "The normalization") != 0)
        : throw Invalid("POTFIELD lacks some of its degree, order, body, GM and radius");

    public override Row? ReadRow(Action<string> warnOnce)
    {
        if (!Lines.Line.TrimStart().StartsWith("RECOEF", StringComparison.OrdinalIgnoreCase))
            return null;
        string[] fields = Fields();
        return RowOf(fields is [_, "0", _] ? [.. fields, "0"] : fields);
    }

    /// <summary>The blanks between numbers, or the place before a sign that follows a digit.</summary>
    [GeneratedRegex(@"\s+|(?<=[0-9])(?=[-+−])")]
    private static partial Regex Gap { get; }

    /// <summary>What follows the key. An order from 100 fills its three columns, and so runs into the degree.</summary>
    private string[] Fields()
    {
        string[] fields = Gap.Split(Lines.Line.TrimStart()[(Starts(Lines.Line) ? "POTFIELD" : "RECOEF").Length..].Trim().ToString());
        return fields[0].Length == 6 ? [fields[0][..3], fields[0][3..], .. fields[1..]] : fields;
    }
}
