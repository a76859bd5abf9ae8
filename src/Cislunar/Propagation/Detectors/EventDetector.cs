using Cislunar.Numerics;

namespace Cislunar.Propagation;

/// <summary>Looks at each step of one <see cref="BlockPropagator{T}"/>, and may shorten it or stop it for an action.</summary>
/// <remarks>
/// A propagator serves many blocks, and takes a block's last step again when it resumes it. So a detector keeps what it must
/// remember in the <see cref="Block"/>, and gives the same answer when it sees a step twice.
/// </remarks>
internal abstract class EventDetector<T>
    where T : unmanaged, ILanes<T>
{
    /// <summary>Whether it will probably interpolate the next step, which is cheaper if the integrator knows.</summary>
    public virtual bool WillInterpolate => false;

    /// <summary>Sees a block's initial positions and velocities.</summary>
    public virtual void Start(ReadOnlySpan<WideState<T>> states)
    {
    }

    /// <summary>Sees positions and velocities that do not follow on from the last step.</summary>
    public virtual void Reset(ReadOnlySpan<WideState<T>> states)
    {
    }

    /// <summary>May shorten the coming step.</summary>
    /// <returns>An action to take before it, if any.</returns>
    public virtual IAction? BeforeStep() => null;

    /// <summary>Searches the step, as far as the detectors before this one have let it go.</summary>
    /// <returns>Where the step must stop, and the action to take there. A stop at its start throws the step away.</returns>
    public virtual Arc? AfterStep() => null;
}

/// <summary>Makes a detector for each propagator, at whatever vector width that has.</summary>
internal interface IDetectorFactory
{
    EventDetector<T> Create<T>(BlockPropagator<T> propagator)
        where T : unmanaged, ILanes<T>;
}
