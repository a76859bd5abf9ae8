using System.Management.Automation;
using Cislunar.Forces;
using Cislunar.Orbits;
using Cislunar.Plots;
using Cislunar.Propagation;
using Cislunar.Time;

namespace Cislunar.PowerShell;

/// <summary>Draws states, uncertainty, events or rows of results as a figure, in a .png, .svg or .pdf file.</summary>
/// <remarks>
/// <para>
/// The input sets the kind: Trajectory for states and Gaussians, Elements for M-GEqOE states, Pairs for an ensemble, Error for rows
/// from Compare-Trajectory, Dispersion for Measure-Dispersion, Horizon for Find-GaussianHorizon, Normality for Test-HenzeZirkler, and
/// Realism for Test-CovarianceRealism. The events of samples get BPlane if any periapsis is hyperbolic, else Footprint if any sample
/// hits, else Histogram. Rows from Import-Csv work too.
/// </para>
/// <para>
/// Trajectory, Elements and Error all take states. A state that comes alone is propagated in both formulations. A trajectory is
/// propagated again from its first state, which fills in the path and adds the other formulation; if the force model does not give
/// the same path, the states are drawn as they came. Error compares two trajectories of one name with each other.
/// </para>
/// <para>
/// Trajectory draws Gaussians as 99% ellipses and ensembles as clouds, at up to a dozen times along the nominal path. If they would be
/// too small to see they are magnified, and the legend gives the factor. Close-ups show the last, or the one nearest -ElapsedDays, at
/// its true size in radial, transverse and normal axes. The events or states of more than eight samples are drawn as dots.
/// </para>
/// <para>
/// Mixture is the kind for mixtures. It draws the components of the last, or of the one nearest -ElapsedDays, over the samples of any
/// ensemble of that time that comes in with it. Trajectory draws mixtures along the path.
/// </para>
/// <para>
/// Dispersion shows sigmas and distances over time, and the impact probability with its 95% interval if any sample hits. Horizon shows
/// the expected Henze–Zirkler statistic of each coordinate set, up to where the test rejects it.
/// </para>
/// <para>
/// Histogram counts -Property of any rows, with a panel for each kind of event. By default it counts the Altitude of apsides and the
/// ElapsedDays of other events. BPlane shows hyperbolic periapses and impacts, with R downward, beside the disc within which an approach
/// hits; find both kinds, since a sample that hits has no periapsis. Footprint shows impacts in latitude and longitude, and in km.
/// </para>
/// <para>
/// Residuals shows an orbit fit's residuals by night and site, and is the default for a fit without -Duration. Sky shows a row from
/// Get-SkyPosition, the last or the one nearest -ElapsedDays, with its cloud, its 99% region and a telescope's field.
/// </para>
/// <para>
/// Encounter shows a conjunction, or a row of Measure-CollisionProbability, in its encounter plane: the hard body, the Gaussian of the
/// planar formula, and where pairs of samples truly pass. Of several it draws the likeliest to collide.
/// </para>
/// <para>
/// Up to eight orbits share a figure. In Normality each case has a row of panels, and each seed a line. Pairs and EigenPairs show one
/// ensemble: the last of the first run, or the one nearest -ElapsedDays. EigenPairs divides each coordinate by its standard
/// deviation, and takes the eigenvectors from an SVD of the samples.
/// </para>
/// </remarks>
/// <example>
/// The halo orbit in the rotating and the inertial frame.
/// <code>Get-OrbitPreset NRHO | Export-OrbitPlot -Path nrho.png</code>
/// </example>
/// <example>
/// When each coordinate set stops being Gaussian.
/// <code>Get-OrbitPreset ELFO | Invoke-MonteCarlo -SampleCount 2000 | Test-HenzeZirkler | Export-OrbitPlot -Path elfo.svg</code>
/// </example>
/// <example>
/// The cloud at perilune, where it bends in Cartesian coordinates.
/// <code>Get-OrbitPreset NRHO | Invoke-MonteCarlo -SampleCount 2000 | Export-OrbitPlot cloud.png -Kind EigenPairs -ElapsedDays 3.25</code>
/// </example>
/// <example>
/// How large the error grows, as a PDF for one column of a paper.
/// <code>Get-OrbitPreset ELFO | Invoke-MonteCarlo | Measure-Dispersion | Export-OrbitPlot error.pdf -Width 340 -Title ''</code>
/// </example>
/// <example>
/// The predicted ellipses along the orbit.
/// <code>Get-OrbitPreset NRHO | Invoke-CovariancePropagation | Export-OrbitPlot ellipses.png</code>
/// </example>
/// <example>
/// How low the samples pass.
/// <code>Get-OrbitPreset NRHO | Find-OrbitEvent Periapsis -SampleCount 500 | Export-OrbitPlot low.png -Property Altitude</code>
/// </example>
[Cmdlet(VerbsData.Export, "OrbitPlot", SupportsShouldProcess = true)]
public sealed partial class ExportOrbitPlotCommand : CislunarCmdlet, IThrottleParameter, IPathOutput, IAlphaParameter
{
    private OrbitPlot plot = null!;
    private string? path;

    /// <summary>States, Gaussians, mixtures, ensembles, events or rows of results. With -Property, any objects.</summary>
    [Parameter(Mandatory = true, ValueFromPipeline = true)]
    [AllowNull]
    public PSObject? InputObject { get; set; }

    /// <summary>
    /// Trajectory, Error, Elements, Normality, Realism, Horizon, Dispersion, Pairs, EigenPairs, Mixture, Histogram, BPlane, Footprint,
    /// Residuals, Sky or Encounter. The default follows from the input.
    /// </summary>
    [Parameter(Position = 1)]
    [ArgumentCompleter(typeof(KindCompleter))]
    [ValidateNotNullOrEmpty]
    public string? Kind { get; set; }

    /// <summary>How long to propagate a state that comes alone. The default is its own Duration.</summary>
    [Parameter]
    [DurationArgument]
    public TimeSpan? Duration { get; set; }

    /// <summary>The epoch at which to stop, in place of -Duration.</summary>
    [Parameter]
    [EpochArgument]
    public Epoch? Until { get; set; }

    /// <summary>The forces with which states are propagated, from New-ForceModel.</summary>
    [Parameter]
    [ValidateNotNull]
    [ForceModelArgument]
    public ForceModel? ForceModel { get; set; }

    /// <summary>The burns with which states are propagated. Those of piped trajectories, ensembles and predictions are known.</summary>
    [Parameter]
    [ValidateNotNull]
    [ManeuverArgument]
    public Maneuver[]? Maneuver { get; set; }

    /// <summary>Of several ensembles, draws the one nearest this time. In Trajectory, it is the time of the close-ups.</summary>
    [Parameter]
    [NumberArgument]
    public double? ElapsedDays { get; set; }

    /// <summary>The set in the upper triangle of Pairs and EigenPairs; MGeqoe by default.</summary>
    [Parameter]
    [ArgumentCompleter(typeof(OneSetCompleter))]
    [ValidateNotNullOrEmpty]
    public string Coordinates { get; set; } = CoordinateSet.MGeqoe.Name;

    /// <summary>The numeric property that a histogram counts, such as Altitude. It makes Histogram the default kind.</summary>
    [Parameter]
    [ValidateNotNullOrEmpty]
    public string? Property { get; set; }

    /// <summary>The side of the telescope's square field that Sky draws for scale; 30 by default.</summary>
    [Parameter]
    [NumberArgument]
    public double FieldOfViewArcminutes { get; set; } = SkyFigure.UsualFieldArcminutes;

    /// <summary>
    /// In pixels, from 300 to 8000; 96 make an inch of PDF. The default is 900, or 1800 for PNG. Above 900 the lettering grows too.
    /// </summary>
    [Parameter]
    [WholeNumberArgument]
    public int? Width { get; set; }

    /// <summary>In pixels, from 150 to 8000. By default it follows from the width. Panels that are to scale stay so.</summary>
    [Parameter]
    [WholeNumberArgument]
    public int? Height { get; set; }

    /// <summary>Replaces the figure's title. An empty one leaves out the title and the caption, for a paper that has its own.</summary>
    [Parameter]
    [AllowEmptyString]
    public string? Title { get; set; }

    private protected override void Begin()
    {
        _ = ImageFormat.Of(Path);
        var options = new PlotOptions
        {
            Kind = Kind,
            Propagation = new() { Duration = Duration, Until = Until, GivenForceModel = ForceModel, Maneuvers = Maneuver },
            ElapsedDays = ElapsedDays,
            Coordinates = Coordinates,
            Alpha = Alpha,
            Property = Property,
            FieldOfViewArcminutes = FieldOfViewArcminutes,
            Width = Width,
            Height = Height,
            Title = Title,
        };
        plot = new(options, Control);
        path = OutputPath(this);
    }

    private protected override void Process() => ForEach(InputObject, item =>
    {
        if (path is not null)
            plot.Add(Property is null ? FigureInputs.Read(item, Piped) : FigureInputs.Read(item, Property));
    });

    private protected override void End()
    {
        RequireInput($"Nothing came in to draw. {FigureInputs.WayOut}");
        if (path is not null && !plot.IsEmpty)
            plot.Save(path, Force);
    }

    private sealed class KindCompleter() : NameCompleter(FigureKind.All.Select(kind => kind.Name));

    private sealed class OneSetCompleter() : NameCompleter(CoordinateSet.All.Select(set => set.Name));
}
