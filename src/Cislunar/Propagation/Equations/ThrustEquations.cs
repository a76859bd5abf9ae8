using Cislunar.Integration;
using Cislunar.Numerics;

namespace Cislunar.Propagation;

/// <summary>Newton's equations during a burn, whose axes turn with the velocity. An integrator cannot take them as positional.</summary>
internal sealed class ThrustEquations<T>(CartesianEquations<T> equations) : IEquations<T>
    where T : unmanaged, ILanes<T>
{
    public void MoveTo(double time) => equations.MoveTo(time);

    public void SelectTile(int first) => equations.SelectTile(first);

    public void Rates(ReadOnlySpan<WideState<T>> states, Span<WideState<T>> rates) => equations.Rates(states, rates);

    public void ToCartesian(Span<WideState<T>> states) => equations.ToCartesian(states);

    public void WrapAngles(Span<WideState<T>> states) => equations.WrapAngles(states);
}
