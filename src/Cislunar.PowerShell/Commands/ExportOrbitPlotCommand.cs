using System.Management.Automation;
using Cislunar.Forces;
using Cislunar.Orbits;
using Cislunar.Plots;
using Cislunar.Propagation;
using Cislunar.Uncertainty;

namespace Cislunar.PowerShell;

/// <summary>Draws states, differences, test rows or an ensemble as a PNG or SVG figure.</summary>
/// <remarks>
/// <para>
/// The first input sets the kind: Trajectory for states, Elements for M-GEqOE states, Error for rows from Compare-Trajectory,
/// Normality for rows from Test-HenzeZirkler, Realism for rows from Test-CovarianceRealism, and Pairs for an ensemble.
/// Rows from Import-Csv work too.
/// </para>
/// <para>
/// Trajectory, Elements and Error all take states. A state that comes alone is propagated in both formulations. A trajectory is
/// propagated again from its first state, which fills in the path and adds the other formulation; if the force model does not give
/// the same path, the states are drawn as they came. Error compares two trajectories of one name with each other.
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
[Cmdlet(VerbsData.Export, "OrbitPlot", SupportsShouldProcess = true)]
public sealed partial class ExportOrbitPlotCommand : CislunarCmdlet, IThrottleParameter
{
    private OrbitPlot plot = null!;
    private string? path;
    private bool sawInput;

    /// <summary>States, ensembles, or rows from Compare-Trajectory, Test-HenzeZirkler or Test-CovarianceRealism.</summary>
    [Parameter(Mandatory = true, ValueFromPipeline = true)]
    [AllowNull]
    public PSObject? InputObject { get; set; }

    /// <summary>The file to write, ending in .png or .svg.</summary>
    [Parameter(Mandatory = true, Position = 0)]
    public string Path { get; set; } = "";

    /// <summary>Trajectory, Error, Elements, Normality, Realism, Pairs or EigenPairs. The default follows from the first input.</summary>
    [Parameter(Position = 1)]
    [ArgumentCompleter(typeof(KindCompleter))]
    [ValidateNotNullOrEmpty]
    public string? Kind { get; set; }

    /// <summary>How long to propagate a state that comes alone. The default is its own Duration.</summary>
    [Parameter]
    [DurationArgument]
    public TimeSpan? Duration { get; set; }

    /// <summary>The forces with which states are propagated, from New-ForceModel.</summary>
    [Parameter]
    [ValidateNotNull]
    [ForceModelArgument]
    public ForceModel ForceModel { get; set; } = ForceModel.Default;

    /// <summary>Of several ensembles, draws the one nearest this time.</summary>
    [Parameter]
    [NumberArgument]
    public double? ElapsedDays { get; set; }

    /// <summary>The set in the upper triangle of Pairs and EigenPairs; MGeqoe by default.</summary>
    [Parameter]
    [ArgumentCompleter(typeof(OneSetCompleter))]
    [ValidateNotNullOrEmpty]
    public string Coordinates { get; set; } = CoordinateSet.MGeqoe.Name;

    /// <summary>The significance level of the rejection band; 0.05 by default.</summary>
    [Parameter]
    [NumberArgument]
    public double Alpha { get; set; } = HenzeZirklerTest.DefaultAlpha;

    /// <summary>Replaces an existing file.</summary>
    [Parameter]
    public SwitchParameter Force { get; set; }

    private protected override void Begin()
    {
        _ = ImageFormat.Of(Path);
        var propagation = new PropagationOptions { Duration = Duration, ForceModel = ForceModel };
        plot = new(
            new() { Kind = Kind, Propagation = propagation, ElapsedDays = ElapsedDays, Coordinates = Coordinates, Alpha = Alpha }, Control);
        path = OutputPath(Path, Force);
    }

    private protected override void Process() => ForEach(InputObject, item =>
    {
        sawInput = true;
        if (path is not null)
            plot.Add(FigureInputs.Read(item, Piped));
    });

    private protected override void End()
    {
        if (!sawInput)
            throw new CislunarException("NoInput", $"Nothing came in to draw. {FigureInputs.WayOut}");
        if (path is not null && !plot.IsEmpty)
            plot.Save(path, Force);
    }

    private sealed class KindCompleter() : NameCompleter(FigureKind.All.Select(kind => kind.Name));

    private sealed class OneSetCompleter() : NameCompleter(CoordinateSet.All.Select(set => set.Name));
}
