using System.Globalization;

namespace Cislunar.Tests;

/// <summary>One row of a table in tests/reference.</summary>
internal sealed class ReferenceRow(Dictionary<string, string> cells)
{
    public double this[string column] => double.Parse(cells[column], CultureInfo.InvariantCulture);

    public string Text(string column) => cells[column];
}
