using System.Runtime.CompilerServices;
using Cislunar.Numerics;
using Cislunar.Orbits;
using Cislunar.Statistics;

namespace Cislunar.Uncertainty;

/// <summary>Samples drawn from a distribution that is Gaussian in some coordinate set.</summary>
internal sealed class GaussianDistribution(Gaussian gaussian) : InitialDistribution(gaussian.ToOrbitState())
{
    /// <summary>Factoring refuses an indefinite covariance.</summary>
    private readonly Vector6[] root = [.. gaussian.Covariance.Root];

    public Gaussian Gaussian => gaussian;

    public override bool IsFlat => Enumerable.Range(0, 6).Any(k => root[k][k] <= 1e-14 * Math.Sqrt(gaussian.Covariance[k, k]));

    /// <summary>The distribution that a run starts from, with a warning if its covariance had to be repaired.</summary>
    public static GaussianDistribution Of(Gaussian gaussian, RunControl control)
    {
        gaussian.Covariance.WarnIfRepaired(gaussian.Name, control);
        return new(gaussian);
    }

    public override Vector6 Sample(int seed, int index) => Sample(StandardDraws.Sample(seed, index));

    public Vector6 Sample(Vector6 draw) => StateOf(draw) is { IsFinite: true } state
        ? state
        : throw new CislunarException(
            SampleOutsideDomain,
            $"A sample drawn in {gaussian.Coordinates} describes no state, since the set needs {gaussian.Map.Set.Needs}. "
            + "Give a smaller covariance, or a Cartesian one.");

    /// <summary>The position and velocity for any six standard draws, with NaN where they give no state.</summary>
    [MethodImpl(HotLoop)]
    public Vector6 StateOf(Vector6 draw)
    {
        Vector6 error = default;
        for (int k = 0; k < 6; k++)
            error += draw[k] * root[k];
        return gaussian.Map.ToCartesian(gaussian.Vector + error);
    }

    /// <remarks>The mean counts as position and velocity, whose scales are known. An offset counts only in the set that has one.</remarks>
    public override void AddTo(Fingerprint fingerprint, CancellationToken cancellation)
    {
        fingerprint.Add(gaussian.Coordinates);
        fingerprint.Add(Nominal.Vector);
        gaussian.Covariance.AddTo(fingerprint);
        if (gaussian.Map.Set == CoordinateSet.MGeqoe)
            fingerprint.Add(gaussian.PotentialOffset);
    }
}
