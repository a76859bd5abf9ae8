using System.Runtime.CompilerServices;
using Cislunar.Ephemerides;
using Cislunar.Forces;
using Cislunar.Numerics;
using Cislunar.Orbits;

namespace Cislunar.Propagation;

/// <summary>
/// Limits steps near the edges of shadows, where sunlight is not smooth and the integrator's own error estimate cannot be trusted.
/// A step either ends before any lane can reach an edge, or is so short that crossing one costs less than the tolerance.
/// The limit depends on the states at the step's start alone, so a step that is taken again comes out the same.
/// </summary>
internal sealed class EclipseDetector<T>(BlockPropagator<T> propagator, RadiationPressure sunlight) : EventDetector<T>
    where T : unmanaged, ILanes<T>
{
    /// <summary>Light fades as (t/τ)^(3/2) past an edge, and a step h across it errs by about this × push × h (h/τ)^(3/2).</summary>
    private const double EdgeError = 0.01;

    /// <summary>More than the Moon's own acceleration and that of the turning shadows, in km/s².</summary>
    private const double FrameAcceleration = 1e-5;

    /// <summary>The cones meet at the body's surface. This keeps steps finite there, in km.</summary>
    private const double NarrowestPenumbra = 0.1;

    private readonly PropagationPlan plan = propagator.Plan;
    private readonly BodyEphemeris sun = propagator.Plan.Model.EphemerisOf(Body.Sun, propagator.Plan.Center);

    /// <summary>The step that may cross a penumbra which takes just as long to pass, in seconds.</summary>
    private readonly double harmless = propagator.Plan.Tolerance * EarthMoonUnits.Speed / (EdgeError * sunlight.Push);

    [MethodImpl(HotLoop)]
    public override IAction? BeforeStep()
    {
        var states = propagator.CartesianAtStepStart();
        propagator.Integrator.Shorten(LongestStep(propagator.From, Math.Sign(propagator.Timeline.End), states, propagator.Field.Primaries));
        return null;
    }

    /// <summary>The longest safe step from a time, in seconds. The direction is 1 forward and -1 backward.</summary>
    [MethodImpl(HotLoop)]
    private double LongestStep(double time, double direction, ReadOnlySpan<WideState<T>> states, in Primaries primaries)
    {
        var sunState = sun.At(plan.Start.Epoch.Split + time);
        ShadowCones ofCenter = new(plan.Center, default, sunState), ofOther = new(plan.Center.OtherPrimary, primaries.Other, sunState);
        T longest = double.PositiveInfinity;
        foreach (ref readonly var state in states)
        {
            // Twice the present pull, since steps are too short for it to grow more.
            var pull = primaries.CentralGM / state.Position.LengthSquared()
                + primaries.OtherGM / (state.Position - primaries.Other.Position).LengthSquared();
            var acceleration = T.MultiplyAdd(pull, 2, FrameAcceleration);
            longest = T.Min(longest, LongestStep(ofCenter, state, direction, acceleration));
            longest = T.Min(longest, LongestStep(ofOther, state, direction, acceleration));
        }
        return -Lanes.Largest(-longest);
    }

    /// <summary>The least time in which a gap can close, from a speed toward it and the most that this speed can grow.</summary>
    [MethodImpl(AggressiveInlining)]
    private static T TimeToClose(T gap, T speed, T acceleration) =>
        (T.Sqrt(T.MultiplyAdd(speed, speed, 2 * acceleration * T.Max(gap, 0))) - speed) / acceleration;

    [MethodImpl(HotLoop)]
    private T LongestStep(in ShadowCones cones, in WideState<T> state, double direction, in T acceleration)
    {
        var position = state.Position - cones.State.Position;
        var velocity = (T)direction * (state.Velocity - cones.State.Velocity + position.Cross(cones.Spin));
        T behind = position.Dot(cones.Axis), along = velocity.Dot(cones.Axis);
        var offAxis = position.Plus(-behind, cones.Axis);
        T aside = T.Sqrt(offAxis.LengthSquared()), outer = cones.OuterRadius(behind), inner = T.Abs(cones.InnerRadius(behind));
        var across = T.MultiplyAdd(T.Abs(along), cones.Slope, T.Sqrt(velocity.Plus(-along, cones.Axis).LengthSquared()));

        // From outside, a straight path closes on a cone ever more slowly, so the present rate is a bound.
        var closing = along * cones.Slope - velocity.Dot(offAxis) / (aside + 1e-9);
        var fromOutside = TimeToClose(aside - outer, closing, acceleration);

        // Between the cones, steps also keep their own length away from an edge, where the light has no Taylor series.
        var margin = T.Select(T.Less(aside, inner), inner - aside, 0.5 * T.Min(outer - aside, aside - inner));
        var toEdge = T.Select(T.Less(outer, aside), fromOutside, TimeToClose(margin, across, acceleration));
        var toNight = T.Select(T.Less(behind, cones.Front), TimeToClose(cones.Front - behind, along, acceleration), 0);

        var passage = TimeToClose(T.Max(outer - inner, NarrowestPenumbra), across, acceleration);
        return T.Max(T.Max(toEdge, toNight), T.Sqrt(harmless * passage));
    }
}
