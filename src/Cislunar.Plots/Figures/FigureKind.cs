using Cislunar.Coordinates;
using Cislunar.Frames;
using Cislunar.Propagation;
using Cislunar.Uncertainty;

namespace Cislunar.Plots;

/// <summary>A kind of figure.</summary>
/// <param name="Name">What users type.</param>
/// <param name="Source">Completes "It is drawn from …".</param>
/// <param name="Draw">Makes the figure from inputs that are all of the accepted types.</param>
/// <param name="Accepts">The types of input. A kind is the default for the first, unless an earlier kind is.</param>
internal sealed record FigureKind(string Name, string Source, Func<FigureInput, Figure> Draw, params Type[] Accepts)
{
    private const string States = "states", Ensembles = "an ensemble", Differences = "differences of trajectories, or states";

    public static IReadOnlyList<FigureKind> All { get; } =
    [
        new("Trajectory", States, TrajectoryFigure.Draw, typeof(OrbitState), typeof(MGeqoeState)),
        new("Error", Differences, ErrorFigure.Draw, typeof(TrajectoryDifference), typeof(OrbitState), typeof(MGeqoeState)),
        new("Elements", States, ElementsFigure.Draw, typeof(MGeqoeState), typeof(OrbitState)),
        new("Normality", "tests of normality", NormalityFigure.Draw, typeof(NormalityRow)),
        new("Realism", "tests of realism", RealismFigure.Draw, typeof(RealismRow)),
        new("Horizon", "estimates of horizons", HorizonFigure.Draw, typeof(HorizonEstimate)),
        new("Dispersion", "dispersions", DispersionFigure.Draw, typeof(Dispersion)),
        new("Pairs", Ensembles, PairsFigure.DrawCoordinates, typeof(Ensemble)),
        new("EigenPairs", Ensembles, PairsFigure.DrawComponents, typeof(Ensemble)),
    ];

    public static FigureKind Named(string name) =>
        All.FirstOrDefault(kind => kind.Name.Equals(name, StringComparison.OrdinalIgnoreCase))
        ?? throw new CislunarException("UnknownKind", $"There is no figure named '{name}'. Use {string.Join(", ", All)}.");

    public static FigureKind For(object input) => All.FirstOrDefault(kind => kind.Accepts[0].IsInstanceOfType(input))
        ?? throw CislunarException.WrongKind("WrongInputKind", $"No figure is drawn from a value of type {input.GetType().Name}.");

    public override string ToString() => Name;

    public void Require(object input)
    {
        if (!Accepts.Any(type => type.IsInstanceOfType(input)))
        {
            throw CislunarException.WrongKind(
                "WrongInputKind.Figure", $"{Name} is drawn from {Source}, and this input suits {For(input)}.");
        }
    }
}
