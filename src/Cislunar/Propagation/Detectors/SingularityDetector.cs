using System.Runtime.CompilerServices;
using Cislunar.Numerics;
using Cislunar.Orbits;

namespace Cislunar.Propagation;

/// <summary>Takes a block out of the element equations before their rounding errors show in the results.</summary>
internal sealed class SingularityDetector<T>(BlockPropagator<T> propagator, ImpactDetector<T> impacts) : EventDetector<T>
    where T : unmanaged, ILanes<T>
{
    /// <summary>The margin to keep from every singularity.</summary>
    private const double LeastRegularity = 1e-5;

    /// <summary>The most that r may exceed p̃ by, as a factor. The offset rule keeps the nominal trajectory within 100.</summary>
    private const double MostStretch = 1000;

    /// <summary>The most that the velocity may move for a relative change of one in the elements, in km/s.</summary>
    private const double MostSensitivity = 1000;

    private const int MostShortSteps = 500;

    /// <summary>Whether all lanes are clear of the singularities, and of the other body's pull.</summary>
    /// <remarks>
    /// A rounding moves the radius by r²/p̃ times as much, and the potential by μ_P/d² times that. The elements hold the energy,
    /// so the transverse speed h/r makes up the difference. In a close flyby this passes the tolerance far from any singularity.
    /// </remarks>
    [MethodImpl(HotLoop)]
    public static bool AreRegular(ReadOnlySpan<WideState<T>> elements, ReadOnlySpan<WideState<T>> states, in Primaries primaries)
    {
        WideVector3<T> other = primaries.Other.Position;
        T mu = primaries.CentralGM, scale = primaries.OtherGM * primaries.OtherGM / (MostSensitivity * MostSensitivity);
        for (int i = 0; i < states.Length; i++)
        {
            WideState<T> state = states[i];
            T rSquared = state.Position.LengthSquared(), hSquared = state.Position.Cross(state.Velocity).LengthSquared();
            T p = elements[i].Position.X, clearance = p * (state.Position - other).LengthSquared();
            var isClear = T.Less(scale * rSquared * (rSquared * rSquared), clearance * clearance * hSquared);
            var isCompact = T.Less(rSquared, p * p * (MostStretch * MostStretch));
            if (!(Lanes.All(isClear) && Lanes.All(isCompact) && Lanes.All(MGeqoe.IsRegular(elements[i], state, mu, LeastRegularity))))
                return false;
        }
        return true;
    }

    /// <summary>At a very tight tolerance, lesser rounding keeps the steps short for good, unlike the edge of a shadow.</summary>
    [MethodImpl(HotLoop)]
    public override IAction? BeforeStep()
    {
        var (block, integrator) = (propagator.Block, propagator.Integrator);
        if (block.Formulation == Formulation.Cartesian || block.ShortSteps.Until == propagator.From)
            return null;
        bool isShort = Math.Abs(integrator.Clock.Step) < integrator.ShortStep * impacts.PassingTime();
        block.ShortSteps = (isShort ? block.ShortSteps.Count + 1 : 0, propagator.From);
        return block.ShortSteps.Count > MostShortSteps ? SwitchToCartesian.Instance : null;
    }

    [MethodImpl(HotLoop)]
    public override Arc? AfterStep()
    {
        if (propagator.Block.Formulation == Formulation.Cartesian)
            return null;
        var (integrator, field) = (propagator.Integrator, propagator.Field);
        field.MoveTo(integrator.End);
        return AreRegular(integrator.EndStates, integrator.EndCartesian, field.Primaries)
            ? null
            : new(propagator.From, SwitchToCartesian.Instance);
    }
}
