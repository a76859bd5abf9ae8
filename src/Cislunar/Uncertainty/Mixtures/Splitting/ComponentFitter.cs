using System.Runtime.CompilerServices;
using Cislunar.Numerics;
using Cislunar.Propagation;

namespace Cislunar.Uncertainty;

/// <summary>Fits a component's propagated points in the best coordinate system, and forecasts a split. Each thread has its own.</summary>
internal sealed class ComponentFitter(CubatureRule rule)
{
    /// <summary>A divergence this small ends the search for a better coordinate system.</summary>
    private const double Negligible = 1e-5;

    /// <summary>Up to this divergence a split would cost as much as it gains.</summary>
    private const double NotWorthSplitting = 2 * MixtureAccuracy.SplitCost;

    /// <summary>Up to this divergence a forecast assumes that the children keep their parent's coordinate system.</summary>
    private const double NearlyGaussian = 0.08;

    /// <summary>Beyond that, it considers each system that is within so many nats of the best.</summary>
    private const double CandidateMargin = 2;

    /// <summary>The share by which quasi-random points may understate a small divergence.</summary>
    private const double SamplingError = 0.2;

    private readonly GaussianFit[] trials = [.. Enumerable.Range(0, CoordinateSystem.MostAtOneTime).Select(_ => new GaussianFit(rule))];
    private GaussianFit spare = new(rule);

    /// <returns>Null unless one of the component's points, which begin at the lane, has hit a body by the time.</returns>
    public ComponentFit? Impacted(InitialComponent initial, Impact?[]? impacts, int firstLane, double time)
    {
        if (impacts is null)
            return null;
        int[] hit = [.. Enumerable.Range(0, rule.Count).Where(i => impacts[firstLane + i]?.IsBy(time) == true)];
        if (hit.Length == 0)
            return null;
        double share = hit.Sum(i => rule.Weights[i]);
        var middle = hit.Aggregate(default(Vector6), (sum, i) => sum + rule.Weights[i] / share * rule.Points[i]);
        double distance = Math.Sqrt(Matrix6.Dot(middle, middle));
        return new(initial, null, MixtureAccuracy.Uncovered, distance > 1 ? new ImpactForecast(1 / distance * middle, share) : null)
        {
            Hit = (share, hit.Select(i => impacts[firstLane + i]!).MinBy(impact => Math.Abs(impact.Time))!),
        };
    }

    /// <param name="initial">Where the points started.</param>
    /// <param name="points">Their Cartesian states at the output.</param>
    /// <param name="output">Has the coordinate systems to try.</param>
    /// <param name="best">The index of the system to try first, and then of the best.</param>
    /// <returns>Null if no system fits.</returns>
    public ComponentFit? Fit(InitialComponent initial, ReadOnlyMemory<Vector6> points, MixtureDraft output, ref int best)
    {
        if (Lanes.Run(Lanes.WidestBits, new Search(this, points, output, best)) is not { } found)
            return null;
        var fit = trials[best = found];
        var component = fit.Component(initial.Weight);
        if (rule == CubatureRule.Stroud)
            return new(initial, component, fit.Divergence, Forecast(fit, output.CoordinateSystems.Length));
        double divergence = fit.Divergence + Math.Min(SamplingError * fit.Divergence, MixtureAccuracy.Promised);
        double sigma = component.LongitudeSigma;
        var forecast = sigma > LongitudeForecast.LeastSigma ? new LongitudeForecast(fit.AlongLongitude, sigma, divergence) : null;
        return new(initial, component, divergence, forecast);
    }

    /// <returns>The index of the trial of least divergence, or null if none is finite.</returns>
    [MethodImpl(HotLoop)]
    private int? TrySystems<T>(ReadOnlySpan<Vector6> points, MixtureDraft output, int first)
        where T : unmanaged, ILanes<T>
    {
        int vectors = WideStates.VectorsFor<T>(rule.Count), count = output.CoordinateSystems.Length;
        Span<WideState<T>> cartesian = stackalloc WideState<T>[vectors], converted = stackalloc WideState<T>[vectors];
        for (int lane = 0; lane < vectors * T.Count; lane++)
            cartesian.SetSample(lane, points[lane % rule.Count]);

        (double least, int? best) = (double.PositiveInfinity, null);
        for (int step = 0; step < count && least > Negligible; step++)
        {
            int index = (first + step) % count;
            var system = output.CoordinateSystems[index];
            cartesian.CopyTo(converted);
            system.FromCartesian(converted);
            trials[index].Fit<T>(system, converted, 0);
            if (trials[index].MayHaveLapped(output.Time) && spare.Fit<T>(system, converted, output.Time) < trials[index].Divergence)
                (trials[index], spare) = (spare, trials[index]);
            if (trials[index].Divergence < least)
                (least, best) = (trials[index].Divergence, index);
        }
        return best;
    }

    private ISplitForecast? Forecast(GaussianFit best, int systems) => best.Divergence switch
    {
        <= NotWorthSplitting => null,
        <= NearlyGaussian => best.Curvature(),
        var least => new BestSystemForecast(
            least, [.. from trial in trials[..systems] where trial.Divergence < least + CandidateMargin select trial.Curvature()]),
    };

    private sealed class Search(ComponentFitter fitter, ReadOnlyMemory<Vector6> points, MixtureDraft output, int first) : ILaneJob<int?>
    {
        public int? Run<T>()
            where T : unmanaged, ILanes<T> => fitter.TrySystems<T>(points.Span, output, first);
    }
}
