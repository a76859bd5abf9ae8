using System.Runtime.CompilerServices;
using Cislunar.Ephemerides;
using Cislunar.Numerics;

namespace Cislunar.Propagation;

/// <summary>Propagates one block, and looks through each step for every lane's events. Times are seconds from the start.</summary>
/// <remarks>
/// A span in which a lane may have a zero is evaluated at nine times for the whole block. That lane's zeros are then found on the
/// polynomial through its values, or on the integrator's own interpolant where the polynomial is poor.
/// </remarks>
internal sealed class EventSearch<T>
    where T : unmanaged, ILanes<T>
{
    /// <summary>
    /// The search begins so many seconds in. Rounding would otherwise decide whether a start on an apsis counts, and a search from an
    /// event could find that event again.
    /// </summary>
    private const double HeadStart = 1e-3;

    /// <summary>The longest span, as a share of the time in which a lane moves or falls its own distance from a body.</summary>
    private const double LongestSpan = 0.2;

    /// <summary>A polynomial serves if its last term is within this share of its range.</summary>
    private const double GoodFit = 1e-7;

    private readonly EventQuery query;
    private readonly BlockPropagator<T> propagator;
    private readonly EventSignal<T>[] signals;
    private readonly int vectors;
    private readonly WideState<T>[] nodeStates;
    private readonly T[] nodeValues;
    private readonly double[] laneValues = new double[LobattoNodes.Count];
    private readonly List<Crossing> found = [];
    private LobattoNodes nodes;
    private bool hasNodeStates;

    /// <summary>How far the signals have been followed.</summary>
    private double time;

    public EventSearch(EventQuery query, PropagationPlan plan, Block block, CancellationToken cancellation)
    {
        (this.query, vectors) = (query, WideStates.VectorsFor<T>(block.Count));
        (nodeStates, nodeValues) = (new WideState<T>[LobattoNodes.Count * vectors], new T[LobattoNodes.Count * vectors]);
        signals = [.. query.Signals.Select(signal => new EventSignal<T>(plan, signal.Body, signal.IsEclipse, vectors))];
        propagator = new(plan, plan.Timelines[0], block.Count, cancellation);
        propagator.Resume(block);
        for (int lane = 0; lane < block.Count; lane++)
        {
            if (block.Impacts?[lane] is { } buried)
                found.Add(new(lane, 0, EventQuery.Impact, buried.Body, propagator.CartesianAt(0).Sample(lane)));
        }
    }

    /// <summary>The finished share of the span.</summary>
    public double Progress => propagator.To / propagator.Timeline.End;

    private Block Block => propagator.Block;

    /// <summary>Takes one step.</summary>
    /// <returns>Its crossings, in the order in which they are met; or null if there is no step left.</returns>
    [MethodImpl(HotLoop)]
    public Crossing[]? Step()
    {
        int impacts = Block.ImpactCount;
        if (!propagator.Step(Block.Count == 1 ? propagator.To : Math.CopySign(double.PositiveInfinity, propagator.Timeline.End)))
            return found.Count > 0 ? Take() : null;
        if (time == 0 && Math.Abs(propagator.To) > HeadStart)
            Begin(Math.CopySign(HeadStart, propagator.To));

        // One step of the elements can hold whole revolutions, and a loose one a whole flyby, so it is taken in parts.
        while (time != 0 && time != propagator.To && Block.FirstLiveAfter(time) is not null)
        {
            double left = propagator.To - time, parts = Math.Ceiling(Math.Abs(left) / (LongestSpan * PassingTime()));
            Search(parts > 1 ? time + left / parts : propagator.To);
        }
        for (int lane = 0; Block.ImpactCount > impacts && lane < Block.Count; lane++)
        {
            if (Block.Impacts![lane] is { } impact && !impact.IsBy(propagator.From))
                found.Add(new(lane, impact.Time, EventQuery.Impact, impact.Body, VectorAt(impact.Time, lane).Sample(lane % T.Count)));
        }
        return found.Count > 0 ? Take() : [];
    }

    private Crossing[] Take()
    {
        Crossing[] crossings = [.. found.OrderBy(crossing => Math.Abs(crossing.Time))];
        found.Clear();
        return crossings;
    }

    private void Begin(double start)
    {
        var states = propagator.CartesianAt(time = start);
        states.CopyTo(NodeStates(LobattoNodes.Count - 1));
        foreach (var signal in signals)
        {
            signal.Advance(time, states);
            for (int lane = 0; lane < Block.Count; lane++)
            {
                if (signal.IsEclipse && IsLive(lane, time) && Lanes.At(ref signal.AtEnd[lane / T.Count], lane % T.Count) < 0)
                    found.Add(new(lane, time, EventQuery.StartsInShadow, signal.Body, states.Sample(lane)));
            }
        }
    }

    /// <summary>The least of all lanes, at the time reached.</summary>
    [MethodImpl(HotLoop)]
    private double PassingTime()
    {
        propagator.Field.MoveTo(time);
        return propagator.Field.Primaries.PassingTime<T>(NodeStates(LobattoNodes.Count - 1));
    }

    [MethodImpl(HotLoop)]
    private void Search(double to)
    {
        (nodes, hasNodeStates) = (new(time, to), false);
        var states = propagator.CartesianAt(to);
        states.CopyTo(NodeStates(LobattoNodes.Count - 1));
        foreach (var signal in signals)
            signal.Advance(to, states);
        foreach (var signal in signals)
        {
            bool hasValues = false;
            for (int vector = 0; vector < vectors; vector++)
            {
                // One trajectory is cheap, so it is searched in full, whatever the curvature seems to be.
                for (int suspects = Block.Count == 1 ? 1 : signal.Suspects(vector); suspects != 0; suspects &= suspects - 1)
                {
                    int lane = vector * T.Count + int.TrailingZeroCount(suspects);
                    if (!IsLive(lane, time))
                        continue;
                    if (!hasValues && Block.Count > 1)
                        EvaluateNodes(signal);
                    hasValues = true;
                    Search(signal, lane, to);
                }
            }
        }
        time = to;
    }

    [MethodImpl(HotLoop)]
    private void EvaluateNodes(EventSignal<T> signal)
    {
        for (int node = 0; node < LobattoNodes.Count - 1 && !hasNodeStates; node++)
            propagator.CartesianAt(nodes[node]).CopyTo(NodeStates(node));
        hasNodeStates = true;
        signal.AtStart.CopyTo(nodeValues);
        for (int node = 1; node < LobattoNodes.Count; node++)
            signal.Evaluate(nodes[node], NodeStates(node), nodeValues.AsSpan(node * vectors, vectors));
    }

    [MethodImpl(HotLoop)]
    private void Search(EventSignal<T> signal, int lane, double to)
    {
        bool isFitted = Block.Count > 1 && IsLive(lane, to) && TryFit(lane);
        double first = Lanes.At(ref signal.AtStart[lane / T.Count], lane % T.Count);
        double last = Lanes.At(ref signal.AtEnd[lane / T.Count], lane % T.Count);

        // The ends are the values that the neighbouring spans have, so that no two disagree about a sign.
        double Exact(double at) => at == time ? first : at == to ? last : ValueAt(signal, at, lane);
        var crossings = new ZeroCrossings(isFitted ? at => nodes.Interpolate(at, laneValues) : Exact, time, (at, rises) =>
        {
            if (query.NameOf(signal.Body, signal.IsEclipse, rises) is { } name)
                found.Add(new(lane, at, name, signal.Body, isFitted ? FittedState(at, lane) : VectorAt(at, lane).Sample(lane % T.Count)));
        });
        crossings.Advance(IsLive(lane, to) ? to : Block.Impacts![lane]!.Time);
    }

    [MethodImpl(HotLoop)]
    private bool TryFit(int lane)
    {
        double range = 0;
        for (int node = 0; node < LobattoNodes.Count; node++)
        {
            laneValues[node] = Lanes.At(ref nodeValues[node * vectors + lane / T.Count], lane % T.Count);
            range = Math.Max(range, Math.Abs(laneValues[node] - laneValues[0]));
        }
        return LobattoNodes.LastTerm(laneValues) <= GoodFit * range + 1e-15;
    }

    [MethodImpl(HotLoop)]
    private Vector6 FittedState(double at, int lane)
    {
        Span<double> weights = stackalloc double[LobattoNodes.Count];
        nodes.Weigh(at, weights);
        Vector6 state = default;
        for (int node = 0; node < LobattoNodes.Count; node++)
            state += weights[node] * NodeStates(node).Sample(lane);
        return state;
    }

    private double ValueAt(EventSignal<T> signal, double at, int lane)
    {
        T value = default;
        signal.Evaluate(at, VectorAt(at, lane), new(ref value));
        return Lanes.At(ref value, lane % T.Count);
    }

    /// <summary>The one vector that holds a lane, until the next call.</summary>
    private Span<WideState<T>> VectorAt(double at, int lane) => propagator.CartesianAt(at, lane / T.Count);

    private Span<WideState<T>> NodeStates(int node) => nodeStates.AsSpan(node * vectors, vectors);

    private bool IsLive(int lane, double at) => lane < Block.Count && Block.Impacts?[lane]?.IsBy(at) != true;
}

/// <summary>Something that happens to one lane, with its position and velocity then.</summary>
internal readonly record struct Crossing(int Lane, double Time, string Name, Body Body, Vector6 State);
