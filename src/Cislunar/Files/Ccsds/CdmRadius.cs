using System.Text.RegularExpressions;
using Cislunar.Text;

namespace Cislunar.Files;

/// <summary>The combined hard-body radius of one CDM. Version 1 has no key for it, so producers give it in comments.</summary>
internal sealed partial class CdmRadius(Import import)
{
    private const int Both = 0;

    /// <summary>The owner is 1 or 2 for one object's own radius. It is null for a plain HBR within an object's part.</summary>
    private readonly List<(int? Owner, double? Kilometres, long Line)> comments = [];

    /// <param name="text">Any comment.</param>
    /// <param name="line">Where it stands.</param>
    /// <param name="part">The object whose part it is in, or 0 before the first.</param>
    public void AddComment(ReadOnlySpan<char> text, long line, int part)
    {
        if (text.Length >= 200 || Comment().Match(text.ToString()) is not { Success: true, Groups: var found })
            return;
        int? owner = found["owner"].Value.ToUpperInvariant() switch
        {
            "COMBINED" or "TOTAL" => Both,
            "PRIMARY" or "OBJECT1" => 1,
            "SECONDARY" or "OBJECT2" => 2,
            "OPERATOR" => Math.Max(part, 1),
            _ => part == 0 ? Both : null,
        };
        comments.Add((owner, Length(found["value"].Value + found["unit"].Value), line));
        Limits.Require(comments.Count, 100, "hard-body radii in one CDM", "Keep one.");
    }

    /// <summary>Keys come before comments. Where some radius is given but the sum is not known, null and a warning.</summary>
    public double? Kilometres(KeyBlock header, List<KeyBlock> objects)
    {
        double[] keyed = [.. objects.Where(keys => keys.Has("HBR")).Select(keys => keys.Number("HBR", "m"))];
        if (keyed is [>= 0, >= 0] && keyed.Sum() > 0)
            return keyed.Sum() / 1e3;
        if (header.Has("HBR"))
            return header.Number("HBR", "m") / 1e3;
        if (FromComments() is > 0 and var radius)
            return radius;
        if (comments is [var first, ..])
            import.Warn("HardBodyRadius", "The HBR comments give no one positive length for both objects, and are not used.", first.Line);
        else if (objects.Find(keys => keys.Has("HBR")) is { } one)
            import.Warn("HardBodyRadius", "The HBR keys do not give a radius for each object, so the sum is not known.", one.Line);
        return null;
    }

    private static double? Length(string text) =>
        NumberAndUnit().Match(text) is { Success: true, Groups: var parts } && NumberText.TryParse(parts["number"].Value, out double number)
            ? number / (parts["unit"].Length == 0 ? 1e3 : 1 / Units.Length(parts["unit"].Value))
            : null;

    private double? FromComments()
    {
        double? Agreed(int owner) =>
            comments.Where(each => each.Owner == owner).Select(each => each.Kilometres).Distinct().ToArray() is [>= 0 and var only]
                ? only
                : null;

        var plain = comments.FindAll(each => each.Owner is null);
        if (!comments.Exists(each => each.Owner == Both))
            return Agreed(1) + Agreed(2) ?? (plain is [var lone] ? lone.Kilometres : null);

        // In KVN an object's first comments stand above its OBJECT line, so those of the first object look like the header's.
        if (plain is [var second] && Agreed(Both) is not null)
            import.Warn("HardBodyRadius", "An earlier HBR is taken as the sum for both objects, so this one is not used.", second.Line);
        return Agreed(Both);
    }

    [GeneratedRegex(
        @"^[\s=]*((?<owner>combined|total|effective|operator|primary|secondary|object[12])[ _])?(HBR|hard[-_ ]?body[_ ]radius( \(HBR\))?)"
        + @"\s*(?<unit>\[[a-z]+\])?\s*[=:]\s*(?<value>.*?)\s*$",
        RegexOptions.IgnoreCase | RegexOptions.CultureInvariant | RegexOptions.ExplicitCapture)]
    private static partial Regex Comment();

    [GeneratedRegex(@"^(?<number>[^\s\[]+?)\s*(\[(?<unit>[^\]]*)\]|(?<unit>[A-Za-z]+))?$")]
    private static partial Regex NumberAndUnit();
}
