using System.Runtime.CompilerServices;
using Cislunar.Numerics;

namespace Cislunar.Propagation;

/// <summary>The forces in which the lanes of one block differ. It serves one thread, and all the stages of its integrators.</summary>
/// <param name="plan">Null for lanes that all have the same forces.</param>
/// <param name="capacity">The most lanes that a block will have.</param>
internal sealed class LaneForces<T>(PropagationPlan? plan = null, int capacity = 0)
    where T : unmanaged, ILanes<T>
{
    private readonly WideInput<T>? sunlight = plan is { Inputs: not null, Sunlight: not null } ? new(plan.Inputs, capacity) : null;

    /// <summary>The first vector of the tile that the equations are given.</summary>
    public int Tile { get; set; }

    /// <summary>The tile's values of <see cref="RandomInputKind.Sunlight"/>. Empty if all lanes have the model's own.</summary>
    public ReadOnlySpan<WideVector3<T>> SunlightErrors
    {
        [MethodImpl(AggressiveInlining)]
        get => sunlight is null ? default : sunlight.Vectors[Tile..];
    }

    /// <summary>Takes up a block's forces for the steps from a time on.</summary>
    public void Load(Block block, double time) => sunlight?.Load(block, plan!.Sunlight!.Value, time);
}
