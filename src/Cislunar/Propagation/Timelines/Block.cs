using System.Runtime.CompilerServices;
using Cislunar.Ephemerides;
using Cislunar.Integration;
using Cislunar.Numerics;

namespace Cislunar.Propagation;

/// <summary>Lanes that share their steps, with all that it takes to resume them on any thread.</summary>
/// <param name="count">The number of lanes.</param>
/// <param name="initial">The position and velocity of each at the start.</param>
internal sealed class Block(int count, Func<int, Vector6> initial)
{
    /// <summary>The most lanes. It is fixed, so that no result depends on the number of threads.</summary>
    public const int Size = 256;

    /// <summary>The height above the Earth below which drag, which is not modelled, starts to matter, in km.</summary>
    public const double DragHeight = 500;

    public int Count => count;

    /// <summary>The first lanes are these samples of an ensemble. Any other lane is a trajectory with no draws of its own.</summary>
    public (int First, int Count) Samples { get; init; }

    /// <summary>Six columns: the initial states until the block is first suspended, and then its formulation at the clock's time.</summary>
    public double[] States { get; } = SingleStates.Tabulate(count, initial);

    /// <summary>Null until the block is first suspended.</summary>
    public StepClock? Clock { get; set; }

    /// <summary>Its place among the arcs of its timeline.</summary>
    public int ArcIndex { get; set; }

    public Formulation Formulation { get; set; }

    public ApsisLog Apsides => field ??= new(count);

    /// <summary>For <see cref="ApsisTiming"/>: how many seconds after the shared time each lane's own apsis came.</summary>
    public double[]? Delays { get; set; }

    /// <summary>How many steps in a row were far too short, and the time up to which they are counted.</summary>
    public (int Count, double Until) ShortSteps { get; set; }

    /// <summary>When it left the element equations for Cartesian ones, in seconds from the start.</summary>
    public double? LeftElementsAt { get; set; }

    /// <summary>When a lane first came below <see cref="DragHeight"/>.</summary>
    public double? WentLowAt { get; set; }

    /// <summary>By sample, and null until there is one. It may lie later in the current step than the output being made.</summary>
    public Impact?[]? Impacts { get; private set; }

    public int ImpactCount { get; private set; }

    /// <summary>The earliest impact that is known so far.</summary>
    public Impact? FirstImpact => Impacts?.OfType<Impact>().MinBy(impact => Math.Abs(impact.Time));

    public bool IsLive(int sample) => sample < count && Impacts?[sample] is null;

    /// <summary>Whether a lane has a state of its own at a time. A spare or retired one copies the first that has.</summary>
    [MethodImpl(AggressiveInlining)]
    public bool IsOwnAt(int lane, double time) => lane < count && Impacts?[lane]?.IsBy(time) != true;

    /// <summary>Null if every sample has hit a body by then.</summary>
    [MethodImpl(HotLoop)]
    public int? FirstLiveAfter(double time)
    {
        for (int sample = 0; sample < count; sample++)
        {
            if (IsOwnAt(sample, time))
                return sample;
        }
        return null;
    }

    public void Retire(int sample, Impact impact)
    {
        (Impacts ??= new Impact?[count])[sample] = impact;
        ImpactCount++;
    }
}

/// <summary>Where a sample ended, and when, in seconds from the start.</summary>
internal sealed record Impact(Body Body, double Time)
{
    /// <summary>Time runs away from zero in either direction.</summary>
    public bool IsBy(double time) => Math.Abs(Time) <= Math.Abs(time);
}
