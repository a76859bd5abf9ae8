using Cislunar.Time;

namespace Cislunar.Propagation;

/// <summary>One direction of a propagation: arcs with an action between each and the next, and the times to report at.</summary>
/// <remarks>Times are seconds from the start, and run away from zero in either direction.</remarks>
internal sealed record Timeline
{
    /// <param name="start">The epoch of the initial states.</param>
    /// <param name="outputs">They fix the direction and the end.</param>
    /// <param name="burns">Those outside the span are left out.</param>
    public Timeline(Epoch start, OutputTimes outputs, IEnumerable<Burn> burns)
    {
        (Outputs, End) = (outputs, outputs.End.SecondsSince(start));
        Burns = [.. burns.Where(Reaches)];
        Arcs = ArcsOf(ActionsOf(Burns));
    }

    public OutputTimes Outputs { get; }

    public double End { get; }

    /// <summary>Those that are flown, at least in part.</summary>
    public IReadOnlyList<Burn> Burns { get; private init; }

    /// <summary>The apsides at which lanes start burns of their own.</summary>
    public IReadOnlyList<Apsis> Apsides => [.. Burns.Where(burn => burn.Start is null).Select(burn => burn.Apsis!.Value).Distinct()];

    /// <summary>In the order in which they are met. Only the last has no action.</summary>
    public IReadOnlyList<Arc> Arcs { get; private init; }

    /// <summary>Null where there are no burns and no noise, and while the nominal state is first flown.</summary>
    public NominalHistory? Nominal { get; init; }

    /// <summary>The same for lanes that stay very near the nominal state, and share its times as <see cref="ApsisTiming"/> says.</summary>
    public Timeline Linearized()
    {
        Burn[] timed = [.. Burns.Select((burn, index) => burn with { Start = Nominal!.Ignitions[index] })];
        return this with { Burns = timed, Arcs = ArcsOf(ActionsOf(timed)) };
    }

    /// <summary>The same with more actions, each at the end of its own arc.</summary>
    public Timeline With(IEnumerable<Arc> actions) => this with { Arcs = ArcsOf([.. Arcs.SkipLast(1), .. actions]) };

    private static IEnumerable<Arc> ActionsOf(IEnumerable<Burn> burns) =>
        from burn in burns
        where burn.Start is not null
        from isCutoff in burn.Length > 0 ? [false, true] : (bool[])[false]
        select new Arc(burn.Start!.Value + (isCutoff ? burn.Length : 0), new BurnAction(burn, isCutoff));

    private bool Reaches(Burn burn) => burn.Start is not { } start ? End >= 0
        : End < 0 ? start < 0 && start + burn.Length >= End
        : start <= End && (start >= 0 || start + burn.Length > 0);

    /// <remarks>Initial states are before an action at their instant, and outputs after. So going back, neither end has any.</remarks>
    private Arc[] ArcsOf(IEnumerable<Arc> actions) =>
    [
        .. from arc in actions
           where End < 0 ? End < arc.End && arc.End < 0 : 0 <= arc.End && arc.End <= End
           orderby Math.Abs(arc.End)
           select arc,
        new(End, null),
    ];
}

/// <summary>A stretch from the end of the arc before, and what is done at its own end. No step crosses that end.</summary>
internal readonly record struct Arc(double End, IAction? Action);
