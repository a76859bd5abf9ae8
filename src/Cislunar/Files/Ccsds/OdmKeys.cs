using Cislunar.Frames;
using Cislunar.Numerics;
using Cislunar.Text;

namespace Cislunar.Files;

/// <summary>The standard's keys and units for states and covariances.</summary>
internal static class OdmKeys
{
    public static IReadOnlyList<string> Components { get; } = ["X", "Y", "Z", "X_DOT", "Y_DOT", "Z_DOT"];

    /// <summary>The lower triangle of a covariance, row by row.</summary>
    public static IReadOnlyList<(int Row, int Column, string Key, string Unit)> Triangle { get; } =
    [
        .. from row in Enumerable.Range(0, 6)
           from column in Enumerable.Range(0, row + 1)
           select (row, column, $"C{Components[row]}_{Components[column]}", row < 3 ? "km**2" : column < 3 ? "km**2/s" : "km**2/s**2"),
    ];

    /// <summary>The values of <see cref="Triangle"/>, from those of either triangle row by row.</summary>
    /// <param name="values">21 of them.</param>
    /// <param name="isUpper">Which triangle they are.</param>
    /// <param name="unit">The km or km/s in the unit of each component.</param>
    public static double[] LowerTriangle(double[] values, bool isUpper, Func<int, double> unit) =>
    [
        .. Triangle.Select((cell, i) => Finite.Require(
            values[isUpper ? cell.Column * (11 - cell.Column) / 2 + cell.Row : i] * unit(cell.Row) * unit(cell.Column), cell.Key)),
    ];

    /// <summary>The covariance that has the values of <see cref="Triangle"/>.</summary>
    public static Covariance FromTriangle(IEnumerable<double> values)
    {
        var matrix = new double[6, 6];
        foreach (var ((row, column, _, _), value) in Triangle.Zip(values))
            matrix[row, column] = matrix[column, row] = value;
        return Covariance.AsGiven(matrix);
    }

    public static string ComponentUnit(int index) => index < 3 ? "km" : "km/s";

    /// <summary>The standard has only kilometres. A value that says it is in metres is converted, and any other unit is refused.</summary>
    /// <param name="text">The number.</param>
    /// <param name="unit">The unit that the file gives it, if any.</param>
    /// <param name="key">What the number is.</param>
    /// <param name="standardUnit">The standard's unit for it.</param>
    public static double Number(ReadOnlySpan<char> text, ReadOnlySpan<char> unit, string key, string standardUnit)
    {
        double number = Finite.Require(NumberText.Parse(text, key), key);
        unit = unit.Trim();
        if (unit.IsEmpty || unit.Equals(standardUnit, StringComparison.OrdinalIgnoreCase))
            return number;
        return unit.Equals(standardUnit.AsSpan(1), StringComparison.OrdinalIgnoreCase)
            ? number / (standardUnit.StartsWith("km**2", StringComparison.Ordinal) ? 1e6 : 1e3)
            : throw new CislunarException(UnknownUnit, $"{key} is in {Faults.Quote(unit)}. Give it in {standardUnit}.");
    }

    /// <param name="kind">OEM or OPM.</param>
    /// <param name="version">As the file gives it.</param>
    public static void RequireVersion(string kind, string version)
    {
        if (!NumberText.TryParse(version, out double number) || number is < 1 or >= 4)
            throw new CislunarException(UnsupportedVersion, $"The {kind} has version {Faults.Quote(version)}. Give version 1, 2 or 3.");
    }

    public static CislunarException OtherMessage(string kind) => kind.Equals("CDM", StringComparison.OrdinalIgnoreCase)
        ? new(UnsupportedMessageIsCdm, $"This is a message of type {Faults.Quote(kind)}, which holds a conjunction of two objects.")
        : new(UnsupportedMessage, $"This is a message of type {Faults.Quote(kind)}. Of the CCSDS messages, give an OEM, OPM or OCM.");

    public static void WarnOfManoeuvre(Import import, long line) =>
        import.Warn("Manoeuvre", "The message lists manoeuvres, which are not applied. A propagation will coast through them.", line);
}
