using Cislunar.Numerics;

namespace Cislunar.Propagation;

/// <summary>Leaves the element equations for good. The motion is the same.</summary>
internal sealed class SwitchToCartesian : IAction
{
    public static SwitchToCartesian Instance { get; } = new();

    public void Apply<T>(Block block, double time, Span<WideState<T>> states)
        where T : unmanaged, ILanes<T> => (block.Formulation, block.LeftElementsAt) = (Formulation.Cartesian, time);
}
