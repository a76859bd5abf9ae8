using System.Runtime.CompilerServices;
using Cislunar.Forces;
using Cislunar.Numerics;

namespace Cislunar.Propagation;

/// <summary>Newton's equations about the centre, in km and seconds.</summary>
internal sealed class CartesianEquations<T>(ForceField<T> field, TileScratch<T> scratch) : IEquations<T>
    where T : unmanaged, ILanes<T>
{
    public void MoveTo(double time) => field.MoveTo(time);

    [MethodImpl(AggressiveOptimization)]
    public void Rates(ReadOnlySpan<WideState<T>> states, Span<WideState<T>> rates)
    {
        Span<WideVector3<T>> positions = scratch.Positions.Span[..states.Length], perturbations = scratch.Perturbations.Span;
        for (int i = 0; i < states.Length; i++)
            positions[i] = states[i].Position;
        field.Perturbations(positions, perturbations);
        for (int i = 0; i < states.Length; i++)
            rates[i] = new(states[i].Velocity, field.Primaries.Acceleration(positions[i]) + perturbations[i]);
    }

    public void ToCartesian(Span<WideState<T>> states)
    {
    }

    public void WrapAngles(Span<WideState<T>> states)
    {
    }
}
