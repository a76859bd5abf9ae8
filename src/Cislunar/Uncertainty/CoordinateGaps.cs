using Cislunar.Orbits;

namespace Cislunar.Uncertainty;

/// <summary>Where coordinate sets have failed to exist in one run. A gap on one side of the start says nothing of the other.</summary>
internal sealed class CoordinateGaps
{
    private readonly HashSet<(CoordinateSet Set, int Side)> gaps = [];

    /// <returns>Whether this is the set's first gap in the run.</returns>
    public bool Add(CoordinateSet set, Ensemble ensemble)
    {
        bool isFirst = gaps.All(gap => gap.Set != set);
        gaps.Add((set, Math.Sign(ensemble.ElapsedDays)));
        return isFirst;
    }

    /// <summary>Whether the set had a gap on the way from the start to this ensemble.</summary>
    public bool Interrupt(CoordinateSet set, Ensemble ensemble) =>
        gaps.Contains((set, 0)) || gaps.Contains((set, Math.Sign(ensemble.ElapsedDays)));
}
