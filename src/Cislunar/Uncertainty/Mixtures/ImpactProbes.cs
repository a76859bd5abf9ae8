using Cislunar.Propagation;

namespace Cislunar.Uncertainty;

/// <summary>Estimates how much of a cloud hits a body. A component's points reach only two to three sigmas; these go further.</summary>
internal sealed class ImpactProbes
{
    /// <summary>The share from which a warning is given.</summary>
    public const double Notable = 1e-4;

    private static readonly Lazy<TailPoints> Probes = new(() => new(Block.Size));

    private readonly IBlockPropagator propagator;

    /// <summary>The probes are shared among the components in proportion to their weights.</summary>
    public ImpactProbes(InitialComponent[] components, ComponentPropagator componentPropagator)
    {
        double sum = 0;
        double[] cumulative = [.. components.Select(initial => sum += initial.Weight)];
        InitialComponent Owner(int probe) => components[Array.FindIndex(cumulative, weight => weight > sum * (probe + 0.5) / Block.Size)];
        propagator = componentPropagator.Start([.. Probes.Value.Draws.Select((draw, probe) => Owner(probe).StateOf(draw))]);
    }

    /// <summary>The share that has hit by a time no earlier than the last, and the first impact. Null if no probe has.</summary>
    public (double Share, Impact First)? By(double time)
    {
        propagator.Reach(time);
        double[] weights = Probes.Value.Weights;
        var hits = (propagator.Block.Impacts ?? []).Zip(weights).Where(probe => probe.First?.IsBy(time) == true).ToArray();
        return hits.Length == 0
            ? null
            : (hits.Sum(hit => hit.Second) / weights.Sum(), hits.Select(hit => hit.First!).MinBy(impact => Math.Abs(impact.Time))!);
    }
}
