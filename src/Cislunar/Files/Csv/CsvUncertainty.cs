using Cislunar.Frames;
using Cislunar.Numerics;
using Cislunar.Text;

namespace Cislunar.Files;

/// <summary>The columns that give a row its covariance: the whole matrix in one cell, or sigmas, or elements.</summary>
internal sealed class CsvUncertainty
{
    private readonly CsvHeading? whole;
    private readonly Action<string, string> warn;
    private CsvHeading?[] sigmas = new CsvHeading?[6], elements = new CsvHeading?[36];
    private CsvHeading[] parts;

    /// <summary>Sigmas and elements are taken only if they give all six variances. Otherwise they are left to be reviewed.</summary>
    public CsvUncertainty(CsvColumns columns, Action<string, string> warn)
    {
        (whole, this.warn) = (columns.Take(CsvField.Covariance), warn);
        static CsvField Shared(int i) => i < 3 ? CsvField.PositionSigma : CsvField.VelocitySigma;
        bool HasVariance(int i) => columns.Has(CsvField.Element, 7 * i) || columns.Has(CsvField.Sigma, i) || columns.Has(Shared(i));
        if (Enumerable.Range(0, 6).All(HasVariance))
        {
            elements = [.. elements.Select((_, part) => columns.Take(CsvField.Element, part))];
            sigmas = [.. sigmas.Select(
                (_, i) => elements[7 * i] is null ? columns.Take(CsvField.Sigma, i) ?? columns.Take(Shared(i)) : null)];
        }
        parts = Parts();
    }

    /// <summary>Takes the units of its columns from a row below the header.</summary>
    public void TakeUnits(string[] cells)
    {
        CsvHeading? WithUnit(CsvHeading? column)
        {
            if (column is null || cells.ElementAtOrDefault(column.Index) is not { } unit || !unit.Any(char.IsLetter))
                return column;
            var named = column with { Qualifier = string.Concat(unit.Replace('²', '2').Where(char.IsLetterOrDigit)).ToLowerInvariant() };
            return named.Unit is { } size && size == (column.Unit ?? size)
                ? named
                : throw new CislunarException(
                    UnknownUnit,
                    $"{Faults.Quote(unit)} does not fit the column {Faults.Quote(column.Text)}. Give it one unit, such as m, m/s or m2/s.");
        }
        (sigmas, elements) = ([.. sigmas.Select(WithUnit)], [.. elements.Select(WithUnit)]);
        parts = Parts();
    }

    /// <param name="row">The row.</param>
    /// <param name="units">Those of its components, which sigmas and elements share unless they name their own.</param>
    public Covariance? Of(CsvCells row, double[] units)
    {
        var given = row.Optional(whole) is null ? null : row.Matrix(whole!);
        if (given is not null && units.Any(unit => unit != 1))
            warn("CovarianceUnits", $"{Faults.Quote(whole!.Text)} is read in km and km/s, though the state has other units.");
        if (!Array.Exists(parts, part => row.Optional(part) is not null))
            return given;

        if (Array.Find(parts, part => part.Unit is null) is { } bare && parts.Any(part => part.Unit is { } own && !units.Contains(own)))
            warn("SigmaUnits", $"{Faults.Quote(bare.Text)} is read in the state's units, though other such columns have their own.");
        var built = Build(row, units);
        if (given is not null && Enumerable.Range(0, 6).Any(i => Math.Abs(built[i, i] - given[i, i]) > 1e-3 * given[i, i]))
            warn("CovarianceConflict", $"{Faults.Quote(whole!.Text)} is used, though {Faults.Quote(parts[0].Text)} etc. differ.");
        return given ?? built;
    }

    private CsvHeading[] Parts() => [.. sigmas.Concat(elements).OfType<CsvHeading>()];

    private Covariance Build(CsvCells row, double[] units)
    {
        double Value(CsvHeading column, double unit) => Finite.Require(row.Number(column), column.Text) * unit;
        var matrix = new double[6, 6];
        for (int part = 0; part < 36; part++)
        {
            var (i, j) = Math.DivRem(part, 6);
            if (i == j && sigmas[i] is { } column)
            {
                matrix[i, i] = Value(column, column.Unit ?? units[i]) is >= 0 and var sigma
                    ? sigma * sigma
                    : throw new CislunarException(InvalidCovariance, $"{column.Text} is negative. Give a sigma of zero or more.");
            }
            else if ((elements[part] ?? elements[6 * j + i]) is { } element)
            {
                matrix[i, j] = Value(element, element.Unit * element.Unit ?? units[i] * units[j]);
            }
        }
        return Covariance.AsGiven(matrix);
    }
}
