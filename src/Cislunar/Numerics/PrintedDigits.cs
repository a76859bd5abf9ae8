namespace Cislunar.Numerics;

/// <summary>Tells from the values of a symmetric matrix how far printing may have moved them.</summary>
internal static class PrintedDigits
{
    /// <summary>Further digits prove nothing, since a rounded matrix gains them in any change of axes.</summary>
    private const int Most = 8;

    private const int Fewest = 4;

    /// <summary>
    /// So many different values must show the same length. One such as 1.001 among ones and zeros was typed, not rounded.
    /// </summary>
    private const int Witnesses = 4;

    /// <summary>Half a unit in the last significant digit of each element.</summary>
    public static double[,] Rounding(double[,] matrix)
    {
        int[] lengths = [.. matrix.Cast<double>().Select(Math.Abs).Distinct().Select(SignificantDigits)];
        int digits = lengths.Max();
        if (digits is > Most or < Fewest || lengths.Count(length => length == digits) < Witnesses)
            digits = Most;
        var rounding = new double[matrix.GetLength(0), matrix.GetLength(1)];
        for (int i = 0; i < rounding.GetLength(0); i++)
        {
            for (int j = 0; j < rounding.GetLength(1); j++)
                rounding[i, j] = Math.Pow(10, Math.Floor(Math.Log10(Math.Abs(matrix[i, j]))) + 1 - digits) / 2;
        }
        return rounding;
    }

    /// <summary>Among the first 14, so that a change of unit adds none.</summary>
    private static int SignificantDigits(double size) => Math.Max(1, Invariant($"{size:E13}")[..15].TrimEnd('0').Length - 1);
}
