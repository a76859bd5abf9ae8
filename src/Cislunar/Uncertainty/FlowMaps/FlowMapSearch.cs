using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using Cislunar.Numerics;
using Cislunar.Propagation;
using Cislunar.Statistics;

namespace Cislunar.Uncertainty;

/// <summary>Grows a <see cref="FlowMap"/>, round by round, until it matches further trajectories at the cloud's edge.</summary>
/// <param name="flow">The variables and the checkpoints.</param>
/// <param name="allowed">The error, in km.</param>
/// <param name="control">Threads and cancellation.</param>
internal sealed class FlowMapSearch(ReferenceFlow flow, double allowed, RunControl control)
{
    private const int Checks = 47, MostStalls = 2;

    /// <summary>The first floor for a term, and that for all the terms left out of an output, as shares of the allowed error.</summary>
    private const double FirstFloor = 0.1, Negligible = 0.1;

    /// <summary>About the most that interpolation makes of the errors which Adams' method leaves at the edges of shadows, in km.</summary>
    private const double ShadowNoise = 2e-6;

    /// <summary>About what the tight tolerance leaves, in km. A cloud that needs a hundredth of it is too thin for a map.</summary>
    private const double LeastAllowed = 5e-8;

    /// <summary>They lie on the unit sphere, and evenly along the first variable.</summary>
    private static readonly Vector6[] CheckPoints = [.. QuasiRandomDraws.Points(0, Checks).Select(OnSphere)];

    private readonly NewtonBasis basis = new();

    /// <summary>By checkpoint, then by term.</summary>
    private readonly List<Vector6>[] coefficients = [.. flow.PassingTimes.Select(_ => new List<Vector6> { default })];

    private double leastError = double.PositiveInfinity;

    /// <param name="plan">The run, with the tight tolerance.</param>
    /// <param name="stateOf">The Cartesian state at the start for six standard draws, or NaN if there is none.</param>
    /// <param name="reach">The radius of the draws to cover.</param>
    /// <param name="mostNodes">It gives up at more.</param>
    /// <param name="control">Threads and cancellation.</param>
    /// <returns>Null if a sample might hit a body, or if the map misses the allowed error.</returns>
    public static FlowMap? Find(PropagationPlan plan, Func<Vector6, Vector6> stateOf, double reach, int mostNodes, RunControl control)
    {
        double needed = ToleranceSearch.AllowedError(plan), allowed = Math.Max(needed, LeastAllowed);
        if (needed < LeastAllowed / 100)
            return null;
        FlowMapSearch? With(PropagationPlan tried) =>
            ReferenceFlow.Of(tried with { IsAnchored = true }, stateOf, reach, control) is { } found ? new(found, allowed, control) : null;

        // DOP853 costs three times as much, and leaves a tenth of the noise.
        var quick = With(plan.ForCloud(mostNodes));
        return quick?.Grow(mostNodes)
            ?? (plan.Sunlight is not null && quick?.leastError < ShadowNoise ? With(plan)?.Grow(mostNodes / 2) : null);
    }

    private static Vector6 OnSphere(Vector6 draw, int index)
    {
        double first = (2.0 * index + 1) / Checks - 1;
        var rest = draw with { Position = draw.Position with { X = 0 } };
        double scale = Math.Sqrt((1 - first * first) / Matrix6.Dot(rest, rest));
        return scale * rest + new Vector6(first, 0, 0, 0, 0, 0);
    }

    private FlowMap? Grow(int mostNodes)
    {
        if (flow.Deviations(CheckPoints, control) is not { } truth)
            return null;
        var (sizes, floor, stalls, wanted) = (new TermSizes(), FirstFloor * allowed, 0, TermSizes.FirstTerms);
        for (; stalls <= MostStalls && basis.Count + wanted.Count <= mostNodes; wanted = sizes.PredictMissing(floor))
        {
            if (!TryAdd(wanted))
                return null;
            double[][] atChecks = [.. CheckPoints.Select(basis.ValuesAt)];
            double[] peaks = [.. Enumerable.Range(0, basis.Count).Select(term => atChecks.Max(values => Math.Abs(values[term])))];
            double error = control.Map([.. truth.Index()], at => WorstError(at.Index, at.Item, atChecks)).Max();
            if (error <= (1 - Negligible) * allowed)
                return new(flow.Plan, [.. NodesFrom(0).Select(flow.StateAt)], basis, flow.Axes, peaks, Negligible * allowed);

            // A round that does not halve the error lacked the right terms, or has met a kink or the noise.
            if (!(error < leastError / 2))
                (stalls, floor) = (stalls + 1, floor / 4);
            leastError = Math.Min(leastError, error);
            for (int term = basis.Count - wanted.Count; term < basis.Count; term++)
                sizes[basis[term]] = peaks[term] * LargestCoefficient(term);
        }
        return null;
    }

    private double LargestCoefficient(int term) =>
        coefficients.Zip(flow.PassingTimes, (at, time) => FlowMap.SizeOf(at[term], time)).Max();

    private IEnumerable<Vector6> NodesFrom(int first) => Enumerable.Range(first, basis.Count - first).Select(basis.NodeOf);

    /// <returns>False if a node hits a body.</returns>
    private bool TryAdd(List<Exponents> terms)
    {
        int first = basis.Count;
        terms.ForEach(basis.Add);
        if (flow.Deviations(NodesFrom(first), control) is not { } deviations)
            return false;
        control.Unwatched.For(coefficients.Length, at =>
        {
            coefficients[at].AddRange(deviations[at]);
            basis.Fit(CollectionsMarshal.AsSpan(coefficients[at]), first);
        });
        return true;
    }

    [MethodImpl(HotLoop)]
    private double WorstError(int checkpoint, Vector6[] truth, double[][] atChecks)
    {
        double worst = 0;
        var terms = CollectionsMarshal.AsSpan(coefficients[checkpoint]);
        for (int check = 0; check < Checks; check++)
        {
            var miss = truth[check];
            for (int term = 0; term < terms.Length; term++)
                miss -= atChecks[check][term] * terms[term];
            worst = Math.Max(worst, FlowMap.SizeOf(miss, flow.PassingTimes[checkpoint]));
        }
        return worst;
    }
}
