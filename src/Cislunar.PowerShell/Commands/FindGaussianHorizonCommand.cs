using System.Management.Automation;
using Cislunar.Uncertainty;

namespace Cislunar.PowerShell;

/// <summary>Finds for how long each state's uncertainty stays Gaussian, in each coordinate set.</summary>
/// <remarks>
/// <para>
/// HorizonDays is when the Henze–Zirkler test first rejects every second draw. It rejects one in five by EarliestDays, and four in five
/// by LatestDays. There is no seed and there are no output times: the search chooses its own, and passes over no periapsis.
/// </para>
/// <para>
/// EndedBy is Curvature for a rejection, Span if there is none, Domain if the set ceases to exist first, and Impact if samples hit a
/// body first. Days count away from the start, in either direction. Export-OrbitPlot draws the rows.
/// </para>
/// </remarks>
/// <example>
/// Which coordinates last longest on each of the paper's orbits.
/// <code>Get-OrbitPreset | Find-GaussianHorizon</code>
/// </example>
/// <example>
/// A looser requirement, for an orbit that is ten times better known, as a figure.
/// <code>
/// Get-OrbitPreset ELFO | Find-GaussianHorizon -PositionSigma 0.1 -VelocitySigma 1e-6 -SampleCount 1000 | Export-OrbitPlot horizon.png
/// </code>
/// </example>
[Cmdlet(VerbsCommon.Find, "GaussianHorizon")]
[OutputType(typeof(HorizonEstimate))]
public sealed partial class FindGaussianHorizonCommand
    : CislunarCmdlet, IStateInput, ISpanParameters, ICovarianceParameters, IThrottleParameter, IAlphaParameter
{
    /// <summary>Any of Cartesian, MGeqoe, ModifiedEquinoctial, Equinoctial and Geqoe. The default is All.</summary>
    [Parameter(Position = 0)]
    [ArgumentCompleter(typeof(CoordinatesCompleter))]
    [ValidateNotNullOrEmpty]
    public string[] Coordinates { get; set; } = ["All"];

    /// <summary>The samples of the test that is asked about; 10,000 by default. More see a slighter bend, at no more cost.</summary>
    [Parameter]
    [WholeNumberArgument]
    public long? SampleCount { get; set; }

    private HorizonOptions Options => new()
    {
        Propagation = this.PropagationOptions(),
        Covariance = this.GivenCovariance(),
        Coordinates = Coordinates,
        SampleCount = ParameterOptions.CountOf(SampleCount),
        Alpha = Alpha,
    };

    private protected override void Process()
    {
        var options = Options;
        WriteForEachState(InputObject, SmallOutput, (state, control) => HorizonSearch.Find(state, options, control));
    }
}
