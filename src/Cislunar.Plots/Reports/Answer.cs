using Cislunar.Uncertainty;

namespace Cislunar.Plots;

/// <summary>Says in words which coordinates stay Gaussian, and for how long.</summary>
/// <param name="Headline">One sentence, about the sets that last longest.</param>
/// <param name="Detail">The other sets.</param>
/// <param name="Best">The sets of the headline.</param>
internal sealed record Answer(string Headline, string Detail, IReadOnlyList<string> Best)
{
    public static Answer Of(Study study)
    {
        double span = Math.Abs(study.FurthestDays);
        string direction = study.FurthestDays < 0 && study.Rows.All(row => row.ElapsedDays <= 0) ? ", going back in time" : "";

        // A set that passes at an output has lasted longer than one that is rejected there.
        var ranks = study.Horizons.Where(Started)
            .GroupBy(horizon => (Days: horizon.HorizonDays!.Value, horizon.Rejected), horizon => horizon.Coordinates)
            .OrderByDescending(rank => rank.Key.Days).ThenBy(rank => rank.Key.Rejected)
            .ToArray();
        string HowLong((double Days, bool Rejected) end) =>
            end.Rejected ? $"for {Days(end.Days)}"
            : end.Days == span ? $"for the whole {Days(end.Days)}"
            : $"for the {Days(end.Days)} in which they can be tested";

        string[] rejected = [.. study.Horizons.Where(horizon => horizon.HorizonDays is null).Select(horizon => horizon.Coordinates)];
        string[] absent = [.. study.Plan.Sets.Select(set => set.Name).Except(ranks.SelectMany(rank => rank)).Except(rejected)];
        List<string> sentences = [.. ranks.Select(rank => $"{List(rank)} coordinates stay Gaussian {HowLong(rank.Key)}")];
        if (rejected.Length > 0)
            sentences.Add($"{List(rejected)} coordinates are rejected at the first output{(ranks is [] ? ", so there is no horizon to report" : "")}");
        if (absent.Length > 0)
            sentences.Add($"{List(absent)} coordinates do not exist at the first output");
        return new($"{sentences[0]}{direction}.", string.Join(" ", sentences.Skip(1).Select(sentence => sentence + ".")), ranks is [] ? [] : [.. ranks[0]]);
    }

    /// <summary>Whether the set existed and passed at the first output of some run.</summary>
    private static bool Started(GaussianHorizon horizon) => horizon is { HorizonDays: not null } and not { HorizonDays: 0, Ceased: true };

    /// <summary>Days to two decimals, or to three digits if there is less than one.</summary>
    public static string Number(double days) => days >= 1 ? Invariant($"{days:#,0.##}") : Invariant($"{days:G3}");

    private static string Days(double days) => Number(days) + (Number(days) == "1" ? " day" : " days");

    private static string List(IEnumerable<string> names) =>
        names.ToArray() is [_, .., var last] all ? $"{string.Join(", ", all[..^1])} and {last}" : names.First();
}
