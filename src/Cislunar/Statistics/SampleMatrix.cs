using System.Runtime.CompilerServices;
using Cislunar.Numerics;

namespace Cislunar.Statistics;

/// <summary>A column-major sample in a borrowed array, cut into chunks of rows for threads to share.</summary>
internal readonly record struct SampleMatrix(double[] Values, int Count, int Dimensions)
{
    /// <summary>Fixed, so that no sum depends on the number of threads.</summary>
    public const int ChunkLength = 1024;

    public int ChunkCount => (Count + ChunkLength - 1) / ChunkLength;

    /// <summary>Six columns with the given rows, which threads work out.</summary>
    public static double[] Tabulate(int count, Func<int, Vector6> row, RunControl control)
    {
        var table = new SampleMatrix(new double[6 * count], count, 6);
        control.For(table.ChunkCount, chunk =>
        {
            for (int i = chunk * ChunkLength, end = i + table.RowsIn(chunk); i < end; i++)
            {
                var values = row(i);
                for (int k = 0; k < 6; k++)
                    table.Values[k * count + i] = values[k];
            }
        });
        return table.Values;
    }

    public int RowsIn(int chunk) => Math.Min(ChunkLength, Count - chunk * ChunkLength);

    [MethodImpl(AggressiveInlining)]
    public Span<double> Column(int column) => Values.AsSpan(column * Count, Count);

    [MethodImpl(AggressiveInlining)]
    public Span<double> Column(int column, int chunk) => Column(column).Slice(chunk * ChunkLength, RowsIn(chunk));

    /// <summary>Writes the squared length of each row of a chunk, and returns the part of the buffer that it used.</summary>
    [MethodImpl(HotLoop)]
    public Span<double> SquaredLengths(int chunk, Span<double> buffer)
    {
        var squares = buffer[..RowsIn(chunk)];
        squares.Clear();
        for (int k = 0; k < Dimensions; k++)
            ColumnMath.AddSquares(squares, Column(k, chunk));
        return squares;
    }
}
