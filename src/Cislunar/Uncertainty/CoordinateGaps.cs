using Cislunar.Orbits;

namespace Cislunar.Uncertainty;

/// <summary>Where coordinate sets have failed to exist in one run.</summary>
internal sealed class CoordinateGaps
{
    /// <summary>The days to the nearest gap on each side of the start, which is −1, 0 or 1.</summary>
    private readonly Dictionary<(CoordinateSet Set, int Side), double> nearest = [];

    /// <returns>Whether this is the set's first gap in the run.</returns>
    public bool Add(CoordinateSet set, Ensemble ensemble)
    {
        bool isFirst = nearest.Keys.All(gap => gap.Set != set);
        if (!HasGapBefore(set, ensemble))
            nearest[(set, Math.Sign(ensemble.ElapsedDays))] = Math.Abs(ensemble.ElapsedDays);
        return isFirst;
    }

    /// <summary>Whether the set had a gap on the way from the start to this ensemble.</summary>
    public bool HasGapBefore(CoordinateSet set, Ensemble ensemble) => nearest.ContainsKey((set, 0))
        || (nearest.TryGetValue((set, Math.Sign(ensemble.ElapsedDays)), out double days) && days <= Math.Abs(ensemble.ElapsedDays));
}
