using System.Runtime.CompilerServices;
using Cislunar.Ephemerides;
using Cislunar.Forces;
using Cislunar.Integration;
using Cislunar.Numerics;

namespace Cislunar.Propagation;

/// <summary>
/// Finds where lanes enter a sphere about the Earth or the Moon, however briefly. Gravity only bends a path inward, so the squared
/// distance has a second derivative of at most 2v², and over a span h it dips at most v²h²/4 below its ends. A span that this bound,
/// doubled for safety, cannot clear is halved until it can, or until the crossing is pinned down.
/// </summary>
internal sealed class SphereEntrySearch<T>(ForceField<T> field, Body body, bool isCenter)
    where T : unmanaged, ILanes<T>
{
    /// <summary>How closely a crossing is located, in seconds.</summary>
    private const double Resolution = 1e-7;

    /// <summary>In each lane, the worst over the block, at the two ends of the step.</summary>
    private Approach atStart, atEnd;

    public Body Body => body;

    /// <summary>The time in which the block might move its own distance from the body, at the last survey.</summary>
    [MethodImpl(AggressiveInlining)]
    public double PassingTime() => 1 / Math.Sqrt(Lanes.Largest(atEnd.SpeedSquared) * Lanes.Largest(1 / atEnd.DistanceSquared));

    /// <summary>Looks at the whole block at a step's end; the previous end becomes the start.</summary>
    [MethodImpl(HotLoop)]
    public void Survey(double time, ReadOnlySpan<WideState<T>> cartesian) => (atStart, atEnd) = (atEnd, Closest(time, cartesian));

    /// <summary>Whether any lane may be within the radius at some time in the surveyed step.</summary>
    [MethodImpl(AggressiveInlining)]
    public bool MayEnter(double radius, double step) => Suspects(atStart, atEnd, radius, step) != 0;

    /// <summary>Reports the first entry of each of one vector's watched lanes, given as bits, in the step up to a time.</summary>
    public void FindEntries(Integrator<T> integrator, double until, int vector, int watched, double radius, Action<int, double> report)
    {
        Search(integrator.Clock.Time, At(integrator.Clock.Time), until, At(until));

        Approach At(double time)
        {
            WideState<T> state = default;
            integrator.Interpolate(time, vector, new(ref state));
            return Closest(time, new(in state));
        }

        void Search(double from, in Approach first, double to, in Approach last)
        {
            int suspects = watched & Suspects(first, last, radius, to - from);
            if (suspects == 0)
                return;
            double middle = (from + to) / 2;
            if (Math.Abs(to - from) > Resolution && middle != from && middle != to)
            {
                var between = At(middle);
                Search(from, first, middle, between);
                Search(middle, between, to, last);
                return;
            }
            int inside = suspects & T.Bits(T.Less(last.DistanceSquared, radius * radius));
            watched &= ~inside;
            for (int lane = 0; lane < T.Count; lane++)
            {
                if ((inside >> lane & 1) != 0)
                    report(vector * T.Count + lane, to);
            }
        }
    }

    [MethodImpl(HotLoop)]
    private static int Suspects(in Approach a, in Approach b, double radius, double span)
    {
        var dip = T.Max(a.SpeedSquared, b.SpeedSquared) * (span * span / 2);
        return T.Bits(T.Less(T.Min(a.DistanceSquared, b.DistanceSquared) - dip, radius * radius));
    }

    [MethodImpl(HotLoop)]
    private Approach Closest(double time, ReadOnlySpan<WideState<T>> cartesian)
    {
        field.MoveTo(time);
        WideState<T> place = isCenter ? default : field.Primaries.Other;
        T distanceSquared = double.PositiveInfinity, speedSquared = 0;
        foreach (ref readonly var state in cartesian)
        {
            distanceSquared = T.Min(distanceSquared, (state.Position - place.Position).LengthSquared());
            speedSquared = T.Max(speedSquared, (state.Velocity - place.Velocity).LengthSquared());
        }
        return new(distanceSquared, speedSquared);
    }

    private readonly record struct Approach(T DistanceSquared, T SpeedSquared);
}
