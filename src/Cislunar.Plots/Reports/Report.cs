using System.Text;
using Cislunar.Coordinates;
using Cislunar.Frames;
using Cislunar.Uncertainty;

namespace Cislunar.Plots;

/// <summary>A self-contained page about any number of orbits. Each is written as soon as its runs end.</summary>
internal sealed class Report(StudyPlan plan)
{
    private readonly List<(string Name, string Answer, Html Body)> orbits = [];
    private readonly List<string> omissions = [];

    public static string Version { get; } = typeof(RunControl).Assembly.GetName().Version!.ToString(3);

    public bool IsEmpty => orbits.Count == 0;

    /// <summary>Runs the study of one orbit. If that fails, the page is as it was.</summary>
    public void Add(OrbitState state, MGeqoeState? elements, Gaussian? gaussian, RunControl control)
    {
        var study = new Study(plan, state, elements, gaussian, control);
        var sections = ReportSection.For(study);
        study.Run((ensemble, tests) => Array.ForEach(sections, section => section.Observe(ensemble, tests)));

        // The first section lists the warnings, and the others may still add to them.
        Html[] rest = [.. sections[1..].Select(section => Write(section, study))];
        var body = Write(sections[0], study);
        Array.ForEach(rest, part => body.Add($"{part}"));
        orbits.Add((state.Name, Answer.Of(study).Headline, body));
    }

    /// <summary>Says on the page that an input is missing from it, and why.</summary>
    public void Omit(string reason) => omissions.Add(reason);

    public byte[] ToBytes()
    {
        var page = new Html();
        page.Add($"<!DOCTYPE html>\n<html lang=\"en\"><head><meta charset=\"utf-8\">");
        page.Add($"<meta name=\"viewport\" content=\"width=device-width, initial-scale=1\">");
        page.Add($"<meta http-equiv=\"Content-Security-Policy\" content=\"default-src 'none'; img-src data:; style-src 'unsafe-inline'\">");
        page.Add($"<title>Uncertainty report: {FigureInput.Subject(orbits.Select(orbit => orbit.Name))}</title>");
        page.AddStyle("Report.css");
        page.Add($"</head><body><main><h1>Uncertainty report</h1>");
        AddContents(page);
        foreach (var (index, orbit) in orbits.Index())
            page.Add($"<section id=\"orbit-{index + 1}\"><h2>{orbit.Name}</h2>\n{orbit.Body}</section>");
        page.Add($"<footer>Made with Cislunar {Version}, by the method of Gupta and DeMars (arXiv:2603.20110).</footer>");
        page.Add($"</main></body></html>");
        return Encoding.UTF8.GetBytes(page.ToString());
    }

    /// <summary>A figure that cannot be drawn does not cost the answer.</summary>
    private static Html Write(ReportSection section, Study study)
    {
        var part = new Html();
        try
        {
            section.Write(part);
        }
        catch (CislunarException fault)
        {
            study.Control.Warning?.Invoke($"Part of the report on {study.State.Name} is missing. {fault.Message}");
        }
        return part;
    }

    private void AddContents(Html page)
    {
        if (orbits.Count > 1)
        {
            page.Add($"<nav><ul>");
            foreach (var (index, orbit) in orbits.Index())
                page.Add($"<li><a href=\"#orbit-{index + 1}\">{orbit.Name}</a>: {orbit.Answer}</li>");
            page.Add($"</ul></nav>");
        }
        foreach (string reason in omissions.Distinct())
            page.Add($"<p class=\"warning\"><b>An input was left out.</b> {Html.Prose(reason)}</p>");
    }
}
