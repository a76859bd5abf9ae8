using Cislunar.Numerics;
using Cislunar.Time;

namespace Cislunar.Propagation;

/// <summary>Something that is done to a block at an instant. The integration starts afresh after it.</summary>
internal interface IAction
{
    /// <summary>Threads share an action, so whatever it remembers belongs in the block.</summary>
    /// <param name="block">Which samples the lanes are.</param>
    /// <param name="time">Seconds from the start. It is negative on the way back, where a change of state is to be undone.</param>
    /// <param name="states">Positions and velocities, to be changed in place.</param>
    void Apply<T>(Block block, double time, Span<WideState<T>> states)
        where T : unmanaged, ILanes<T>;
}

/// <summary>An action whose time is known beforehand, so that it ends an arc of the <see cref="Timeline"/>.</summary>
internal interface IScheduledAction : IAction
{
    Epoch Epoch { get; }

    /// <summary>Adds all that decides its effect, since it is a part of the case.</summary>
    void AddTo(Fingerprint fingerprint);
}
