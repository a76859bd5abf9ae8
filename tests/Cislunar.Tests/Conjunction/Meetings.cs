using Cislunar.Conjunctions;
using Cislunar.Forces;
using Cislunar.Frames;
using Cislunar.Numerics;
using Cislunar.Orbits;
using Cislunar.Propagation;
using Cislunar.Time;

namespace Cislunar.Tests.Conjunctions;

/// <summary>Makes objects that meet at a known time.</summary>
internal static class Meetings
{
    public static OrbitState LowOrbiter { get; } =
        OrbitState.FromKeplerian("Low", Epoch.Parse("2027-01-01"), "Moon", [1837.4, 0.005, 1.2, 0, 0, 0]);

    public static OrbitState After(OrbitState state, double days, PropagationOptions options = null) =>
        Propagator.Propagate(state, (options ?? new()) with { Duration = Durations.FromDays(days), Steps = 1 }).Last();

    /// <summary>An object that is so far from a state after some days, in its RTN axes, as it was at that state's epoch.</summary>
    public static OrbitState Other(OrbitState state, double days, Vector6 offset, PropagationOptions options = null)
    {
        var there = After(state, days, options).InIcrf();
        var moved = there with { Name = "Other", Vector = there.Vector + new Orientation(LocalAxes.Rtn.At(there.Vector)).ToIcrf(offset) };
        return After(moved, -days, new() { ForceModel = options?.ForceModel ?? ForceModel.Default }).WithCovariance(state.Covariance);
    }

    public static Conjunction[] Find(OrbitState state, OrbitState other, double days, PropagationOptions options = null)
    {
        var span = (options ?? new()) with { Duration = Durations.FromDays(days) };
        return [.. ConjunctionSearch.Find(state, [other], new() { Propagation = span })];
    }

    /// <summary>The conjunction that <see cref="Other"/> makes, from a search that goes on for so many days more.</summary>
    public static Conjunction Made(OrbitState state, double days, Vector6 offset, double more, PropagationOptions options = null) =>
        Find(state, Other(state, days, offset, options), days + more, options).MinBy(each => Math.Abs(each.ElapsedDays.Value - days));

    public static (CollisionProbability Result, List<string> Warnings) Measure(Conjunction conjunction, CollisionOptions options)
    {
        List<string> warnings = [];
        return (CollisionProbability.Measure(conjunction, options, new() { Warning = warnings.Add }), warnings);
    }

    /// <summary>Within four standard errors of a sampled value, which must be sharp enough to tell.</summary>
    public static void Agrees(double value, CollisionProbability sampled)
    {
        double error = (sampled.High.Value - sampled.Low.Value) / 3.92;
        Assert.InRange(error / sampled.Probability, 0, 0.06);
        Assert.Equal(sampled.Probability, value, 4 * error);
    }
}
