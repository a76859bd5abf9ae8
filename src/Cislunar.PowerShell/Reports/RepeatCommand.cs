using System.Globalization;
using System.Text;
using Cislunar.Forces;
using Cislunar.Frames;
using Cislunar.Orbits;
using Cislunar.Plots;
using Cislunar.Propagation;
using Cislunar.Studies;
using Cislunar.Time;
using Cislunar.Uncertainty;

namespace Cislunar.PowerShell;

/// <summary>Writes a study as PowerShell that runs it again. Every number is in full, and every text is a literal.</summary>
internal static class RepeatCommand
{
    private static readonly Code NewForces = new("New-ForceModel @forces");

    public static string For(UncertaintyStudy study)
    {
        var (run, plan, model) = (study.Options.MonteCarlo, study.Case.Plan, study.Case.Plan.Model);
        bool isDrawn = run.InitialSample is null, isUsualModel = model.Equals(ForceModel.Default);
        string parameters = Table(
        [
            .. Changed(run.Propagation with { GivenForceModel = model, Maneuvers = null })
                .Select(entry => entry.Value is ForceModel ? (entry.Name, NewForces) : entry),
            ("Maneuver", plan.Burns.Count > 0 ? plan.Burns.Select(burn => burn.Maneuver.ToString()) : null),
            ("Covariance", run.Covariance),
            ("CovarianceFrame", run.Covariance?.Axes),
            ("InitialSample", isDrawn ? null : new Code($"Import-Csv {InputSection.SampleFile}")),
            ("SampleCount", isDrawn ? run.SampleCount : null),
            ("Seed", run.HasDraws ? run.RunSeeds : null),
            ("Coordinates", study.Sets.Select(set => set.Name)),
            ("Alpha", study.Options.Alpha),
        ]);
        string state = State(study.Input, plan.Start.Model?.AreaToMassCovariance is not null);
        string forces = isUsualModel ? "" : $"$forces = {Forces(model.Settings)}\n";
        return $"{forces}$state = {state}\n$study = {parameters}\n$state | Export-UncertaintyReport -Path repeat.html @study";
    }

    /// <summary>
    /// The properties that differ from their defaults. Each has a parameter of its name, so a new one needs no code here.
    /// </summary>
    private static IEnumerable<(string Name, object? Value)> Changed<T>(T options)
        where T : new() =>
        from property in typeof(T).GetProperties()
        where !Equals(property.GetValue(options), property.GetValue(new T()))
        select (property.Name, property.GetValue(options));

    private static string Forces(ForceModelSettings settings) =>
        Table([.. Changed(settings).Select(entry => entry.Name == nameof(settings.Bodies) ? ("Body", entry.Value) : entry)]);

    /// <summary>Any object with a state's own properties is read as that state. Its forces and burns become parameters.</summary>
    private static string State(IState state, bool isCorrelated) => OrbitPresets.All.Contains(state)
        ? $"Get-OrbitPreset {state.Name}"
        : "[pscustomobject]" + Table(
        [
            .. from property in (state is ModeledState ? typeof(OrbitState) : state.GetType()).GetProperties()
               select (property.Name, property.GetValue(state)),
            (nameof(ModeledState.ForceModel), isCorrelated ? NewForces : null),
            (nameof(ModeledState.AreaToMassCovariance), isCorrelated ? state.ToOrbitState().Model!.AreaToMassCovariance?.ToArray() : null),
            (nameof(Gaussian.Duration), (state as Gaussian)?.Duration),
        ]);

    private static string Table(params (string Name, object? Value)[] entries)
    {
        var lines = entries.Where(entry => entry.Value is not null).Select(entry => $"    {entry.Name} = {Literal(entry.Value!)}");
        return string.Join('\n', ["@{", .. lines, "}"]);
    }

    private static string Literal(object value) => value switch
    {
        Code code => code.Text,
        string text => Quote(text),
        Enum choice => Quote(choice.ToString()),
        IReadOnlyList<string> { Count: 0 } => "@()",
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
