using Cislunar.Integration;
using Cislunar.Numerics;

namespace Cislunar.Propagation;

/// <summary>What the equations pass from one loop over a tile to the next. All stages share one, so that it stays in cache.</summary>
internal sealed class TileScratch<T>
    where T : unmanaged, ILanes<T>
{
    public readonly AlignedBuffer<WideVector3<T>> Positions = new(Tiles.Vectors<T>()), Accelerations = new(Tiles.Vectors<T>());
    public readonly AlignedBuffer<ElementEquations<T>.Terms> Terms = new(Tiles.Vectors<T>());
}
