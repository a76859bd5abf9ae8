using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace Cislunar.Numerics;

/// <summary>Moves samples into and out of runs of wide states, where sample i is lane i % width of vector i / width.</summary>
internal static class WideStates
{
    public static int VectorsFor<T>(int samples)
        where T : unmanaged, ILanes<T> => (samples + T.Count - 1) / T.Count;

    [MethodImpl(HotLoop)]
    public static Vector6 Sample<T>(this ReadOnlySpan<WideState<T>> states, int sample)
        where T : unmanaged, ILanes<T>
    {
        var lanes = MemoryMarshal.Cast<WideState<T>, double>(states.Slice(sample / T.Count, 1))[(sample % T.Count)..];
        return new(lanes[0], lanes[T.Count], lanes[2 * T.Count], lanes[3 * T.Count], lanes[4 * T.Count], lanes[5 * T.Count]);
    }

    [MethodImpl(HotLoop)]
    public static void SetSample<T>(this Span<WideState<T>> states, int sample, in Vector6 value)
        where T : unmanaged, ILanes<T>
    {
        var lanes = MemoryMarshal.Cast<WideState<T>, double>(states.Slice(sample / T.Count, 1))[(sample % T.Count)..];
        (lanes[0], lanes[T.Count], lanes[2 * T.Count]) = value.Position;
        (lanes[3 * T.Count], lanes[4 * T.Count], lanes[5 * T.Count]) = value.Velocity;
    }

    /// <summary>Reads rows of a table of six equal columns. Lanes past the last sample repeat the first.</summary>
    [MethodImpl(HotLoop)]
    public static void ReadRows<T>(this Span<WideState<T>> states, ReadOnlySpan<double> columns, int firstRow, int count)
        where T : unmanaged, ILanes<T>
    {
        var vectors = MemoryMarshal.Cast<WideState<T>, T>(states);
        for (int k = 0; k < 6; k++)
        {
            var column = columns.Slice(k * (columns.Length / 6) + firstRow, count);
            var whole = MemoryMarshal.Cast<double, T>(column);
            for (int v = 0; v < whole.Length; v++)
                vectors[6 * v + k] = whole[v];
            for (int i = whole.Length * T.Count; i < states.Length * T.Count; i++)
                Lanes.At(ref vectors[6 * (i / T.Count) + k], i % T.Count) = column[i < count ? i : 0];
        }
    }

    /// <summary>Writes the first samples as rows of a table of six equal columns.</summary>
    [MethodImpl(HotLoop)]
    public static void WriteRows<T>(this ReadOnlySpan<WideState<T>> states, Span<double> columns, int firstRow, int count)
        where T : unmanaged, ILanes<T>
    {
        var vectors = MemoryMarshal.Cast<WideState<T>, T>(states);
        for (int k = 0; k < 6; k++)
        {
            var column = columns.Slice(k * (columns.Length / 6) + firstRow, count);
            var whole = MemoryMarshal.Cast<double, T>(column);
            for (int v = 0; v < whole.Length; v++)
                whole[v] = vectors[6 * v + k];
            for (int i = whole.Length * T.Count; i < count; i++)
                column[i] = Lanes.At(ref Unsafe.AsRef(in vectors[6 * whole.Length + k]), i % T.Count);
        }
    }
}
