using Cislunar.Text;

namespace Cislunar.Forces;

/// <summary>The Planetary Data System's SHADR: a header row and a row for each coefficient, with commas between the fields.</summary>
internal sealed class ShadrFormat(LineReader lines) : GravityFormat(lines)
{
    public static bool Starts(ReadOnlySpan<char> line) => Fields(line) is { Length: 8 } fields
        && fields.All(field => NumberText.TryParse(field, out _));

    /// <summary>Radius, GM, the uncertainty of GM, degree, order, normalization, and the reference longitude and latitude.</summary>
    public override Header ReadHeader()
    {
        string[] fields = Fields(Lines.Line);
        double radius = NumberText.Parse(fields[0], "The radius"), gm = NumberText.Parse(fields[1], "GM");
        if (NumberText.Parse(fields[6], "The reference longitude") != 0 || NumberText.Parse(fields[7], "The reference latitude") != 0)
            throw Invalid("The reference longitude and latitude are not zero, so the field is not in the body's own axes");

        // Only the file's label names its units. No field of ours has a radius of 100,000 km, so such a one is in metres.
        if (radius > 1e5)
            (radius, gm) = (radius / 1e3, gm / 1e9);
        return new(gm, radius, Whole(fields[3], "The degree"), Whole(fields[4], "The order"), Whole(fields[5], "The normalization") == 1);
    }

    public override Row? ReadRow(Action<string> warnOnce) => Fields(Lines.Line) is [_, ..] fields ? RowOf(fields) : null;

    private static string[] Fields(ReadOnlySpan<char> line) =>
        line.TrimEnd(", \t") is { IsEmpty: false } text ? text.ToString().Split(',', StringSplitOptions.TrimEntries) : [];
}
