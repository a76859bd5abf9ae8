using System.Text;
using Cislunar.Frames;
using Cislunar.Propagation;

namespace Cislunar.Files;

/// <summary>Writes a column for each property of a state, so that Import-Csv gives objects that the cmdlets take.</summary>
internal static class CsvWriter
{
    /// <summary>An empty cell is null.</summary>
    private static readonly (string Name, Func<OrbitState, string?> Cell)[] Columns =
    [
        ("Name", state => CsvText.ToCell(state.Name)),
        ("Epoch", state => state.Epoch.ToString()),
        ("Center", state => CsvText.ToCell(state.Center)),
        ("Frame", state => CsvText.ToCell(state.Frame)),
        ("X", state => Number(state.X)),
        ("Y", state => Number(state.Y)),
        ("Z", state => Number(state.Z)),
        ("VX", state => Number(state.VX)),
        ("VY", state => Number(state.VY)),
        ("VZ", state => Number(state.VZ)),
        ("Covariance", state => state.Covariance is { } matrix ? $"\"{matrix}\"" : null),
        ("Duration", state => state.Duration?.ToString()),
        ("ElapsedDays", state => Number(state.ElapsedDays)),
        ("PotentialOffset", state => Number(state.PotentialOffset)),
    ];

    public static void Write(TextWriter text, OrbitState[] states, RunControl control)
    {
        var segments = states.GroupBy(state => state.Name, state => state.Mark.Segment ?? state.Mark.Coast);
        if (states.Any(state => state.Mark.Coast is null && OwnModel.Of(state).Maneuvers.Any(burn => burn.Epoch >= state.Epoch)))
            control.Warning?.Invoke("The burns that the states have ahead of them are left out of this file.");
        if (segments.Any(path => path.OfType<object>().Distinct().Count() > 1))
            control.Warning?.Invoke("CSV has no segments, so interpolation in this file may cross a manoeuvre. An OEM keeps them.");

        // Excel takes a file without a byte-order mark for the local code page.
        if (!states.All(state => Ascii.IsValid(state.Name + state.Center + state.Frame)))
            text.Write('\uFEFF');
        var columns = Array.FindAll(Columns, column => states.Any(state => column.Cell(state) is not null));
        text.WriteLine(string.Join(',', columns.Select(column => column.Name)));
        foreach (var state in states)
        {
            control.Cancellation.ThrowIfCancellationRequested();
            text.WriteLine(string.Join(',', columns.Select(column => column.Cell(state))));
        }
    }

    private static string? Number(double? value) => value is null ? null : Invariant($"{value}");
}
