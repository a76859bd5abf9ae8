using System.Runtime.CompilerServices;

namespace Cislunar.Statistics;

/// <summary>A column-major sample in a borrowed array, cut into chunks of rows for threads to share.</summary>
internal readonly record struct SampleMatrix(double[] Values, int Count, int Dimensions)
{
    /// <summary>Fixed, so that no sum depends on the number of threads.</summary>
    public const int ChunkLength = 1024;

    public int ChunkCount => (Count + ChunkLength - 1) / ChunkLength;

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
