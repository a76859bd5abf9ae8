using System.Globalization;
using Cislunar.Frames;
using Cislunar.Numerics;
using Cislunar.Time;

namespace Cislunar.Tests;

/// <summary>One row of a table in tests/reference.</summary>
internal sealed class ReferenceRow(Dictionary<string, string> cells)
{
    public double this[string column] => double.Parse(cells[column], CultureInfo.InvariantCulture);

    public Epoch Epoch => Epoch.Parse(Text("Epoch"));

    /// <summary>The state in the columns X to VZ, with its duration if the table has one.</summary>
    public OrbitState State => new(cells.GetValueOrDefault("Name", "Reference"), Epoch, Text("Center"), "Icrf", Vector(""))
    {
        Duration = cells.ContainsKey("DurationDays") ? Durations.FromDays(this["DurationDays"]) : null,
    };

    public Vector6 End => Vector("End");

    public string Text(string column) => cells[column];

    public Vector6 Vector(string prefix) =>
        new(this[prefix + "X"], this[prefix + "Y"], this[prefix + "Z"], this[prefix + "VX"], this[prefix + "VY"], this[prefix + "VZ"]);
}
