using Cislunar.Studies;
using Cislunar.Uncertainty;

namespace Cislunar.Plots;

/// <summary>Says in words which coordinates stay Gaussian, and for how long.</summary>
/// <param name="Headline">One sentence, about the sets that last longest.</param>
/// <param name="Detail">The other sets.</param>
/// <param name="Best">The sets of the headline.</param>
internal sealed record CoordinatesAnswer(string Headline, string Detail, IReadOnlyList<string> Best)
{
    public static CoordinatesAnswer Of(UncertaintyStudy study)
    {
        // Sets whose horizons read the same are named together.
        var ranks = study.Horizons
            .OrderByDescending(horizon => horizon.HorizonDays).ThenBy(horizon => horizon.EndedBy)
            .GroupBy(horizon => (Lasts: Lasts(horizon), Fate: Fate(horizon)), horizon => horizon.Coordinates)
            .ToArray();
        var lasting = ranks.Where(rank => rank.Key.Lasts).ToArray();

        List<string> sentences = [];
        string direction = study.Dispersions.All(row => row.ElapsedDays <= 0) && study.FurthestDays < 0 ? ", going back in time" : "";
        if (lasting is [var best, .. var rest])
        {
            sentences.Add($"{Words.List(best)} coordinates stay Gaussian {best.Key.Fate}{direction}.");
            if (rest.Length > 0)
                sentences.Add($"After them: {string.Join("; ", rest.Select(rank => $"{Words.List(rank)} {rank.Key.Fate}"))}.");
        }
        sentences.AddRange(ranks.Except(lasting).Select(rank => $"{Words.List(rank)} coordinates {rank.Key.Fate}."));
        return new(sentences[0], string.Join(' ', sentences[1..]), lasting is [] ? [] : [.. lasting[0]]);
    }

    private static bool Lasts(HorizonEstimate horizon) =>
        horizon.HorizonDays > 0 || horizon.EndedBy is HorizonEstimate.Span or HorizonEstimate.Impact;

    private static string Fate(HorizonEstimate horizon) => (horizon.EndedBy, Lasts(horizon)) switch
    {
        (HorizonEstimate.Span, _) => $"for the whole {Words.Days(horizon.HorizonDays)}",
        (HorizonEstimate.Impact, _) => "until the impacts begin",
        (HorizonEstimate.Domain, true) => $"for the {Words.Days(horizon.HorizonDays)} in which they exist",
        (HorizonEstimate.Domain, false) => "do not exist at the start",
        (_, true) => $"for {Words.Days(horizon.HorizonDays)}",
        _ => "are rejected at the first output, which is the start",
    };
}
