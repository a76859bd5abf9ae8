using Cislunar.Numerics;

namespace Cislunar.Propagation;

/// <summary>The Cartesian states of the samples that have not hit a body by one time. Nothing writes to it once it is made.</summary>
/// <param name="Columns">Six equal columns, one after another.</param>
/// <param name="Survivors">The index at the start of each row, or null while no sample has retired.</param>
internal sealed record Cloud(double[] Columns, int[]? Survivors = null)
{
    public int Count => Columns.Length / 6;

    public Vector6 this[int row] => Vector6.From(k => Columns[k * Count + row]);

    /// <summary>Keeps the given rows of a table of every sample.</summary>
    public static Cloud Of(double[] all, int[] survivors)
    {
        double[] kept = GC.AllocateUninitializedArray<double>(6 * survivors.Length);
        for (int k = 0, count = all.Length / 6; k < 6; k++)
        {
            for (int i = 0; i < survivors.Length; i++)
                kept[k * survivors.Length + i] = all[k * count + survivors[i]];
        }
        return new(kept, survivors);
    }
}
