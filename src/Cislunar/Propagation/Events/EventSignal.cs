using System.Runtime.CompilerServices;
using Cislunar.Ephemerides;
using Cislunar.Numerics;
using Cislunar.Time;

namespace Cislunar.Propagation;

/// <summary>One event function of one body on all lanes of a block, with enough of its past to say where a zero may lie.</summary>
/// <param name="query">The ephemeris, the start and the names.</param>
/// <param name="body">The Earth or the Moon.</param>
/// <param name="isEclipse">Whether it is the clearance of the Sun, and not the range rate.</param>
/// <param name="vectors">Those of the block.</param>
internal sealed class EventSignal<T>(EventQuery query, Body body, bool isEclipse, int vectors)
    where T : unmanaged, ILanes<T>
{
    /// <summary>A parabola dips below its ends by at most a quarter of its leading term. This is eight times that.</summary>
    private const double Dip = 2;

    private readonly BodyEphemeris place = query.Plan.Model.EphemerisOf(body, query.Plan.Center);
    private readonly BodyEphemeris? sun = isEclipse ? query.Plan.Model.EphemerisOf(Body.Sun, query.Plan.Center) : null;
    private readonly SplitTime origin = query.Plan.Start.Epoch.Split;
    private readonly bool isCenter = body == query.Plan.Center;
    private readonly string? rising = query.NameOf(body, isEclipse, rises: true), falling = query.NameOf(body, isEclipse, rises: false);

    /// <summary>At the ends of the last three spans, oldest first. Times that have not been are NaN.</summary>
    private (double Time, T[] Values) earlier = (double.NaN, new T[vectors]), start = (double.NaN, new T[vectors]);
    private (double Time, T[] Values) end = (double.NaN, new T[vectors]);

    public Body Body => body;

    public bool IsEclipse => isEclipse;

    public Span<T> AtStart => start.Values;

    public Span<T> AtEnd => end.Values;

    /// <inheritdoc cref="EventQuery.NameOf"/>
    public string? NameOf(bool rises) => rises ? rising : falling;

    [MethodImpl(HotLoop)]
    public void Evaluate(double time, ReadOnlySpan<WideState<T>> states, Span<T> values)
    {
        var center = isCenter ? default : place.At(origin + time);
        WideVector3<T> position = center.Position, velocity = center.Velocity;
        if (sun is null)
        {
            for (int i = 0; i < states.Length; i++)
                values[i] = EventFunctions.RangeRate(states[i].Position - position, states[i].Velocity - velocity);
            return;
        }
        WideVector3<T> light = sun.At(origin + time).Position - center.Position;
        for (int i = 0; i < states.Length; i++)
            values[i] = EventFunctions.SunClearance(states[i].Position - position, light, body.Radius);
    }

    /// <summary>Ends a span, which starts where the last one ended.</summary>
    [MethodImpl(HotLoop)]
    public void Advance(double time, ReadOnlySpan<WideState<T>> states)
    {
        (earlier, start, end) = (start, end, (time, earlier.Values));
        Evaluate(time, states, end.Values);
    }

    /// <summary>The lanes of one vector, as bits, that change sign in the span or come near enough to zero to hide two changes.</summary>
    /// <remarks>The curvature is that of the last three values, so it takes spans that are short beside the motion.</remarks>
    [MethodImpl(AggressiveInlining)]
    public int Suspects(int vector)
    {
        double span = end.Time - start.Time, before = start.Time - earlier.Time;
        T a = start.Values[vector], b = end.Values[vector];
        var bend = T.Abs(b - a - span / before * (a - earlier.Values[vector])) * (Dip * span / (span + before));
        return ~(T.Bits(T.Less(0, a * b)) & T.Bits(T.Less(bend, T.Min(T.Abs(a), T.Abs(b))))) & ((1 << T.Count) - 1);
    }
}
