using System.Net;
using System.Text.RegularExpressions;
using Cislunar.Estimation;
using Cislunar.Text;

namespace Cislunar.Files;

/// <summary>Reads the Minor Planet Center's list of observatory codes.</summary>
public static partial class SiteFile
{
    internal const string Published = "https://minorplanetcenter.net/iau/lists/ObsCodes.html";

    /// <summary>The sites on the ground. Spacecraft and roving observers have no place in the list, and are left out.</summary>
    public static IReadOnlyList<Site> Read(string path)
    {
        ArgumentNullException.ThrowIfNull(path);

        // The list is published as a web page, with its lines as they are.
        byte[] head = TextFile.Head(path);
        bool isPage = TextFile.Decode(head).Contains("<pre>", StringComparison.OrdinalIgnoreCase);
        using var lines = new LineReader(isPage ? new StreamReader(PackedFile.Open(path)) : TextFile.Open(path, head: head), path);
        Site[] sites = [.. Sites(lines).At(path, () => lines.Number)];
        return sites is []
            ? throw new CislunarException(
                InvalidSiteFile, $"{path} has no line with a code, a longitude and two parallax constants. Save the list at {Published}.")
            : sites;
    }

    /// <summary>The site that has a code in a list, under another name if one is given.</summary>
    public static Site Find(string path, string code, string? name = null)
    {
        var site = new SiteDirectory(Read(path)).Find(code)
            ?? throw new CislunarException(UnknownSiteCode, SiteDirectory.NotListed(code));
        return string.IsNullOrWhiteSpace(name) ? site : site with { Name = name.Trim() };
    }

    private static IEnumerable<Site> Sites(LineReader lines)
    {
        while (lines.Read())
        {
            if (Entry().Match(lines.Line.ToString().Replace('−', '-')) is not { Success: true, Groups: var parts })
                continue;
            double Number(string name) => NumberText.Parse(parts[name].ValueSpan, name);
            Site site;
            try
            {
                site = Site.FromParallax(Number("longitude"), Number("cos"), Number("sin"), WebUtility.HtmlDecode(parts["name"].Value));
            }
            catch (CislunarException fault) when (fault.Is(InvalidSite))
            {
                // One bad entry among thousands should stop only those who need it, and they are told that it is not there.
                continue;
            }
            yield return site with { Code = parts["code"].Value };
        }
    }

    /// <summary>The fields touch where each has all its digits: five decimals, then six and six.</summary>
    [GeneratedRegex(
        @"^\s*(?<code>\S{3})\s+(?<longitude>-?[0-9]{1,3}(\.[0-9]*)?)\s*(?<cos>[01]\.[0-9]+)"
        + @"(\s*(?<sin>[-+][01]?\.[0-9]{1,6})|\s+(?<sin>[01]\.[0-9]{1,6}))(?<name>.*)$",
        RegexOptions.ExplicitCapture)]
    private static partial Regex Entry();
}
