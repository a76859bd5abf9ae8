using System.Collections;
using System.Management.Automation;
using Cislunar.Estimation;
using Cislunar.Files;

namespace Cislunar.PowerShell;

/// <summary>Reads piped observations: objects of ours, or any whose properties would do as the columns of a file.</summary>
/// <param name="piped">Gives each warning once, however many objects give cause for it.</param>
internal sealed class Observations(PipedRows piped)
{
    private const string WayOut = "Pipe in observations from Import-Observation.";

    private (string[] Names, ObservationLayout Layout)? last;

    /// <summary>The sites of the file, and then those that are given.</summary>
    public static Site[] SitesOf(ISiteParameters parameters, Func<string, string> fullPath) =>
        [.. parameters.SiteFile is { } path ? SiteFile.Read(fullPath(path)) : [], .. parameters.Site ?? []];

    /// <summary>A site of ours, or the properties that are left of one after a job, remoting or a file.</summary>
    public static Site ReadSite(object? value)
    {
        if (Values.Unwrap(value) is Site own)
            return own;
        var bag = new PropertyBag(value, "Make a site with New-Site.");
        return new(bag.Number("LongitudeDegrees"), bag.Number("LatitudeDegrees"), bag.Number("Altitude"), bag.OptionalText("Name"))
        {
            Code = bag.OptionalText("Code"),
        };
    }

    /// <returns>Null for a row that is left out, with a warning.</returns>
    public ObservationRow? Read(object? item)
    {
        if (Values.Unwrap(item) is Observation own)
            return new(own);
        var bag = new PropertyBag(item);
        string[] names = [.. bag.Names];
        if (last?.Names.SequenceEqual(names) != true)
        {
            last = ObservationLayout.HasAngles(names)
                ? (names, new(names, ',', new(), piped.Warn))
                : throw CislunarException.WrongKind(
                    MissingProperty, $"The input, {Values.Describe(item)}, has no right ascension and declination. {WayOut}");
        }
        var row = last!.Value.Layout.Read([.. names.Select(name => PipedRows.TextOf(bag.Find(name)).Trim())]);
        return row is not null && Values.Unwrap(bag.Find("Site")) is (Site or PSObject or IDictionary) and var site
            ? new(row.Observation with { Site = ReadSite(site) })
            : row;
    }
}
