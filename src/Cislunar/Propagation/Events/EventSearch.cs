using System.Runtime.CompilerServices;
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

    private readonly BlockPropagator<T> propagator;
    private readonly EventSignal<T>[] signals;
    private readonly int vectors;
    private readonly WideState<T>[] nodeStates;
    private readonly T[] nodeValues;
    private readonly LobattoFit<T> fit = new();
    private readonly Crossings found;
    private LobattoNodes nodes;
    private bool hasNodeStates, hasNodeValues;

    /// <summary>How far the signals have been followed.</summary>
    private double time;

    public EventSearch(EventQuery query, PropagationPlan plan, Block block, Crossings found, CancellationToken cancellation)
    {
        (this.found, vectors) = (found, WideStates.VectorsFor<T>(block.Count));
        (nodeStates, nodeValues) = (new WideState<T>[LobattoNodes.Count * vectors], new T[LobattoNodes.Count * vectors]);
        signals = [.. query.Signals.Select(signal => new EventSignal<T>(query, signal.Body, signal.IsEclipse, vectors))];
        propagator = new(plan, plan.Timelines[0], block.Count, cancellation);
        propagator.Resume(block);
        for (int lane = 0; lane < block.Count; lane++)
        {
            if (block.Impacts?[lane] is { } buried)
                found.Add(lane, new(0, EventQuery.Impact, buried.Body, propagator.CartesianAt(0).Sample(lane)));
        }
    }

    /// <summary>The finished share of the span.</summary>
    public double Progress => propagator.To / propagator.Timeline.End;

    private Block Block => propagator.Block;

    /// <summary>Takes one step.</summary>
    /// <returns>False if there is none left.</returns>
    [MethodImpl(HotLoop)]
    public bool Step()
    {
        int impacts = Block.ImpactCount;
        if (!propagator.Step(Block.Count == 1 ? propagator.To : Math.CopySign(double.PositiveInfinity, propagator.Timeline.End)))
            return false;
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
                found.Add(lane, new(impact.Time, EventQuery.Impact, impact.Body, VectorAt(impact.Time, lane).Sample(lane % T.Count)));
        }
        return true;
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
                if (signal.IsEclipse && Block.IsOwnAt(lane, time) && Lanes.At(ref signal.AtEnd[lane / T.Count], lane % T.Count) < 0)
                    found.Add(lane, new(time, EventQuery.StartsInShadow, signal.Body, states.Sample(lane)));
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
            hasNodeValues = false;
            for (int vector = 0; vector < vectors; vector++)
            {
                // One trajectory is cheap, so it is searched in full, whatever the curvature seems to be.
                int suspects = Block.Count == 1 ? 1 : signal.Suspects(vector);
                suspects &= suspects == 0 ? 0 : LiveLanes(vector, time);
                if (suspects != 0 && Block.Count > 1)
                    suspects &= ~SearchFit(signal, vector, suspects & LiveLanes(vector, to));
                for (; suspects != 0; suspects &= suspects - 1)
                    SearchLane(signal, vector * T.Count + int.TrailingZeroCount(suspects), to, isFitted: false);
            }
        }
        time = to;
    }

    [MethodImpl(HotLoop)]
    private void EvaluateNodes(EventSignal<T> signal)
    {
        for (int node = 0; node < LobattoNodes.Count - 1 && !hasNodeStates; node++)
            propagator.CartesianAt(nodes[node]).CopyTo(NodeStates(node));
        hasNodeStates = hasNodeValues = true;
        signal.AtStart.CopyTo(nodeValues);
        for (int node = 1; node < LobattoNodes.Count; node++)
            signal.Evaluate(nodes[node], NodeStates(node), nodeValues.AsSpan(node * vectors, vectors));
    }

    /// <summary>Finds the zeros of some lanes of a vector at once, on the polynomials through their values.</summary>
    /// <returns>The lanes that this settles, as bits.</returns>
    [MethodImpl(HotLoop)]
    private int SearchFit(EventSignal<T> signal, int vector, int lanes)
    {
        if (!hasNodeValues)
            EvaluateNodes(signal);
        fit.Fit(nodeValues.AsSpan(vector), vectors);
        int first = vector * T.Count;
        int startsBelow = T.Bits(T.Less(signal.AtStart[vector], 0)), changes = startsBelow ^ T.Bits(T.Less(signal.AtEnd[vector], 0));
        if ((lanes & fit.Steady & changes) is not 0 and int crossing)
        {
            var place = fit.Zero();
            ReadOnlySpan<WideState<T>> states = [FittedStates(vector, place)];
            for (; crossing != 0; crossing &= crossing - 1)
            {
                int lane = int.TrailingZeroCount(crossing);
                bool rises = (startsBelow >> lane & 1) != 0 == propagator.Timeline.End > 0;
                if (signal.NameOf(rises) is { } name)
                    found.Add(first + lane, new(nodes.TimeAt(Lanes.At(ref place, lane)), name, signal.Body, states.Sample(lane)));
            }
        }
        for (int turning = lanes & fit.Good & ~(fit.Steady | fit.Clear); turning != 0; turning &= turning - 1)
            SearchLane(signal, first + int.TrailingZeroCount(turning), nodes[LobattoNodes.Count - 1], isFitted: true);
        return lanes & fit.Good;
    }

    [MethodImpl(HotLoop)]
    private WideState<T> FittedStates(int vector, T place)
    {
        Span<T> weights = stackalloc T[LobattoNodes.Count];
        LobattoNodes.Weigh(place, weights);
        WideState<T> states = default;
        for (int node = 0; node < LobattoNodes.Count; node++)
            states = states.Plus(weights[node], nodeStates[node * vectors + vector]);
        return states;
    }

    /// <summary>Finds one lane's zeros on its polynomial, or else on the integrator's own interpolant.</summary>
    private void SearchLane(EventSignal<T> signal, int lane, double to, bool isFitted)
    {
        double first = Lanes.At(ref signal.AtStart[lane / T.Count], lane % T.Count);
        double last = Lanes.At(ref signal.AtEnd[lane / T.Count], lane % T.Count);

        // The ends are the values that the neighbouring spans have, so that no two disagree about a sign.
        double Value(double at) =>
            at == time ? first : at == to ? last : isFitted ? fit.ValueAt(nodes.PlaceOf(at), lane % T.Count) : ValueAt(signal, at, lane);
        var crossings = new ZeroCrossings(Value, time, (at, rises) =>
        {
            if (signal.NameOf(rises) is not { } name)
                return;
            ReadOnlySpan<WideState<T>> states = [isFitted ? FittedStates(lane / T.Count, nodes.PlaceOf(at)) : VectorAt(at, lane)[0]];
            found.Add(lane, new(at, name, signal.Body, states.Sample(lane % T.Count)));
        });
        crossings.Advance(Block.IsOwnAt(lane, to) ? to : Block.Impacts![lane]!.Time);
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

    /// <summary>The lanes of a vector that have a state of their own at a time, as bits.</summary>
    [MethodImpl(HotLoop)]
    private int LiveLanes(int vector, double at)
    {
        int live = (1 << Math.Min(T.Count, Block.Count - vector * T.Count)) - 1;
        for (int lane = 0; Block.ImpactCount > 0 && lane < T.Count; lane++)
            live &= Block.IsOwnAt(vector * T.Count + lane, at) ? ~0 : ~(1 << lane);
        return live;
    }
}
