using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using Cislunar.Numerics;

namespace Cislunar.Integration;

/// <summary>
/// The rates of one block at the ends of its latest steps, in a ring of slots. One slot is spare for the step being tried, so that
/// trying it destroys nothing. Each of <see cref="Tiles"/> has its slots together, so that they stay in the first-level cache.
/// </summary>
/// <param name="depth">The most steps to remember.</param>
/// <param name="components">The numbers in one sample's rate.</param>
/// <param name="samples">The lanes of the block.</param>
internal sealed class RateHistory(int depth, int components, int samples)
{
    /// <summary>A sum may take a spare vector along, so one more slot follows the last.</summary>
    private readonly AlignedBuffer<double> table =
        new(((samples + Tiles.Samples - 1) / Tiles.Samples * (depth + 1) + 1) * Tiles.Samples * components);

    private readonly double[] times = new double[depth + 1];

    /// <summary>The steps remembered so far.</summary>
    public int Count { get; private set; }

    public int Spare { get; private set; }

    /// <summary>Where the rates of so many steps before the latest are.</summary>
    [MethodImpl(AggressiveInlining)]
    public int SlotAt(int age) => Spare > age ? Spare - age - 1 : Spare - age + depth;

    [MethodImpl(AggressiveInlining)]
    public double TimeAt(int age) => times[SlotAt(age)];

    /// <summary>The vectors from one slot of a tile to the next.</summary>
    [MethodImpl(AggressiveInlining)]
    public int Stride<T>()
        where T : unmanaged, ILanes<T> => components * Tiles.Vectors<T>();

    /// <summary>The table from the rate of one of the block's vectors in slot 0.</summary>
    [MethodImpl(AggressiveInlining)]
    public Span<T> From<T>(int vector)
        where T : unmanaged, ILanes<T> =>
        MemoryMarshal.Cast<double, T>(table.Span)[(components * (vector + vector / Tiles.Vectors<T>() * Tiles.Vectors<T>() * depth))..];

    /// <summary>Makes the spare slot the latest, and forgets the oldest if need be.</summary>
    [MethodImpl(AggressiveInlining)]
    public void Keep(double time)
    {
        times[Spare] = time;
        (Spare, Count) = (Spare == depth ? 0 : Spare + 1, Math.Min(Count + 1, depth));
    }

    /// <summary>Forgets all rates, and keeps the memory for a fresh start.</summary>
    public RateHistory Cleared()
    {
        (Spare, Count) = (0, 0);
        return this;
    }

    /// <summary>Forgets the oldest rates while they lie closer than a gap to the next.</summary>
    [MethodImpl(HotLoop)]
    public void ForgetCrowded(double gap)
    {
        while (Count > 1 && Math.Abs(TimeAt(Count - 2) - TimeAt(Count - 1)) < gap)
            Count--;
    }

    /// <summary>Gives one sample the past of another.</summary>
    [MethodImpl(HotLoop)]
    public void Copy<T>(int from, int to)
        where T : unmanaged, ILanes<T>
    {
        Span<T> source = From<T>(from / T.Count), target = From<T>(to / T.Count);
        for (int slot = 0; slot <= depth; slot++)
        {
            for (int i = slot * Stride<T>(); i < slot * Stride<T>() + components; i++)
                Lanes.At(ref target[i], to % T.Count) = Lanes.At(ref source[i], from % T.Count);
        }
    }
}
