using Cislunar.Frames;
using Cislunar.Numerics;
using Cislunar.Text;

namespace Cislunar.Files;

/// <summary>The cells of a line of a file.</summary>
internal sealed class CsvLine : CsvCells
{
    private readonly string[] cells;
    private readonly int width;
    private readonly CsvNumbers numbers;

    public CsvLine(string[] cells, int width, CsvNumbers numbers)
    {
        (this.cells, this.width, this.numbers) = (cells, width, numbers);
        if (cells.Skip(width).Any(cell => cell.Length > 0))
            throw WrongWidth("Put quotes around a cell that holds the separator, such as a number with a decimal comma");
    }

    public override string Text(int index) => index < cells.Length ? cells[index] : "";

    /// <summary>Fails unless the row reaches the columns, and lets them settle the decimal mark before any is read.</summary>
    public void Prepare(CsvHeading[] components)
    {
        foreach (var column in components)
            numbers.Learn(column.Index < cells.Length ? cells[column.Index] : throw Short());
    }

    public override double Number(int index, string name)
    {
        numbers.Learn(Text(index));
        return numbers.Parse(Text(index), name);
    }

    public override Covariance Matrix(CsvHeading column)
    {
        string[] values = Text(column.Index).Split([' ', ';'], StringSplitOptions.RemoveEmptyEntries);
        if (values.Length != 36)
            throw new CislunarException(InvalidCovariance, Invariant($"The covariance has {values.Length} values. Give 36, row by row."));
        var matrix = new double[6, 6];
        for (int i = 0; i < 36; i++)
            matrix[i / 6, i % 6] = Finite.Require(NumberText.ParseEitherMark(values[i], "A covariance element"), "A covariance element");
        return Covariance.AsGiven(matrix);
    }

    private CislunarException Short() => WrongWidth("Remove it if it is no state, or check for truncation");

    private CislunarException WrongWidth(string wayOut) =>
        new(InvalidTable, Invariant($"The row has {cells.Length} cells, and the header has {width}. {wayOut}."));
}
