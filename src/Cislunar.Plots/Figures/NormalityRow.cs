using Cislunar.Orbits;
using Cislunar.Uncertainty;

namespace Cislunar.Plots;

/// <summary>What the Normality figure needs of a test, which may have been through a file.</summary>
internal sealed record NormalityRow(TestOutcome Outcome, double PValue, int? SampleCount)
{
    public SegmentMark Mark { get; private init; }

    public static NormalityRow Of(NormalityResult row) => new(TestOutcome.Of(row), row.PValue, row.SampleCount) { Mark = row.Mark };
}
