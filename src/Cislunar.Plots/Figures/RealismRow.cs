using Cislunar.Uncertainty;

namespace Cislunar.Plots;

/// <summary>What the Realism figure needs of a test, which may have been through a file.</summary>
internal sealed record RealismRow(TestOutcome Outcome, double Containment, double PValue, int? SampleCount)
{
    public static RealismRow Of(RealismResult row) => new(TestOutcome.Of(row), row.Containment, row.PValue, row.SampleCount);
}
