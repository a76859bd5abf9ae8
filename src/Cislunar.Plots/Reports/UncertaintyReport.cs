using System.Text;
using Cislunar.Files;
using Cislunar.Orbits;
using Cislunar.Studies;
using Cislunar.Uncertainty;

namespace Cislunar.Plots;

/// <summary>
/// One self-contained web page that says, for any number of orbits, what they may hit, how far off they may be and for how long that stays
/// Gaussian.
/// </summary>
public sealed class UncertaintyReport
{
    private readonly List<(string Name, string CaseId, string Answer, Html Body)> orbits = [];
    private readonly List<string> omissions = [];
    private readonly StudyOptions options;

    /// <summary>Checks the options, and that this platform can draw.</summary>
    public UncertaintyReport(StudyOptions? options = null)
    {
        this.options = options ?? new();
        _ = (UncertaintyStudy.SetsOf(this.options), HenzeZirklerTest.RequireAlpha(this.options.Alpha));
        BundledFont.Require();
    }

    /// <summary>Whether no orbit has been added.</summary>
    public bool IsEmpty => orbits.Count == 0;

    internal static string Version { get; } = typeof(RunControl).Assembly.GetName().Version!.ToString(3);

    /// <summary>Writes the host's own code that repeats a study, if it has any.</summary>
    internal Func<UncertaintyStudy, string>? Repeat { get; init; }

    /// <summary>Makes the runs and tests of one state. If that fails, the page is as it was.</summary>
    public void Add(IState state, RunControl? control = null)
    {
        var study = new UncertaintyStudy(state, options, control ?? RunControl.Default);
        Action<Html>[] sections =
        [
            new DispersionSection(study).Write,
            new HorizonSection(study).Write,
            new CloudSection(study).Write,
            new PredictorSection(study).Write,
            new MixtureSection(study).Write,
            new OrbitSection(study).Write,
            new InputSection(study, Repeat?.Invoke(study)).Write,
        ];

        // The answer lists the warnings, and the other sections may still add to them.
        Html[] rest = [.. sections.Select(section => Write(section, study))];
        var body = Write(new AnswerSection(study).Write, study);
        Array.ForEach(rest, part => body.Add($"{part}"));
        orbits.Add((state.Name, study.Case.Id, $"{RiskAnswer.Impact(study)} {RiskAnswer.Size(study)}", body));
    }

    /// <summary>Writes the whole page, or leaves what was at the path.</summary>
    public void Save(string path, bool overwrite = false) => AtomicFile.Write(path, ToBytes(), overwrite);

    /// <summary>Says on the page that an input is missing from it, and why.</summary>
    internal void Omit(string reason) => omissions.Add(reason);

    private byte[] ToBytes()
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
            page.Add($"<section id=\"orbit-{index + 1}\"><h2>{Heading(index)}</h2>\n{orbit.Body}</section>");
        page.Add($"<footer>Made with Cislunar {Version}, by the method of Gupta and DeMars (arXiv:2603.20110).</footer>");
        page.Add($"</main></body></html>");
        return Encoding.UTF8.GetBytes(page.ToString());
    }

    /// <summary>A figure that cannot be drawn does not cost the answer.</summary>
    private static Html Write(Action<Html> section, UncertaintyStudy study)
    {
        var part = new Html();
        study.Control.Cancellation.ThrowIfCancellationRequested();
        try
        {
            section(part);
        }
        catch (CislunarException fault)
        {
            study.Control.Warning?.Invoke($"Part of the report on {study.State.Name} is missing. {study.Control.Explain(fault).Message}");
        }
        return part;
    }

    /// <summary>The name, with the case's id where cases share it.</summary>
    private string Heading(int index)
    {
        var (name, id, _, _) = orbits[index];
        return orbits.Any(other => other.Name == name && other.CaseId != id) ? $"{name} ({id})" : name;
    }

    private void AddContents(Html page)
    {
        if (orbits.Count > 1)
        {
            page.Add($"<nav><ul>");
            foreach (var (index, orbit) in orbits.Index())
                page.Add($"<li><a href=\"#orbit-{index + 1}\">{Heading(index)}</a>: {orbit.Answer}</li>");
            page.Add($"</ul></nav>");
        }
        foreach (string reason in omissions.Distinct())
            page.Add($"<p class=\"warning\"><b>An input was left out.</b> {Html.Prose(reason)}</p>");
    }
}
