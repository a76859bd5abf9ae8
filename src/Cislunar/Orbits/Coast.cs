using Cislunar.Numerics;
using Cislunar.Time;

namespace Cislunar.Orbits;

/// <summary>A stretch of a propagated path between the ends of burns, over which it is smooth. A burn that lasts is one too.</summary>
/// <param name="Center">That of the edges' states, which are in ICRF axes.</param>
/// <param name="From">Its earlier edge, or null if no burn comes before it.</param>
/// <param name="To">Its later edge, or null.</param>
/// <param name="All">Every edge of the path, in order of time.</param>
internal sealed record Coast(string Center, BurnEdge? From, BurnEdge? To, IReadOnlyList<BurnEdge> All);

/// <summary>An instant at which a burn starts or ends, with the position and velocity on each side of it.</summary>
/// <param name="Time">Seconds from the start of the propagation.</param>
/// <param name="Epoch">The same instant.</param>
/// <param name="Before">Just before it.</param>
/// <param name="After">Just after it.</param>
/// <param name="Ignites">False if a burn only ends there.</param>
internal sealed record BurnEdge(double Time, Epoch Epoch, Vector6 Before, Vector6 After, bool Ignites);
