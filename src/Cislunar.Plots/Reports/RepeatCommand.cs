using System.Globalization;
using System.Text;
using Cislunar.Forces;
using Cislunar.Frames;
using Cislunar.Time;
using Cislunar.Uncertainty;

namespace Cislunar.Plots;

/// <summary>Writes a study as PowerShell that runs it again. Every number is in full, and every text is a literal.</summary>
internal static class RepeatCommand
{
    public const string SampleFile = "samples.csv";

    public static string For(Study study)
    {
        var (plan, run, span) = (study.Plan, study.Plan.Runs[0], study.Plan.Runs[0].Propagation);
        bool isDrawn = run.InitialSample is null, isUsualModel = span.ForceModel == ForceModel.Default;
        string parameters = Table(
            ("Duration", span.Duration),
            ("Until", span.Until),
            ("Steps", span.Steps),
            ("Interval", span.Interval),
            ("At", span.At),
            ("Formulation", span.Formulation.ToString()),
            ("PotentialOffset", span.PotentialOffset),
            ("Tolerance", span.Tolerance),
            ("ForceModel", isUsualModel ? null : new Code("New-ForceModel @forces")),
            ("Covariance", run.Covariance),
            ("InitialSample", isDrawn ? null : new Code($"Import-Csv {SampleFile}")),
            ("SampleCount", isDrawn ? run.SampleCount : null),
            ("Seed", isDrawn ? plan.Runs.Select(each => each.Seed) : null),
            ("Coordinates", plan.Sets.Select(set => set.Name)),
            ("Alpha", plan.Alpha));
        string forces = isUsualModel ? "" : $"$forces = {Forces(span.ForceModel.Settings)}\n";
        return $"$state = {State(study)}\n{forces}$study = {parameters}\n$state | Export-UncertaintyReport -Path repeat.html @study";
    }

    private static string Forces(ForceModelSettings settings) => Table(
        ("Body", settings.Bodies.Count == 0 ? new Code("@()") : settings.Bodies),
        ("GM", settings.GM.Count == 0 ? null : settings.GM),
        ("Ephemeris", settings.Ephemeris),
        ("MoonDegree", settings.MoonDegree),
        ("EarthDegree", settings.EarthDegree),
        ("MoonGravityFile", settings.MoonGravityFile),
        ("EarthGravityFile", settings.EarthGravityFile),
        ("AreaToMass", settings.AreaToMass == 0 ? null : settings.AreaToMass),
        ("Reflectivity", settings.AreaToMass == 0 ? null : settings.Reflectivity));

    private static string State(Study study)
    {
        if (study.Gaussian is { } gaussian)
            return Distribution(gaussian);

        var state = study.State;
        if (study.Elements is null && OrbitPresets.All.Contains(state))
            return $"Get-OrbitPreset {state.Name}";

        (string, object?)[] values = study.Elements is { } e
            ? [("P", e.P), ("P1", e.P1), ("P2", e.P2), ("Q1", e.Q1), ("Q2", e.Q2), ("L", e.L), ("PotentialOffset", e.PotentialOffset)]
            : [("X", state.X), ("Y", state.Y), ("Z", state.Z), ("VX", state.VX), ("VY", state.VY), ("VZ", state.VZ)];
        return "[pscustomobject]" + Table(
        [
            ("Name", state.Name),
            ("Epoch", state.Epoch),
            ("Center", state.Center),
            ("Frame", state.Frame),
            .. values,
            ("Duration", state.Duration),
            ("Covariance", study.Elements is null ? state.Covariance : study.Elements.Covariance),
        ]);
    }

    private static string Distribution(Gaussian gaussian) => "[pscustomobject]" + Table(
        ("Name", gaussian.Name),
        ("Epoch", gaussian.Epoch),
        ("Center", gaussian.Center),
        ("Method", gaussian.Method),
        ("Coordinates", gaussian.Coordinates),
        ("Mean", gaussian.Mean),
        ("PotentialOffset", gaussian.PotentialOffset),
        ("Primaries", gaussian.Primaries),
        ("Duration", gaussian.Duration),
        ("Covariance", gaussian.Covariance),
        ("CovarianceRoot", gaussian.CovarianceRoot));

    private static string Table(params (string Name, object? Value)[] entries)
    {
        var lines = entries.Where(entry => entry.Value is not null).Select(entry => $"    {entry.Name} = {Literal(entry.Value!)}");
        return string.Join('\n', ["@{", .. lines, "}"]);
    }

    private static string Literal(object value) => value switch
    {
        Code code => code.Text,
        string text => Quote(text),
        Epoch epoch => Quote(epoch.ToString()),
        TimeSpan span => Quote(span.ToString("c", CultureInfo.InvariantCulture)),
        Covariance matrix => "@(\n" + string.Concat(matrix.Chunk(6).Select(row => $"        {Literal(row)}\n")) + "    )",
        IReadOnlyDictionary<string, double> table =>
            $"@{{ {string.Join("; ", table.Select(entry => $"{Quote(entry.Key)} = {Literal(entry.Value)}"))} }}",
        System.Collections.IEnumerable list => string.Join(", ", list.Cast<object>().Select(Literal)),
        _ => Invariant($"{value}").ToLowerInvariant(),
    };

    /// <summary>PowerShell ends a string at curly quotes too, and a page alters control characters, so those go by number.</summary>
    private static string Quote(string text)
    {
        static bool IsPlain(Rune rune) => rune.Value is >= ' ' and <= '~' || Rune.IsLetterOrDigit(rune);
        static string Spell(Rune rune) =>
            IsPlain(rune) && rune.Value is not ('"' or '$' or '`') ? $"{rune}" : Invariant($"`u{{{rune.Value:X}}}");
        return text.EnumerateRunes().All(IsPlain)
            ? $"'{text.Replace("'", "''", StringComparison.Ordinal)}'"
            : $"\"{string.Concat(text.EnumerateRunes().Select(Spell))}\"";
    }

    private sealed record Code(string Text);
}
