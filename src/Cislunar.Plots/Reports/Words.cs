namespace Cislunar.Plots;

/// <summary>Numbers and lists as a sentence has them.</summary>
internal static class Words
{
    /// <summary>Two decimals, or three digits if it is less than one.</summary>
    public static string Number(double value) => value >= 1 ? Invariant($"{value:#,0.##}") : Invariant($"{value:G3}");

    public static string Days(double days) => Number(days) + (Number(days) == "1" ? " day" : " days");

    /// <summary>About three digits, in metres below a kilometre.</summary>
    public static string Length(double km) => km switch
    {
        >= 100 => Invariant($"{km:N0} km"),
        >= 1 => Invariant($"{km:G3} km"),
        _ => $"{Number(Math.Round(1000 * km, km < 0.01 ? 3 : 0))} m",
    };

    /// <summary>Two digits of the chance or of its complement, so that only certainty reads as 100%.</summary>
    public static string Percent(double chance)
    {
        double nearer = 100 * Math.Min(chance, 1 - chance);
        int decimals = nearer == 0 ? 0 : Math.Max(1, 1 - (int)Math.Floor(Math.Log10(nearer)));
        return Invariant($"{Math.Round(100 * chance, decimals):0.##########}%");
    }

    public static string List(IEnumerable<string> names, string conjunction = "and") =>
        names.ToArray() is [_, .., var last] all ? $"{string.Join(", ", all[..^1])} {conjunction} {last}" : names.First();
}
