using Cislunar.Estimation;
using Cislunar.Text;

namespace Cislunar.Files;

/// <summary>Finds the sites that observations name. Of two with one code or name, the later counts.</summary>
internal sealed class SiteDirectory
{
    private readonly Dictionary<string, Site> known = new(StringComparer.OrdinalIgnoreCase);
    private readonly Site[] all;

    public SiteDirectory(IEnumerable<Site>? sites)
    {
        all = [.. sites ?? []];
        foreach (var site in all)
            known[site.Name] = known[site.ToString()] = site;
    }

    /// <remarks>A spreadsheet drops the zeros that lead a code.</remarks>
    public Site? Find(string code) => known.GetValueOrDefault(code.Trim()) ?? known.GetValueOrDefault(code.Trim().PadLeft(3, '0'));

    /// <summary>The site for each of the codes of some observations, where an empty one stands for none.</summary>
    /// <remarks>A lone site serves rows that name none. If it has no name either, it serves rows that all name the same.</remarks>
    public Dictionary<string, Site> Resolve(IEnumerable<string> codes)
    {
        var found = codes.Distinct().ToDictionary(code => code, code => code is "" ? null : Find(code));
        if (all is [var lone] && found.Keys.ToArray() is [var only] && (only is "" || !lone.IsNamed))
            found[only] = only is "" ? lone : lone with { Name = only };
        if (found.TryGetValue("", out var unnamed) && unnamed is null)
            throw new CislunarException(MissingSite, "A row does not say its site. Fill a column named Site, or give one for all.");
        string[] unknown = [.. found.Where(entry => entry.Value is null).Select(entry => entry.Key)];
        return unknown is [] ? found.ToDictionary(entry => entry.Key, entry => entry.Value!) : throw Unknown(unknown);
    }

    /// <summary>Why a list lacks the codes.</summary>
    public static string NotListed(params string[] codes) =>
        $"No listed site on the ground has the code {Quoted(codes)}. Check the code, or save the newest list from {SiteFile.Published}.";

    private static string Quoted(string[] codes) =>
        string.Join(", ", codes.Take(12).Select(code => Faults.Quote(code))) + (codes.Length > 12 ? " and more" : "");

    /// <summary>Only sites from a list have codes.</summary>
    private CislunarException Unknown(string[] codes) => Array.Exists(all, site => site.Code is not null)
        ? new(UnknownSiteInList, NotListed(codes))
        : new(
            UnknownSite,
            $"{(all is [] ? "No sites are given, so none" : "No site that is given")} has the code {Quoted(codes)}. "
            + $"The Minor Planet Center publishes the list at {SiteFile.Published}.");
}
