using Cislunar.Conjunctions;
using Cislunar.Estimation;
using Cislunar.Files;
using Cislunar.Numerics;
using Cislunar.Orbits;
using Cislunar.Propagation;
using Cislunar.Uncertainty;

namespace Cislunar.Plots;

/// <summary>One figure, from states, events, ensembles or rows that are added one by one.</summary>
public sealed class OrbitPlot
{
    private readonly List<object> items = [];
    private readonly EnsembleChoice ensembles;
    private readonly FigureInput input;
    private readonly PlotOptions options;
    private readonly FigureSize size;
    private FigureKind? kind;

    /// <summary>Checks the options, and that this platform can draw.</summary>
    public OrbitPlot(PlotOptions? options = null, RunControl? control = null)
    {
        this.options = options ??= new();
        size = new(options.Width, options.Height);
        kind = options.Kind is null ? null : FigureKind.Named(options.Kind);
        if (options.Property is not null && (kind ??= FigureKind.Histogram) != FigureKind.Histogram)
            throw new CislunarException(ConflictingParametersOfFigure, $"Only a histogram counts a property, and this figure is {kind}.");
        ensembles = new(options.ElapsedDays is { } days ? Finite.Require(days, nameof(options.ElapsedDays)) : null);
        input = new(items, control ?? RunControl.Default)
        {
            Propagation = options.Propagation,
            ElapsedDays = options.ElapsedDays,
            Alpha = HenzeZirklerTest.RequireAlpha(options.Alpha),
            Coordinates = CoordinateSet.Named(options.Coordinates),
            FieldOfViewArcminutes = SkyFigure.RequireField(options.FieldOfViewArcminutes),
        };
        BundledFont.Require();
    }

    /// <summary>Whether nothing has been added.</summary>
    public bool IsEmpty => items.Count == 0 && ensembles.Chosen is null;

    /// <summary>Takes a state, a prediction, an event, an ensemble or a row of results; for a histogram, any object.</summary>
    public void Add(object result)
    {
        object item = result switch
        {
            not HistogramRow when options.Property is { } property => HistogramRow.Of(result, property),
            NormalityResult row => NormalityRow.Of(row),
            RealismResult row => RealismRow.Of(row),
            OrbitEvent found => EventRow.Of(found),
            SampleState sample => EventRow.Of(sample),
            KeplerianState elements => elements.ToOrbitState(),
            Conjunction conjunction => CollisionProbability.Measure(conjunction, null, input.Control),
            _ => result,
        };
        if (options.Kind is null && item is GaussianMixture && ensembles.Chosen is not null)
            kind = FigureKind.Mixture;

        // A fit has no span of its own over which to draw a path.
        if (item is OrbitFit { Duration: null } && !options.Propagation.HasTimes)
            kind ??= FigureKind.Residuals;
        (kind ??= FigureKind.For(item)).Require(item);
        item = kind.Keep(item);
        if (item is Ensemble ensemble)
            ensembles.Offer(ensemble);
        else
            items.Add(item);
    }

    /// <summary>Writes the whole figure as PNG, SVG or PDF, by the path's extension, or leaves what was at the path.</summary>
    public void Save(string path, bool overwrite = false)
    {
        var format = ImageFormat.Of(path);
        if (kind is null || IsEmpty)
            throw new CislunarException(NoInput, "Nothing was added to the figure.");
        if (ensembles.Doubt is { } doubt)
            input.Control.Warn("SeveralEnsembles", doubt);

        var chosen = options.Kind is null && kind == FigureKind.Trajectory ? FigureKind.ForScattered(items) ?? kind : kind;
        if (options.ElapsedDays is not null && !chosen.ShowsOneTime)
            input.Control.Warn("TimeNotUsed", $"The elapsed days are not used, since the {chosen} figure shows all that came in.");
        var figure = chosen.Draw(ensembles.Chosen is { } ensemble ? input with { Items = [ensemble, .. items] } : input);
        var sheet = size.Lay(figure with { Title = options.Title ?? figure.Title }, isCaptioned: options.Title is not "");
        if (format != ImageFormat.Svg && !sheet.Labels.All(label => BundledFont.CanSpell(label.Text)))
        {
            input.Control.Warning?.Invoke(
                "The bundled font lacks some letters of a name, and they are drawn as boxes. An .svg file keeps them.");
        }
        input.Control.Cancellation.ThrowIfCancellationRequested();
        AtomicFile.Write(path, format.Encode(sheet), overwrite);
    }
}
