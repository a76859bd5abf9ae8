using Cislunar.Orbits;
using Cislunar.Studies;
using Cislunar.Uncertainty;

namespace Cislunar.Plots;

/// <summary>Says in words and in a table which predictors can be trusted, and for how long.</summary>
/// <param name="rows">The tests of realism, of which there is at least one.</param>
/// <param name="span">The days to the furthest output.</param>
internal sealed class PredictorAnswer(IReadOnlyList<RealismResult> rows, double span)
{
    private const string None = "–";

    private readonly IReadOnlyList<GaussianHorizon> horizons = CovarianceRealismTest.Horizons(rows);

    public static string[] Headings { get; } =
    [
        "Coordinates",
        .. PredictionMethod.All.SelectMany(method => new[] { $"{method}: horizon (days)", $"{method}: least containment" }),
    ];

    public static PredictorAnswer Of(UncertaintyStudy study) => new(study.Predictors.Rows, Math.Abs(study.FurthestDays));

    /// <summary>The predictors that last longest.</summary>
    public string Headline()
    {
        // One that passes at an output has lasted longer than one that is rejected there.
        var best = horizons.Where(horizon => horizon.HorizonDays is not null)
            .GroupBy(horizon => (horizon.HorizonDays, Passes: !horizon.Rejected))
            .MaxBy(rank => rank.Key);
        if (best is null)
            return "Every predictor is rejected at the first output. One seed in twenty does that by chance, so try another seed.";

        var choices = best.GroupBy(horizon => horizon.Method, horizon => horizon.Coordinates)
            .GroupBy(sets => Words.List(sets, "or"), method => method.Key!.ToLowerInvariant())
            .Select(sets => $"the {Words.List(sets, "or")} prediction in {sets.Key} coordinates");
        return $"Use {string.Join(", or ", choices)}. {(best.Count() > 1 ? "Each" : "It")} {Fate(best.First())}.";
    }

    /// <summary>How the most common predictor fares, or null if it was not tested.</summary>
    public string? Usual()
    {
        var (method, set) = (PredictionMethod.Linear.Name, CoordinateSet.Cartesian.Name);
        return Find(method, set) is { } usual
            ? $"The usual linear Cartesian prediction {Fate(usual)}. At worst its 99% ellipsoid holds {Least(method, set)} of the samples."
            : null;
    }

    public string[] Row(CoordinateSet set) =>
    [
        set.Name,
        .. PredictionMethod.All.SelectMany(method =>
            Find(method.Name, set.Name) is { } horizon ? new[] { Cell(horizon), Least(method.Name, set.Name) } : [None, None]),
    ];

    private GaussianHorizon? Find(string method, string set) =>
        horizons.FirstOrDefault(horizon => (horizon.Method, horizon.Coordinates) == (method, set));

    private string Least(string method, string set) =>
        Invariant($"{100 * rows.Where(row => (row.Method, row.Coordinates) == (method, set)).Min(row => row.Containment):F1}%");

    private string Fate(GaussianHorizon horizon) => horizon switch
    {
        { HorizonDays: null } => "is rejected at the first output",
        { Rejected: true } => $"is first rejected after {Words.Days(horizon.HorizonDays.Value)}",
        _ when horizon.HorizonDays == span => $"stays realistic for the whole {Words.Days(span)}",
        _ => $"stays realistic for the {Words.Days(horizon.HorizonDays.Value)} in which it can be tested",
    };

    private string Cell(GaussianHorizon horizon) => horizon.HorizonDays is { } days
        ? Words.Number(days) + (horizon.Rejected ? "" : days == span ? " (whole span)" : " (last test)")
        : "0 (rejected)";
}
