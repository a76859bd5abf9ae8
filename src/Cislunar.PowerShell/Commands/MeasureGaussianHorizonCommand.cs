using System.Management.Automation;
using Cislunar.Uncertainty;

namespace Cislunar.PowerShell;

/// <summary>Sums up test rows as the time for which each case stays Gaussian in each coordinate set.</summary>
/// <remarks>
/// <para>
/// A run's horizon is the time of its first rejection, or the last time before it could no longer be tested, or else its whole span.
/// HorizonDays is that of the median run, the shorter of two middle ones. Runs rejected at their very start are counted in
/// RunsRejectedAtStart and left out of the other figures. Rows are sorted by Name, CaseId and Seed, and may come in any order.
/// </para>
/// <para>
/// Rejected and Ceased say how the median run ended. Ceased means that its rows stop early: the set ceased to exist, the samples hit a
/// body, the prediction ended, or later rows were filtered out.
/// </para>
/// <para>
/// This says what the given runs showed, which depends on their seeds and outputs. It warns where those are too far apart to see a
/// periapsis. Find-GaussianHorizon depends on neither.
/// </para>
/// </remarks>
/// <example>
/// Which coordinates last longest on the frozen orbit.
/// <code>
/// Get-OrbitPreset ELFO | Invoke-MonteCarlo -Seed (1..3) -SampleCount 2000 | Test-HenzeZirkler -Coordinates All | Measure-GaussianHorizon
/// </code>
/// </example>
[Cmdlet(VerbsDiagnostic.Measure, "GaussianHorizon")]
[OutputType(typeof(GaussianHorizon))]
public sealed class MeasureGaussianHorizonCommand : CislunarCmdlet
{
    private readonly List<TestOutcome> rows = [];

    /// <summary>Rows from Test-HenzeZirkler or Test-CovarianceRealism, or objects with the same properties.</summary>
    [Parameter(Mandatory = true, ValueFromPipeline = true, Position = 0)]
    [AllowNull]
    public PSObject? InputObject { get; set; }

    private protected override void Process() => ForEach(InputObject, item => rows.Add(TestOutcomes.Read(item)));

    private protected override void End()
    {
        if (rows.Count == 0)
            throw new CislunarException(NoInput, "No test rows came in. Pipe them from Test-HenzeZirkler.");
        WriteEach(GaussianHorizon.Measure(rows, Control));
    }
}
