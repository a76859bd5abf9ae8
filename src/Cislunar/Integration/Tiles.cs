using System.Runtime.CompilerServices;
using Cislunar.Numerics;

namespace Cislunar.Integration;

/// <summary>A block goes through a step one tile at a time, so that the tile's stages stay in the first-level cache.</summary>
internal static class Tiles
{
    /// <summary>The same at every vector width, because the first tile that fails sets the size of the next attempt.</summary>
    public const int Samples = 32;

    public static int Vectors<T>()
        where T : unmanaged, ILanes<T> => Samples / T.Count;

    /// <summary>The tile of a block that starts at a vector. The last may be short.</summary>
    [MethodImpl(AggressiveInlining)]
    public static Span<WideState<T>> From<T>(Span<WideState<T>> block, int first)
        where T : unmanaged, ILanes<T> => block.Slice(first, Math.Min(Vectors<T>(), block.Length - first));
}
