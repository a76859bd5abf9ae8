using System.Runtime.CompilerServices;
using Cislunar.Ephemerides;
using Cislunar.Integration;
using Cislunar.Numerics;

namespace Cislunar.Propagation;

/// <summary>Samples that share their steps, at rest between two turns on a thread.</summary>
internal sealed class Block(int count, Func<int, Vector6> initial)
{
    /// <summary>The most lanes. It is fixed, so that no result depends on the number of threads.</summary>
    public const int Size = 256;

    public int Count => count;

    /// <summary>Six columns: Cartesian until the block is launched, and then in its formulation, at the clock's time.</summary>
    public double[] States { get; } = SingleStates.Tabulate(count, initial);

    /// <summary>Null until the block is launched.</summary>
    public StepClock? Clock { get; set; }

    public Formulation Formulation { get; set; }

    /// <summary>How many of its latest steps in a row were far too short.</summary>
    public int ShortSteps { get; set; }

    /// <summary>When it left the element equations for Cartesian ones, in seconds from the start.</summary>
    public double? FellBackAt { get; set; }

    /// <summary>When a sample first came low enough over the Earth for drag to matter.</summary>
    public double? WentLowAt { get; set; }

    /// <summary>By sample, and null until there is one. It may lie later in the current step than the output being made.</summary>
    public Impact?[]? Impacts { get; private set; }

    public int ImpactCount { get; private set; }

    public bool IsLive(int sample) => sample < count && Impacts?[sample] is null;

    /// <summary>Null if every sample has hit a body by then.</summary>
    [MethodImpl(HotLoop)]
    public int? FirstLiveAfter(double time)
    {
        for (int sample = 0; sample < count; sample++)
        {
            if (Impacts?[sample]?.IsBy(time) != true)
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
