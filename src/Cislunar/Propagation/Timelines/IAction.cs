using Cislunar.Numerics;

namespace Cislunar.Propagation;

/// <summary>Something that is done to a block at an instant. The integration starts afresh after it.</summary>
internal interface IAction
{
    /// <summary>Threads share an action, so whatever it remembers belongs in the block.</summary>
    /// <param name="propagator">Holds the block.</param>
    /// <param name="time">Seconds from the start. It is negative on the way back, where a change of state is to be undone.</param>
    /// <param name="states">Positions and velocities, to be changed in place.</param>
    void Apply<T>(BlockPropagator<T> propagator, double time, Span<WideState<T>> states)
        where T : unmanaged, ILanes<T>;
}
