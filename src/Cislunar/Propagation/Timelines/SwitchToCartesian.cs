using Cislunar.Numerics;

namespace Cislunar.Propagation;

/// <summary>Leaves the element equations for good. The motion is the same.</summary>
internal sealed class SwitchToCartesian : IAction
{
    public static SwitchToCartesian Instance { get; } = new();

    public void Apply<T>(BlockPropagator<T> propagator, double time, Span<WideState<T>> states)
        where T : unmanaged, ILanes<T> => (propagator.Block.Formulation, propagator.Block.LeftElementsAt) = (Formulation.Cartesian, time);
}
