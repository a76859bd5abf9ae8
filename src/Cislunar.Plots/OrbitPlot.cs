using Cislunar.Files;
using Cislunar.Numerics;
using Cislunar.Orbits;
using Cislunar.Uncertainty;

namespace Cislunar.Plots;

/// <summary>One figure, from states, differences, test rows or ensembles that are added one by one.</summary>
public sealed class OrbitPlot
{
    private readonly List<object> items = [];
    private readonly EnsembleChoice ensembles;
    private readonly FigureInput input;
    private FigureKind? kind;

    /// <summary>Checks the options, and that this platform can draw.</summary>
    public OrbitPlot(PlotOptions? options = null, RunControl? control = null)
    {
        options ??= new();
        kind = options.Kind is null ? null : FigureKind.Named(options.Kind);
        ensembles = new(options.ElapsedDays is { } days ? Finite.Require(days, nameof(options.ElapsedDays)) : null);
        input = new(items, control ?? RunControl.Default)
        {
            Propagation = options.Propagation,
            Alpha = HenzeZirklerTest.RequireAlpha(options.Alpha),
            Coordinates = CoordinateSet.Named(options.Coordinates),
        };
        BundledFont.Require();
    }

    /// <summary>Whether nothing has been added.</summary>
    public bool IsEmpty => items.Count == 0 && ensembles.Chosen is null;

    /// <summary>Takes a state of any kind, a difference, a row of either test, or an ensemble. Only one ensemble is kept.</summary>
    public void Add(object result)
    {
        object item = result switch
        {
            NormalityResult row => NormalityRow.Of(row),
            RealismResult row => RealismRow.Of(row),

            // Predictions come interleaved under one name, so each method and set is named as a path of its own.
            Gaussian { Method: not Gaussian.Given } one =>
                one.ToOrbitState() with { Name = $"{one.Name} ({one.Method} in {one.Coordinates})" },
            Gaussian given => given.ToOrbitState(),
            _ => result,
        };
        (kind ??= FigureKind.For(item)).Require(item);
        if (item is Ensemble ensemble)
            ensembles.Offer(ensemble);
        else
            items.Add(item);
    }

    /// <summary>Writes the whole figure as PNG or SVG, by the path's extension, or leaves what was at the path.</summary>
    public void Save(string path, bool overwrite = false)
    {
        var format = ImageFormat.Of(path);
        if (kind is null || IsEmpty)
            throw new CislunarException("NoInput", "Nothing was added to the figure.");
        if (ensembles.Doubt is { } doubt)
            input.Control.Warn("SeveralEnsembles", doubt);

        var sheet = new Sheet(kind.Draw(ensembles.Chosen is { } ensemble ? input with { Items = [ensemble] } : input));
        if (format == ImageFormat.Png && !sheet.Labels.All(label => BundledFont.CanSpell(label.Text)))
        {
            input.Control.Warning?.Invoke(
                "The bundled font lacks some letters of a name, and they are drawn as boxes. An .svg file keeps them.");
        }
        input.Control.Cancellation.ThrowIfCancellationRequested();
        AtomicFile.Write(path, format.Encode(sheet), overwrite);
    }
}
