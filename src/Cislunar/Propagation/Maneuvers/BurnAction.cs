using System.Runtime.CompilerServices;
using Cislunar.Numerics;
using Cislunar.Orbits;

namespace Cislunar.Propagation;

/// <summary>
/// One end of a burn. An impulse changes the velocities here. Thrust follows from the time alone, so that it only needs the step to end.
/// </summary>
/// <param name="Burn">Whose end it is.</param>
/// <param name="IsCutoff">True at the later end of a burn that lasts.</param>
internal sealed record BurnAction(Burn Burn, bool IsCutoff = false) : IAction
{
    public void Apply<T>(BlockPropagator<T> propagator, double time, Span<WideState<T>> states)
        where T : unmanaged, ILanes<T>
    {
        propagator.Field.MoveTo(time);
        var (block, primaries) = (propagator.Block, propagator.Field.Primaries);
        var errors = propagator.Forces.ErrorsOf(Burn, block, time);
        if (Burn.Apsis is not null)
        {
            ApsisTiming.Apply(propagator, this, time, states, errors.Lanes);
        }
        else if (Burn.Length > 0)
        {
            RequireAxes(block, time, states, primaries);
        }
        else if (time >= 0)
        {
            Fire(block, time, states, errors.Vectors, primaries);
        }
        else
        {
            for (int lane = 0; lane < block.Count; lane++)
            {
                if (block.IsOwnAt(lane, time))
                    states.SetSample(lane, Burn.Undo(states.Sample(lane), errors.Lanes[lane], primaries));
            }
        }
    }

    [MethodImpl(HotLoop)]
    private void Fire<T>(Block block, double time, Span<WideState<T>> states, ReadOnlySpan<WideVector3<T>> errors, in Primaries primaries)
        where T : unmanaged, ILanes<T>
    {
        for (int i = 0; i < states.Length; i++)
        {
            var change = Burn.DeltaV(states[i], errors[i], 0, primaries);
            if (!Lanes.All(T.Less(change.LengthSquared(), double.PositiveInfinity)))
                RequireAxes(block, time, states, primaries);
            states[i] = new(states[i].Position, states[i].Velocity + change);
        }
    }

    private void RequireAxes<T>(Block block, double time, Span<WideState<T>> states, in Primaries primaries)
        where T : unmanaged, ILanes<T>
    {
        for (int lane = 0; lane < block.Count; lane++)
        {
            if (block.IsOwnAt(lane, time))
                _ = Burn.DeltaV(states.Sample(lane), default, primaries);
        }
    }
}
