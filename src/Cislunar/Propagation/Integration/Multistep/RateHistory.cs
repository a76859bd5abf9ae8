using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using Cislunar.Numerics;

namespace Cislunar.Propagation;

/// <summary>
/// The rates of one block at the ends of its latest steps, in a ring of slots. One slot is spare for the step being tried, so that
/// trying it destroys nothing. All slots of a vector lie together, and a step reads the table once from end to end.
/// </summary>
/// <param name="depth">The most steps to remember.</param>
/// <param name="values">The doubles in one slot, over all vectors.</param>
internal sealed class RateHistory(int depth, int values)
{
    private readonly AlignedBuffer<double> table = new((depth + 1) * values);
    private readonly double[] times = new double[depth + 1];

    public int Slots => times.Length;

    /// <summary>The steps remembered so far.</summary>
    public int Count { get; private set; }

    public int Spare { get; private set; }

    /// <summary>Where the rates of so many steps before the latest are.</summary>
    [MethodImpl(AggressiveInlining)]
    public int SlotAt(int age) => Spare > age ? Spare - age - 1 : Spare - age - 1 + Slots;

    [MethodImpl(AggressiveInlining)]
    public double TimeAt(int age) => times[SlotAt(age)];

    /// <summary>Vector v's rate in slot s is at v × <see cref="Slots"/> + s.</summary>
    [MethodImpl(AggressiveInlining)]
    public Span<TRate> Rates<TRate>()
        where TRate : unmanaged => MemoryMarshal.Cast<double, TRate>(table.Span);

    /// <summary>Makes the spare slot the latest, and forgets the oldest if need be.</summary>
    [MethodImpl(AggressiveInlining)]
    public void Keep(double time)
    {
        times[Spare] = time;
        (Spare, Count) = (Spare == depth ? 0 : Spare + 1, Math.Min(Count + 1, depth));
    }

    /// <summary>Forgets the oldest rates while they lie closer than a gap to the next.</summary>
    public void ForgetCrowded(double gap)
    {
        while (Count > 1 && Math.Abs(TimeAt(Count - 2) - TimeAt(Count - 1)) < gap)
            Count--;
    }

    /// <summary>Gives one sample of a block of so many vectors the past of another.</summary>
    public void Copy<T>(int from, int to, int vectors)
        where T : unmanaged, ILanes<T>
    {
        var rates = Rates<T>();
        for (int i = 0, each = rates.Length / vectors; i < each; i++)
            Lanes.At(ref rates[to / T.Count * each + i], to % T.Count) = Lanes.At(ref rates[from / T.Count * each + i], from % T.Count);
    }
}
