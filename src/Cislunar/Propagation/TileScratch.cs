using Cislunar.Coordinates;
using Cislunar.Numerics;

namespace Cislunar.Propagation;

/// <summary>What the equations pass from one loop over a tile to the next. All stages share one, so that it stays in cache.</summary>
internal sealed class TileScratch<T>
    where T : unmanaged, ILanes<T>
{
    public AlignedBuffer<WideVector3<T>> Positions { get; } = new(Tiles.Vectors<T>());

    public AlignedBuffer<WideVector3<T>> Perturbations { get; } = new(Tiles.Vectors<T>());

    public AlignedBuffer<OrbitAxes<T>> Axes { get; } = new(Tiles.Vectors<T>());

    public AlignedBuffer<T> Distances { get; } = new(Tiles.Vectors<T>());
}
