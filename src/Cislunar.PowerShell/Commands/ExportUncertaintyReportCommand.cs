using System.Management.Automation;
using Cislunar.Plots;

namespace Cislunar.PowerShell;

/// <summary>
/// Writes one HTML page that says, for each state, what it may hit, how far off it may be, and for how long that is Gaussian.
/// </summary>
/// <remarks>
/// <para>
/// Each orbit opens with the chance of an impact and the size of the error, as Measure-Dispersion gives them. Then come the horizons of
/// Find-GaussianHorizon, the predictor to use, the figures, and a command that repeats it. The page holds everything, and uses no network.
/// Its name ends in .html or .htm.
/// </para>
/// <para>A state that cannot be studied gets an error and a line on the page, and the others are reported.</para>
/// </remarks>
/// <example>
/// The halo orbit, from a small run.
/// <code>Get-OrbitPreset NRHO | Export-UncertaintyReport -Path nrho.html -SampleCount 1000</code>
/// </example>
[Cmdlet(VerbsData.Export, "UncertaintyReport", SupportsShouldProcess = true)]
public sealed partial class ExportUncertaintyReportCommand : CislunarCmdlet, IStateInput, ISampleParameters, IPathOutput, IAlphaParameter
{
    private SamplingRequest request = null!;
    private UncertaintyReport report = null!;
    private string? path;

    /// <summary>Any of Cartesian, MGeqoe, ModifiedEquinoctial, Equinoctial and Geqoe. The default is All.</summary>
    [Parameter]
    [ArgumentCompleter(typeof(CoordinatesCompleter))]
    [ValidateNotNullOrEmpty]
    public string[] Coordinates { get; set; } = ["All"];

    private protected override void Begin()
    {
        if (System.IO.Path.GetExtension(Path).ToLowerInvariant() is not (".html" or ".htm"))
            throw new CislunarException(UnknownFormat, $"{Path} does not name a web page. End it in .html.");
        request = new(this, Piped);
        report = new(new() { MonteCarlo = request.Options, Coordinates = Coordinates, Alpha = Alpha }) { Repeat = RepeatCommand.For };
        path = OutputPath(this);
    }

    private protected override void Process() => ForEach(InputObject, item =>
    {
        try
        {
            if (path is null)
                return;
            var state = States.Read(item, Piped);
            Status = state.Name;
            report.Add(request.Checked(state), Control);
        }
        catch (CislunarException fault)
        {
            string message = WayOuts.Explain(fault).Message;
            report.Omit(new PropertyBag(item).OptionalText("Name") is { } name ? $"{name}: {message}" : message);
            throw;
        }
    });

    private protected override void End()
    {
        RequireInput("No states came in. Pipe them from Get-OrbitPreset or New-OrbitState.");
        if (path is not null && !report.IsEmpty)
            report.Save(path, Force);
    }
}
