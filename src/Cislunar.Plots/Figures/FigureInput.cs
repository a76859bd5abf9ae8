using Cislunar.Orbits;
using Cislunar.Propagation;
using Cislunar.Uncertainty;

namespace Cislunar.Plots;

/// <summary>What a figure is drawn from, and the choices that some kinds have.</summary>
internal sealed record FigureInput(IReadOnlyList<object> Items, RunControl Control)
{
    /// <summary>How a state that comes alone is propagated.</summary>
    public PropagationOptions Propagation { get; init; } = new();

    /// <summary>The time of a close-up.</summary>
    public double? ElapsedDays { get; init; }

    /// <summary>The significance level of a rejection band.</summary>
    public double Alpha { get; init; } = HenzeZirklerTest.DefaultAlpha;

    /// <summary>The set in the upper triangle of a pairs plot.</summary>
    public CoordinateSet Coordinates { get; init; } = CoordinateSet.MGeqoe;

    /// <summary>The side of a telescope's square field.</summary>
    public double FieldOfViewArcminutes { get; init; } = SkyFigure.UsualFieldArcminutes;

    /// <summary>Refuses more orbits than there are pens to tell apart.</summary>
    public static T[] FewOrbits<T>(IEnumerable<T> orbits)
    {
        T[] all = [.. orbits];
        return all.Length <= Pen.Count
            ? all
            : throw new CislunarException(
                TooManyOrbits, Invariant($"{all.Length:N0} orbits came in, and a figure can tell {Pen.Count} apart. Draw fewer."));
    }

    /// <summary>Sorts rows by case. Each group's key is its name, with the case's id where cases share the name.</summary>
    public static IGrouping<string, TRow>[] ByCase<TRow>(TRow[] rows, Func<TRow, (string Name, string? CaseId)> caseOf)
    {
        var cases = rows.Select(caseOf).Distinct().ToLookup(known => known.Name);
        string Label((string Name, string? CaseId) row) =>
            cases[row.Name].Count() > 1 ? $"{row.Name} ({row.CaseId ?? "no case"})" : row.Name;
        return FewOrbits(rows.GroupBy(row => Label(caseOf(row))));
    }

    /// <summary>The row nearest <see cref="ElapsedDays"/>, or else the last.</summary>
    public TRow Nearest<TRow>(TRow[] rows, Func<TRow, double> daysOf) =>
        ElapsedDays is { } days ? rows.MinBy(row => Math.Abs(daysOf(row) - days))! : rows[^1];

    /// <summary>Warns of rows whose verdicts do not fit the rejection band.</summary>
    public void CheckAlpha(IEnumerable<(TestOutcome Outcome, double PValue)> rows)
    {
        if (rows.Any(row => row.Outcome.Passes != row.PValue > Alpha))
            Control.Warn("OtherAlpha", Invariant($"The rows were not tested at the band's α of {Alpha}."));
    }

    /// <summary>Names the orbits of a figure in its title.</summary>
    public static string Subject(IEnumerable<string> names) => string.Join(", ", names.Distinct());

    /// <summary>The sentence of a caption that says which runs were tested.</summary>
    public static string Tested(int? sampleCount, IEnumerable<int?> seeds) =>
        (sampleCount is { } count ? Invariant($"Tests of {count:N0} samples") : "Tests of ensembles") + seeds.Distinct().ToArray() switch
        {
            [{ } seed] => Invariant($", seed {seed}."),
            { Length: > 1 and var several } => Invariant($", with a line for each of {several} seeds."),
            _ => ".",
        };
}
