using Cislunar.Frames;
using Cislunar.Time;

namespace Cislunar.Files;

/// <summary>What a file says of a run of rows. No interpolation reaches from one segment into another.</summary>
internal sealed class TableSegment
{
    public InterpolationRule Rule { get; init; } = InterpolationRule.Default;

    /// <summary>Rows outside these only steady the interpolation.</summary>
    public (Epoch? From, Epoch? To) Useable { get; init; }

    /// <summary>The epochs of rows that end one arc and start the next, so that no polynomial reaches through them.</summary>
    public HashSet<Epoch> Boundaries { get; } = [];

    /// <summary>Covariances that fall between rows, at epochs that were asked for. Each needs its state to fix its axes.</summary>
    public Dictionary<Epoch, Func<OrbitState, Covariance?>> LooseCovariances { get; } = [];

    /// <returns>Null for a state that no segment gave.</returns>
    public static TableSegment? Of(OrbitState state) => (TableSegment?)state.Mark.Segment;

    public bool IsUseable(Epoch epoch) => !(epoch < Useable.From || epoch > Useable.To);
}
