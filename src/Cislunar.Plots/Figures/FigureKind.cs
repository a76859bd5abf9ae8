using Cislunar.Coordinates;
using Cislunar.Frames;
using Cislunar.Propagation;
using Cislunar.Uncertainty;

namespace Cislunar.Plots;

/// <summary>One value of -Kind.</summary>
/// <param name="Name">What users type.</param>
/// <param name="Source">Completes "It is drawn from …".</param>
/// <param name="Draw">Makes the figure from inputs that are all of the accepted types.</param>
/// <param name="Accepts">The types of input. A kind is the default for the first, unless an earlier kind is.</param>
internal sealed record FigureKind(string Name, string Source, Func<FigureInput, Figure> Draw, params Type[] Accepts)
{
    private const string States = "states, as from Get-OrbitPreset or Invoke-Propagation", Ensembles = "an ensemble from Invoke-MonteCarlo";
    private const string Differences = "rows from Compare-Trajectory, or states";

    public static IReadOnlyList<FigureKind> All { get; } =
    [
        new("Trajectory", States, TrajectoryFigure.Draw, typeof(OrbitState), typeof(MGeqoeState)),
        new("Error", Differences, ErrorFigure.Draw, typeof(TrajectoryDifference), typeof(OrbitState), typeof(MGeqoeState)),
        new("Elements", States, ElementsFigure.Draw, typeof(MGeqoeState), typeof(OrbitState)),
        new("Normality", "rows from Test-HenzeZirkler", NormalityFigure.Draw, typeof(NormalityRow)),
        new("Realism", "rows from Test-CovarianceRealism", RealismFigure.Draw, typeof(RealismRow)),
        new("Pairs", Ensembles, PairsFigure.DrawCoordinates, typeof(Ensemble)),
        new("EigenPairs", Ensembles, PairsFigure.DrawComponents, typeof(Ensemble)),
    ];

    public static FigureKind Named(string name) =>
        All.FirstOrDefault(kind => kind.Name.Equals(name, StringComparison.OrdinalIgnoreCase))
        ?? throw new CislunarException("UnknownKind", $"There is no figure named '{name}'. Use {string.Join(", ", All)}.");

    public static FigureKind For(object input) => All.First(kind => kind.Accepts[0].IsInstanceOfType(input));

    public override string ToString() => Name;

    public void Require(object input)
    {
        if (!Accepts.Any(type => type.IsInstanceOfType(input)))
        {
            throw CislunarException.WrongKind(
                "WrongInputKind", $"{Name} is drawn from {Source}, and this input suits -Kind {For(input)}. Change one of the two.");
        }
    }
}
