using System.Collections;
using Cislunar.Frames;

namespace Cislunar.PowerShell;

/// <summary>Turns the many things that PowerShell users call a matrix into one.</summary>
internal static class Matrices
{
    /// <summary>A rectangular array, or a list of rows. A list of numbers is one column.</summary>
    public static double[,] Read(object? value) => Values.Unwrap(value) switch
    {
        double[,] matrix => matrix,
        Array { Rank: 2 } array => Fill(array.GetLength(0), array.GetLength(1), (row, column) => array.GetValue(row, column)),
        _ when AsRow(value) is { } rows => FromRows(rows),
        _ => throw new CislunarException(
            InvalidSample, $"A matrix cannot be {Values.Describe(value)}. Give a 2-D array, or an array of rows."),
    };

    /// <summary>As <see cref="Read"/>, or the 36 values that a covariance becomes in JSON and CSV.</summary>
    public static Covariance Covariance(object value)
    {
        object? inner = Values.Unwrap(value);
        if (inner is string text)
            inner = text.Split([' ', ';'], StringSplitOptions.RemoveEmptyEntries);
        if (inner is Covariance covariance)
            return covariance;

        var matrix = inner is IList ? Read(inner) : new double[1, 1];
        return Frames.Covariance.AsGiven(
            matrix.GetLength(0) == 36 && matrix.Length == 36 ? Fill(6, 6, (i, j) => matrix[6 * i + j, 0]) : matrix);
    }

    /// <summary>The covariance that -Covariance, or -PositionSigma with -VelocitySigma, gives; null without them.</summary>
    public static Covariance? CovarianceFrom(object? matrix, double[]? positionSigma, double[]? velocitySigma, string? axes)
    {
        var covariance = (matrix, positionSigma, velocitySigma) switch
        {
            (null, null, null) => null,
            (not null, null, null) => Covariance(matrix),
            (null, { } position, { } velocity) => Frames.Covariance.FromSigmas(position, velocity),
            _ => throw new CislunarException(
                ConflictingParameters, "Give either -Covariance, or both -PositionSigma and -VelocitySigma."),
        };

        // Factoring it refuses an indefinite one now.
        _ = covariance?.Root;
        return axes is null ? covariance : covariance?.AlongAxes(axes) ?? throw new CislunarException(
            ConflictingParameters, "-CovarianceFrame names the axes of -Covariance or of the sigmas. Give those too, or leave it out.");
    }

    public static double[,] Fill(int rows, int columns, Func<int, int, object?> cell)
    {
        Limits.Require(rows, Limits.Samples, "samples", "Give fewer rows.");
        Limits.Require(columns, Limits.Dimensions, "dimensions", "Give fewer columns, and check that each row is one sample.");
        var matrix = new double[rows, columns];
        for (int row = 0; row < rows; row++)
        {
            for (int column = 0; column < columns; column++)
            {
                object? value = Values.Unwrap(cell(row, column));
                matrix[row, column] = value is double number
                    ? number
                    : Values.Number(value, Invariant($"Row {row + 1}, column {column + 1}"));
            }
        }
        return matrix;
    }

    private static IList? AsRow(object? value) => Values.Unwrap(value) is IList list and not Array { Rank: > 1 } ? list : null;

    private static double[,] FromRows(IList rows)
    {
        Limits.Require(rows.Count, Limits.Samples, "samples", "Give fewer rows.");
        IList[] cells = [.. rows.Cast<object?>().Select(row => AsRow(row) ?? new[] { row })];
        int width = cells.Length == 0 ? 0 : cells[0].Count;
        if (Array.FindIndex(cells, row => row.Count != width) is >= 0 and int ragged)
        {
            throw new CislunarException(
                InvalidSample, Invariant(
                    $"Row {ragged + 1} has {cells[ragged].Count} values and row 1 has {width}. Give rows of one length."));
        }
        return Fill(cells.Length, width, (row, column) => cells[row][column]);
    }
}
