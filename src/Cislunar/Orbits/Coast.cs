using Cislunar.Numerics;
using Cislunar.Time;

namespace Cislunar.Orbits;

/// <summary>A stretch of a propagated path between the ends of burns, over which it is smooth. A burn that lasts is one too.</summary>
/// <param name="Path">The whole of it.</param>
/// <param name="Index">How many of its edges come before this stretch.</param>
internal sealed record Coast(FlownPath Path, int Index);

/// <summary>What the outputs of one propagation with burns know of them, for files and figures.</summary>
/// <param name="center">That of the edges' states, which are in ICRF axes.</param>
/// <param name="edges">In order of time.</param>
/// <param name="burns">The burns at the epochs at which they were flown, with which the path can be traced again.</param>
internal sealed class FlownPath(string center, IReadOnlyList<BurnEdge> edges, StateModel burns)
{
    public string Center => center;

    public IReadOnlyList<BurnEdge> Edges => edges;

    public StateModel Burns => burns;

    public IEnumerable<BurnEdge> Ignitions => edges.Where(edge => edge.Ignites);

    /// <summary>An instant on an edge is after it.</summary>
    public Coast At(double time) => new(this, edges.Count(edge => edge.Time <= time));
}

/// <summary>An instant at which a burn starts or ends, with the position and velocity on each side of it.</summary>
/// <param name="Time">Seconds from the start of the propagation.</param>
/// <param name="Epoch">The same instant.</param>
/// <param name="Before">Just before it.</param>
/// <param name="After">Just after it.</param>
/// <param name="Ignites">False if a burn only ends there.</param>
internal sealed record BurnEdge(double Time, Epoch Epoch, Vector6 Before, Vector6 After, bool Ignites);
