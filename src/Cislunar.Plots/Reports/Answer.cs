using System.Buffers;
using Cislunar.Studies;

namespace Cislunar.Plots;

/// <summary>Says in words which coordinates stay Gaussian, and for how long.</summary>
/// <param name="Headline">One sentence, about the sets that last longest.</param>
/// <param name="Detail">The other sets.</param>
/// <param name="Best">The sets of the headline.</param>
internal sealed record Answer(string Headline, string Detail, IReadOnlyList<string> Best)
{
    public static Answer Of(UncertaintyStudy study)
    {
        string[] started = [.. study.Rows.Where(row => !row.Interrupted).Select(row => row.Coordinates!).Distinct()];
        string[] rejected = [.. study.Horizons.Where(horizon => horizon.HorizonDays is null).Select(horizon => horizon.Coordinates)];
        string[] absent = [.. study.Sets.Select(set => set.Name).Except(started)];

        // A set that passes at an output has lasted longer than one that is rejected there.
        var ranks = study.Horizons.Where(horizon => started.Except(rejected).Contains(horizon.Coordinates))
            .GroupBy(horizon => (Days: horizon.HorizonDays!.Value, horizon.Rejected), horizon => horizon.Coordinates)
            .OrderByDescending(rank => rank.Key.Days).ThenBy(rank => rank.Key.Rejected)
            .Select(rank => (Sets: rank.ToArray(), HowLong: HowLong(rank.Key.Days, rank.Key.Rejected, Math.Abs(study.FurthestDays))))
            .ToArray();

        List<string> sentences = [];
        string direction = study.FurthestDays < 0 && study.Rows.All(row => row.ElapsedDays <= 0) ? ", going back in time" : "";
        if (ranks.Length > 0)
            sentences.Add($"{List(ranks[0].Sets)} coordinates stay Gaussian {ranks[0].HowLong}{direction}.");
        if (ranks.Length > 1)
            sentences.Add($"After them: {string.Join("; ", ranks[1..].Select(rank => $"{List(rank.Sets)} {rank.HowLong}"))}.");
        if (rejected.Length > 0)
            sentences.Add($"{List(rejected)} coordinates are rejected at the first output, and so have no horizon.");
        if (absent.Length > 0)
            sentences.Add($"{List(absent)} coordinates do not exist at the first output.");
        return new(sentences[0], string.Join(' ', sentences[1..]), ranks is [] ? [] : ranks[0].Sets);
    }

    /// <summary>Days to two decimals, or to three digits if there is less than one.</summary>
    public static string Number(double days) => days >= 1 ? Invariant($"{days:#,0.##}") : Invariant($"{days:G3}");

    private static string HowLong(double days, bool rejected, double span)
    {
        string length = Number(days) + (Number(days) == "1" ? " day" : " days");
        return rejected ? $"for {length}" : days == span ? $"for the whole {length}" : $"for the {length} in which they can be tested";
    }

    private static string List(string[] names) => names.Length == 1 ? names[0] : $"{string.Join(", ", names[..^1])} and {names[^1]}";
}
