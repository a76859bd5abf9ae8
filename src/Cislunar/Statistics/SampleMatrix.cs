using System.Runtime.CompilerServices;
using Cislunar.Numerics;

namespace Cislunar.Statistics;

/// <summary>A column-major sample in a borrowed array, cut into chunks of rows for threads to share.</summary>
internal readonly record struct SampleMatrix(double[] Values, int Count, int Dimensions)
{
    /// <summary>Fixed, so that no sum depends on the number of threads.</summary>
    public const int ChunkLength = 1024;

    public int ChunkCount => (Count + ChunkLength - 1) / ChunkLength;

    /// <summary>Six columns with these rows.</summary>
    public static SampleMatrix Of(Vector6[] rows) => new(SingleStates.Tabulate(rows.Length, row => rows[row]), rows.Length, 6);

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

    /// <summary>The mean of each of six columns.</summary>
    public Vector6 Mean()
    {
        var table = this;
        return Vector6.From(k => ColumnMath.SumAndLargest(table.Column(k), 1.0 / table.Count).Sum);
    }

    /// <summary>Replaces the columns by the Q of their QR, by modified Gram–Schmidt, whose R is as accurate as Householder's.</summary>
    /// <param name="triangle">Receives the columns of R.</param>
    /// <param name="stride">How far apart those go.</param>
    /// <param name="cancellation">Checked at every column.</param>
    [MethodImpl(HotLoop)]
    public void Orthonormalize(Span<double> triangle, int stride, CancellationToken cancellation)
    {
        for (int k = 0; k < Dimensions; k++)
        {
            cancellation.ThrowIfCancellationRequested();
            Span<double> column = Column(k), r = triangle.Slice(k * stride, Dimensions);
            r.Clear();
            for (int j = 0; j < k; j++)
            {
                r[j] = ColumnMath.Dot(Column(j), column);
                ColumnMath.AddMultiple(column, -r[j], Column(j));
            }

            // A column that depends on those before it becomes zero. One chunk may be flat where the whole sample is not.
            r[k] = Math.Sqrt(ColumnMath.Dot(column, column));
            ColumnMath.Rescale(column, r[k] > 1e-100 ? 1 / r[k] : 0, 0);
        }
    }
}
