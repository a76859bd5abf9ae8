using System.Management.Automation;
using Cislunar.Estimation;
using Cislunar.Files;
using Cislunar.Forces;
using Cislunar.Time;

namespace Cislunar.PowerShell;

/// <summary>Fits an orbit and its covariance to optical observations of one object, with no first guess.</summary>
/// <remarks>
/// <para>
/// The result is a state about the Earth in Icrf. It carries its ForceModel, with the uncertainty of its area-to-mass, and later cmdlets
/// use that unless they are given another. Residuals has a row for each observation, and a warning lists those that are rejected.
/// </para>
/// <para>
/// Rows without a sigma are weighted so that each site's night counts as one position good to 0.5 arcseconds. The covariance is raised
/// where the residuals are larger than the weights allow, and is never lowered. It leaves out manoeuvres, venting and changes of the
/// area-to-mass; -ProcessNoise in later cmdlets can stand for those.
/// </para>
/// <para>An arc that is too short, rows of two objects, and a fit that does not converge each give an error and no orbit.</para>
/// </remarks>
/// <example>
/// Three nights of a known orbit, fitted again from the angles alone.
/// <code>
/// $site = New-Site -110.73 32.42 2.5
/// $times = foreach ($day in 2, 3, 5) { foreach ($minute in 10, 25, 40, 55) { "2027-01-0${day}T08:$minute" } }
/// $truth = New-OrbitState 2027-01-01 Earth (-50000, 250000, 90000) (-0.9, 0.1, 0.2) -Name Stage
/// $orbit = $truth | Invoke-Propagation -At $times | Get-SkyPosition $site | Invoke-OrbitFit
/// $orbit, $orbit.Residuals
/// </code>
/// </example>
[Cmdlet(VerbsLifecycle.Invoke, "OrbitFit")]
[OutputType(typeof(OrbitFit))]
public sealed partial class InvokeOrbitFitCommand : CislunarCmdlet, ISiteParameters, IThrottleParameter
{
    private readonly List<ObservationRow> rows = [];
    private Observations reader = null!;
    private FitOptions options = new();
    private Site[] sites = [];
    private bool sawFault;

    /// <summary>Observations from Import-Observation, or any objects with the same properties, in any order.</summary>
    [Parameter(Mandatory = true, ValueFromPipeline = true)]
    [AllowNull]
    public PSObject? InputObject { get; set; }

    /// <summary>A first guess, which saves the search. Its covariance and its forces play no part.</summary>
    [Parameter]
    [ValidateNotNull]
    public PSObject? InitialState { get; set; }

    /// <summary>The epoch of the result. The default is that of the last observation used.</summary>
    [Parameter]
    [EpochArgument]
    [ValidateNotNull]
    public Epoch? Epoch { get; set; }

    /// <summary>
    /// The forces, from New-ForceModel. The default has the Sun, four planets, the fields of the Earth and the Moon to degree 8, and
    /// sunlight on 0.01 ± 0.02 m²/kg.
    /// </summary>
    [Parameter]
    [ValidateNotNull]
    [ForceModelArgument]
    public ForceModel? ForceModel { get; set; }

    /// <summary>Solves for the area-to-mass too. If -ForceModel has an AreaToMassSigma, its value and that sigma are the prior.</summary>
    [Parameter]
    public SwitchParameter SolveAreaToMass { get; set; }

    /// <summary>The standard deviation of each angle, in place of every row's own. The rows then count as independent.</summary>
    [Parameter]
    [NumberArgument]
    public double? SigmaArcseconds { get; set; }

    /// <summary>The error that the rows of one site and night share. By default 0.5 for rows without a sigma, and otherwise 0.</summary>
    [Parameter]
    [NumberArgument]
    public double? NightSigmaArcseconds { get; set; }

    private protected override void Begin()
    {
        (reader, sites, Status) = (new(Piped), Observations.SitesOf(this, FullPath), "Linking the observations");
        options = new()
        {
            InitialState = InitialState is null ? null : States.Read(InitialState, Piped).ToOrbitState(),
            Epoch = Epoch,
            ForceModel = ForceModel,
            SolveAreaToMass = SolveAreaToMass,
            SigmaArcseconds = SigmaArcseconds,
            NightSigmaArcseconds = NightSigmaArcseconds,
        };
    }

    private protected override void Process()
    {
        foreach (object? item in Values.Items(InputObject))
            sawFault |= !Try(item, () => rows.AddRange(reader.Read(item) is { } row ? [row] : []));
    }

    /// <remarks>After a bad row nothing is fitted, since an orbit from the rest would look like the answer.</remarks>
    private protected override void End()
    {
        if (!sawFault)
            WriteObject(OrbitFitter.Fit(ObservationRow.Place(rows, sites), options, Control));
    }
}
