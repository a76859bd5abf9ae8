using Cislunar.Frames;

namespace Cislunar.Files;

/// <summary>One row: the cells of a line, or the values of a piped object.</summary>
internal abstract class CsvCells
{
    /// <summary>Empty where there is none.</summary>
    public abstract string Text(int index);

    /// <param name="index">The column.</param>
    /// <param name="name">What an error calls it.</param>
    public abstract double Number(int index, string name);

    public double Number(CsvHeading column) => Number(column.Index, column.Text);

    public abstract Covariance Matrix(CsvHeading column);

    /// <returns>Null for no column or a blank cell.</returns>
    public virtual string? Optional(CsvHeading? column) => column is not null && Text(column.Index) is [_, ..] text ? text : null;
}
