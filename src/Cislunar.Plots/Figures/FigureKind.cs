using Cislunar.Conjunctions;
using Cislunar.Coordinates;
using Cislunar.Estimation;
using Cislunar.Frames;
using Cislunar.Propagation;
using Cislunar.Studies;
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

    private static readonly Type[] AnyState =
        [typeof(OrbitState), typeof(MGeqoeState), typeof(Gaussian), typeof(GaussianMixture), typeof(EventRow)];

    public static FigureKind Trajectory { get; } =
        new("Trajectory", "states, predictions or ensembles", TrajectoryFigure.Draw, [.. AnyState, typeof(Ensemble)])
        {
            Keep = item => item switch
            {
                Ensemble cloud => PositionSpread.Of(cloud),
                Gaussian one => PositionSpread.Of(one),
                GaussianMixture mixture => PositionSpread.Of(mixture),
                _ => item,
            },
        };

    public static FigureKind Mixture { get; } =
        new("Mixture", "mixtures, with or without ensembles", MixtureFigure.Draw, typeof(GaussianMixture), typeof(Ensemble));

    public static FigureKind Histogram { get; } =
        new("Histogram", "events, or a named property of any rows", HistogramFigure.Draw, typeof(HistogramRow), typeof(EventRow));

    public static FigureKind BPlane { get; } = new("BPlane", "events", BPlaneFigure.Draw, typeof(EventRow));

    public static FigureKind Footprint { get; } = new("Footprint", "events", FootprintFigure.Draw, typeof(EventRow));

    public static FigureKind Residuals { get; } =
        new("Residuals", "an orbit fit, or its residuals", ResidualsFigure.Draw, typeof(ObservationResidual), typeof(OrbitFit));

    public static IReadOnlyList<FigureKind> All { get; } =
    [
        Trajectory,
        new("Error", Differences, ErrorFigure.Draw, [typeof(TrajectoryDifference), .. AnyState]),
        new("Elements", States, ElementsFigure.Draw, [typeof(MGeqoeState), .. AnyState]),
        new("Normality", "tests of normality", NormalityFigure.Draw, typeof(NormalityRow)),
        new("Realism", "tests of realism", RealismFigure.Draw, typeof(RealismRow)),
        new("Horizon", "estimates of horizons", HorizonFigure.Draw, typeof(HorizonEstimate)),
        new("Dispersion", "rows of measured dispersion", DispersionFigure.Draw, typeof(Dispersion)),
        new("Pairs", Ensembles, PairsFigure.DrawCoordinates, typeof(Ensemble)),
        new("EigenPairs", Ensembles, PairsFigure.DrawComponents, typeof(Ensemble)),
        Mixture,
        Histogram,
        BPlane,
        Footprint,
        Residuals,
        new("Sky", "positions on the sky", SkyFigure.Draw, typeof(SkyPosition)),
        new("Encounter", "conjunctions, or their probabilities", EncounterFigure.Draw, typeof(CollisionProbability)),
    ];

    /// <summary>What is kept of an input until the figure is drawn.</summary>
    public Func<object, object> Keep { get; private init; } = item => item;

    /// <summary>Whether it shows one of the times that came in, which the user may choose.</summary>
    public bool ShowsOneTime => Accepts.Contains(typeof(Ensemble)) || Accepts.Contains(typeof(SkyPosition));

    public static FigureKind Named(string name) =>
        All.FirstOrDefault(kind => kind.Name.Equals(name, StringComparison.OrdinalIgnoreCase))
        ?? throw new CislunarException(UnknownKind, $"There is no figure named '{name}'. Use {string.Join(", ", All)}.");

    public static FigureKind For(object input) => (input is Gaussian or EventRow ? Trajectory : null)
        ?? All.FirstOrDefault(kind => kind.Accepts[0].IsInstanceOfType(input))
        ?? throw CislunarException.WrongKind(WrongInputKind, $"No figure is drawn from a value of type {input.GetType().Name}.");

    /// <summary>What tells most of events that lie on no one path. Null for any other input.</summary>
    public static FigureKind? ForScattered(IReadOnlyList<object> items)
    {
        EventRow[] rows = [.. items.OfType<EventRow>().Where(row => row.Event is not null || row.State is null)];
        if (rows.Length < items.Count || rows.All(row => row is { Sample: null, State: not null }))
            return null;
        if (rows.Any(row => row.BPlane is not null))
            return BPlane;
        return rows.Any(row => row is { Ground: not null } && (row.IsImpact || row.Event is null)) ? Footprint : Histogram;
    }

    public override string ToString() => Name;

    public void Require(object input)
    {
        if (!Accepts.Any(type => type.IsInstanceOfType(input)))
        {
            if (this == Histogram)
                throw CislunarException.WrongKind(MissingPropertyOfHistogram, "A histogram of these rows needs the property to count.");
            throw CislunarException.WrongKind(
                WrongInputKindForFigure, $"{Name} is drawn from {Source}, and this input suits {For(input)}.");
        }
    }
}
