using System.Text.RegularExpressions;
using Cislunar.Frames;

namespace Cislunar.Files;

/// <summary>The axes that a heading names, as in "x_eme2000" or GMAT's "Sat.EarthMJ2000Eq.X".</summary>
/// <param name="Word">In capitals.</param>
/// <param name="Frame">Null where the word does not settle it, as "ECI" does not.</param>
/// <param name="Center">Null unless the word names it too.</param>
internal sealed partial record HeadingAxes(string Word, string? Frame, string? Center = null)
{
    private const RegexOptions AnyCase = RegexOptions.IgnoreCase | RegexOptions.CultureInvariant | RegexOptions.ExplicitCapture;

    /// <summary>Takes the axes out of the words before and after a component's name.</summary>
    public static (HeadingAxes? Axes, string Owner, string[] After) Take(string before, string[] after)
    {
        // In GMAT a user names a coordinate system freely, so only a name that spells out its centre and axes is known.
        if (before.Split('.') is [var owner, var system] && !system.Equals("state", StringComparison.OrdinalIgnoreCase))
            return (Gmat(system) ?? new(system.ToUpperInvariant(), null), owner, after);

        // The longest run of words, since MOON_PA is two.
        string[] words = before.Split(['_', ' ', '-', '.'], StringSplitOptions.RemoveEmptyEntries);
        for (int count = 3; count > 0; count--)
        {
            if (Find(words, count) is var (leading, others))
                return (leading, string.Join('_', others), after);
            if (Find(after, count) is var (trailing, rest))
                return (trailing, before, rest);
        }
        return (null, before, after);
    }

    /// <returns>Null if the word is no name of axes.</returns>
    public static HeadingAxes? Named(string word) => Gmat(word)
        ?? (ReferenceFrame.Find(Spellings.Frame(word)) is not null ? new(word.ToUpperInvariant(), Spellings.Frame(word.ToUpperInvariant()))
            : FrameWord().IsMatch(word) ? new(word.ToUpperInvariant(), null)
            : null);

    private static (HeadingAxes, string[])? Find(string[] words, int count)
    {
        for (int first = 0; first + count <= words.Length; first++)
        {
            if (Named(string.Join('_', words[first..(first + count)])) is { } axes)
                return (axes, [.. words[..first], .. words[(first + count)..]]);
        }
        return null;
    }

    private static HeadingAxes? Gmat(string name)
    {
        if (GmatSystem().Match(name) is not { Success: true, Groups: var parts })
            return null;
        string body = parts["body"].Value.Replace("Luna", "Moon", StringComparison.OrdinalIgnoreCase);
        string frame = parts["axes"].Success ? Spellings.Frame(parts["axes"].Value) : ReferenceFrame.EarthFixed.Name;
        return new(name.ToUpperInvariant(), frame, Spellings.Center(body));
    }

    [GeneratedRegex("^((?<body>Earth|Luna|Moon|Sun|Venus|Mars)(?<axes>MJ2000Eq|MJ2000Ec|ICRF)|(?<body>Earth)Fixed)$", AnyCase)]
    private static partial Regex GmatSystem();

    [GeneratedRegex(
        "^(ecf|ecef|eci|ecr|[gi]cr[fs]|itr[fs]|wgs|pef|eme|m?j2000|j2k|b1950|ecl|eclip|mci|mcmf|lvlh|rtn|ric|rsw|vnc|vnb|tnw|uvw"
        + "|inertial|fixed|rot|rotating|synodic)[0-9]*$",
        AnyCase)]
    private static partial Regex FrameWord();
}
