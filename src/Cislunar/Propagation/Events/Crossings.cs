using System.Runtime.CompilerServices;
using Cislunar.Ephemerides;
using Cislunar.Numerics;

namespace Cislunar.Propagation;

/// <summary>What has happened to each lane of a block, in the order in which the lane met it.</summary>
internal sealed class Crossings(int lanes)
{
    private readonly List<Crossing>[] byLane = [.. Enumerable.Range(0, lanes).Select(_ => new List<Crossing>())];

    public List<Crossing> this[int lane] => byLane[lane];

    /// <remarks>They are found nearly in order: only those of one step can be out of it.</remarks>
    [MethodImpl(HotLoop)]
    public void Add(int lane, in Crossing crossing)
    {
        var earlier = byLane[lane];
        int place = earlier.Count;
        while (place > 0 && Math.Abs(earlier[place - 1].Time) > Math.Abs(crossing.Time))
            place--;
        earlier.Insert(place, crossing);
    }

    public void Clear() => Array.ForEach(byLane, crossings => crossings.Clear());
}

/// <summary>Something that happens to a lane, with its position and velocity then.</summary>
internal readonly record struct Crossing(double Time, string Name, Body Body, Vector6 State);
