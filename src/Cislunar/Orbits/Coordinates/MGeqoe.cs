using System.Runtime.CompilerServices;
using Cislunar.Numerics;

namespace Cislunar.Orbits;

/// <summary>
/// The modified generalized equinoctial elements p̃, p₁, p₂, q₁, q₂, L of Gupta and DeMars, for the potential U = U₀ + offset.
/// docs/method.md lists where these formulas differ from the printed ones.
/// </summary>
internal static class MGeqoe
{
    /// <summary>Nearer than this to a singularity, in the sense of <see cref="Regularity"/>, rounding is all that is left.</summary>
    public const double LeastRegularity = 1e-12;

    /// <summary>The elements, all NaN where they do not exist.</summary>
    [MethodImpl(HotLoop)]
    public static WideState<T> FromCartesian<T>(in WideState<T> state, in Primaries primaries, double offset)
        where T : unmanaged, ILanes<T>
    {
        T mu = primaries.CentralGM, rSquared = state.Position.LengthSquared(), inverseR = 1 / T.Sqrt(rSquared);
        var momentum = state.Position.Cross(state.Velocity);
        T hSquared = momentum.LengthSquared(), h = T.Sqrt(hSquared);
        var p = T.MultiplyAdd(2 * rSquared, primaries.Potential(state.Position) + offset, hSquared) / mu;

        // h (1 + cos i), in a form that keeps its digits on a retrograde orbit.
        var divisor = T.Select(
            T.Less(momentum.Z, 0), (momentum.X * momentum.X + momentum.Y * momentum.Y) / (h - momentum.Z), h + momentum.Z);
        T q1 = momentum.X / divisor, q2 = -momentum.Y / divisor;

        var atZero = new OrbitAxes<T>(q1, q2, sinL: 0, cosL: 1);
        T cos = state.Position.Dot(atZero.Radial()) * inverseR, sin = state.Position.Dot(atZero.Transverse()) * inverseR;
        T eCos = p * inverseR - 1, eSin = T.Sqrt(p / mu) * state.Position.Dot(state.Velocity) * inverseR;
        var elements = new WideState<T>(p, eCos * sin - eSin * cos, eCos * cos + eSin * sin, q1, q2, T.Atan2(sin, cos));
        return elements + Nothing(T.Select(IsRegular(elements, state, mu, LeastRegularity), 0, double.NaN));

        static WideState<T> Nothing(T zeroOrNaN) => new(zeroOrNaN, zeroOrNaN, zeroOrNaN, zeroOrNaN, zeroOrNaN, zeroOrNaN);
    }

    /// <summary>The state, with NaN where the elements describe none.</summary>
    [MethodImpl(HotLoop)]
    public static WideState<T> ToCartesian<T>(in WideState<T> elements, in Primaries primaries, double offset)
        where T : unmanaged, ILanes<T>
    {
        Lanes.SinCos(Longitude(elements), out var sin, out var cos);
        var r = Locate(elements, sin, cos, out var axes);
        var position = r * axes.Radial();
        return new(position, Velocity(elements, axes, r, primaries.Potential(position) + offset, primaries.CentralGM));
    }

    [MethodImpl(AggressiveInlining)]
    public static T Longitude<T>(in WideState<T> elements)
        where T : unmanaged, ILanes<T> => elements.Velocity.Z;

    /// <summary>The distance from the centre, and the directions there.</summary>
    [MethodImpl(AggressiveInlining)]
    public static T Locate<T>(in WideState<T> elements, T sinL, T cosL, out OrbitAxes<T> axes)
        where T : unmanaged, ILanes<T>
    {
        var (p, p1, p2, q1, q2, _) = elements;
        axes = new(q1, q2, sinL, cosL);
        return p / T.MultiplyAdd(p1, sinL, T.MultiplyAdd(p2, cosL, 1));
    }

    /// <summary>ṙ e_r + (h/r) e_f, with h² = h̃² - 2r²U. It is NaN where r is not positive.</summary>
    [MethodImpl(AggressiveInlining)]
    public static WideVector3<T> Velocity<T>(in WideState<T> elements, in OrbitAxes<T> axes, T r, T potential, T mu)
        where T : unmanaged, ILanes<T>
    {
        var (p, p1, p2, _, _, _) = elements;
        var rDot = T.Sqrt(mu / p) * (p2 * axes.SinL - p1 * axes.CosL);
        var transverseSpeed = T.Sqrt(T.MultiplyAdd(potential, -2, mu * p / (r * r)));
        return (rDot * axes.Radial()).Plus(T.Select(T.Less(0, r), transverseSpeed, double.NaN), axes.Transverse());
    }

    /// <summary>The mask of lanes that are further than a margin from every singularity.</summary>
    [MethodImpl(AggressiveInlining)]
    public static T IsRegular<T>(in WideState<T> elements, in WideState<T> state, T mu, T margin)
        where T : unmanaged, ILanes<T>
    {
        var (p, _, _, q1, q2, _) = elements;
        var (momentum, generalized, inclination) = Regularity(state, p, mu, T.MultiplyAdd(q1, q1, q2 * q2), margin);
        return T.Select(momentum, T.Select(generalized, inclination, 0), 0);
    }

    /// <summary>Why a state has no elements, and the way out.</summary>
    public static string WhyNone(Vector6 state, in Primaries primaries, double offset)
    {
        var momentum = state.Position.Cross(state.Velocity);
        double rSquared = state.Position.LengthSquared, before = primaries.Potential<Scalar>(state.Position).Value;
        double generalizedSquared = momentum.LengthSquared + 2 * rSquared * (before + offset);
        var regularity = Regularity<Scalar>(state, generalizedSquared / primaries.CentralGM, primaries.CentralGM, 0, LeastRegularity);
        if (!Lanes.All(regularity.Momentum))
            return "it has no angular momentum (h = 0). Keep it in Cartesian coordinates, or use the other centre";
        if (Lanes.All(regularity.Generalized))
            return "its inclination is 180°. Keep it in Cartesian coordinates";
        double least = -before - momentum.LengthSquared / (2 * rSquared);
        return Invariant($"the offset {offset:G6} leaves h̃² ≤ 0. Give a potential offset above {least:G6} km²/s², or none");
    }

    /// <summary>
    /// The masks of h²/max(h̃², r²v²), p̃/r and 1/(1 + q²) being above a margin. These vanish at h = 0, at h̃ = 0 and at 180° of
    /// inclination, and rounding errors grow as their inverses.
    /// </summary>
    [MethodImpl(AggressiveInlining)]
    private static (T Momentum, T Generalized, T Inclination) Regularity<T>(in WideState<T> state, T p, T mu, T qSquared, T margin)
        where T : unmanaged, ILanes<T>
    {
        T rSquared = state.Position.LengthSquared(), hSquared = state.Position.Cross(state.Velocity).LengthSquared();
        return (
            T.Less(margin * T.Max(mu * p, rSquared * state.Velocity.LengthSquared()), hSquared),
            T.Less(margin * margin * rSquared, p * T.Abs(p)),
            T.Less(T.MultiplyAdd(margin, qSquared, margin), 1));
    }
}
