using Cislunar.Frames;

namespace Cislunar.Files;

/// <summary>One row: the cells of a line, or the values of a piped object.</summary>
internal abstract class CsvCells
{
    /// <summary>Empty where there is none.</summary>
    public abstract string Text(int index);

    public abstract double Number(CsvHeading column);

    public abstract Covariance Matrix(CsvHeading column);

    /// <returns>Null for no column or a blank cell.</returns>
    public virtual string? Optional(CsvHeading? column) => column is not null && Text(column.Index) is [_, ..] text ? text : null;
}
