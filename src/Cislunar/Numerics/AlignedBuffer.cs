using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace Cislunar.Numerics;

/// <summary>
/// Zeroed scratch that starts on a cache line. An array's elements are only 8-byte aligned, so its vectors straddle lines.
/// </summary>
internal readonly unsafe struct AlignedBuffer<T>
    where T : unmanaged
{
    private const int LineBytes = 64;

    private readonly byte[] pinned;
    private readonly int start, length;

    public AlignedBuffer(int length)
    {
        this.length = length;
        pinned = GC.AllocateArray<byte>(length * sizeof(T) + LineBytes, pinned: true);
        start = (int)(-(nint)Unsafe.AsPointer(ref pinned[0]) & (LineBytes - 1));
    }

    public Span<T> Span
    {
        [MethodImpl(AggressiveInlining)]
        get => MemoryMarshal.CreateSpan(ref Unsafe.As<byte, T>(ref pinned[start]), length);
    }
}
