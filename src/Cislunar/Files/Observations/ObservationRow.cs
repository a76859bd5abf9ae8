using Cislunar.Estimation;

namespace Cislunar.Files;

/// <summary>An observation whose site may still have to be looked up.</summary>
/// <param name="Observation">With a stand-in for its site, if there is a code.</param>
/// <param name="Code">What the row calls its site, which may be empty. Null if it gives the coordinates itself.</param>
internal sealed record ObservationRow(Observation Observation, string? Code = null)
{
    /// <summary>Stands in for a site that is not yet known.</summary>
    public static Site Unplaced { get; } = new(0, 0);

    /// <summary>Looks the sites up together, so that one error names all that are missing.</summary>
    public static Observation[] Place(IReadOnlyList<ObservationRow> rows, IEnumerable<Site>? sites)
    {
        var found = new SiteDirectory(sites).Resolve(rows.Select(row => row.Code).OfType<string>());
        return [.. rows.Select(row => row.Code is null ? row.Observation : row.Observation with { Site = found[row.Code] })];
    }

    /// <summary>The topic and the words for rows that cannot be used.</summary>
    public static (string Topic, string Text) LeftOut(string kind) =>
        ($"LeftOut{kind}", $"This is {kind}. Only optical positions from the ground are read, so such rows are left out.");
}
