using System.Runtime.CompilerServices;
using Cislunar.Forces;
using Cislunar.Integration;
using Cislunar.Numerics;

namespace Cislunar.Propagation;

/// <summary>Newton's equations about the centre, in km and seconds.</summary>
internal sealed class CartesianEquations<T>(ForceField<T> field, LaneForces<T> own, TileScratch<T> scratch) : IPositionalEquations<T>
    where T : unmanaged, ILanes<T>
{
    private double now;

    public void MoveTo(double time) => field.MoveTo(now = time);

    public void SelectTile(int first) => own.Tile = first;

    [MethodImpl(HotLoop)]
    public void Accelerations(ReadOnlySpan<WideVector3<T>> positions, Span<WideVector3<T>> accelerations)
    {
        field.Primaries.Pull(positions, accelerations);
        field.AddPerturbations(accelerations, positions, own.SunlightErrors);
        own.AddNoise(now, accelerations);
    }

    [MethodImpl(HotLoop)]
    public void Rates(ReadOnlySpan<WideState<T>> states, Span<WideState<T>> rates)
    {
        Span<WideVector3<T>> positions =
            scratch.Positions.Span[..states.Length], accelerations = scratch.Accelerations.Span[..states.Length];
        for (int i = 0; i < states.Length; i++)
            positions[i] = states[i].Position;
        Accelerations(positions, accelerations);
        for (int i = 0; i < states.Length; i++)
            rates[i] = new(states[i].Velocity, accelerations[i]);
        for (int i = 0; i < states.Length && own.IsThrusting; i++)
            rates[i] = new(rates[i].Position, rates[i].Velocity + own.Thrust(now, i, states[i], field.Primaries));
    }

    public void ToCartesian(Span<WideState<T>> states)
    {
    }

    public void WrapAngles(Span<WideState<T>> states)
    {
    }
}
