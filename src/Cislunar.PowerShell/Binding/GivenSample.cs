using Cislunar.Files;
using Cislunar.Frames;
using Cislunar.Text;
using Cislunar.Time;

namespace Cislunar.PowerShell;

/// <summary>The value of -InitialSample: its numbers, and what its rows say of where and when they hold.</summary>
internal sealed class GivenSample
{
    private static readonly string[] Columns = ["X", "Y", "Z", "VX", "VY", "VZ"];

    /// <summary>Each different thing that the rows say, with the first row that says it.</summary>
    private readonly (int Row, Place Place)[] places = [];

    /// <param name="value">A matrix, a list of rows, or objects with X to VZ.</param>
    /// <param name="piped">Reads such objects.</param>
    public GivenSample(object value, PipedRows piped)
    {
        bool IsObject(PropertyBag row) => row.Find("X") is not null || piped.IsCartesian(row);
        PropertyBag Read(object? item)
        {
            var row = new PropertyBag(item, "Each row needs X, Y, Z, VX, VY and VZ.");
            return Values.Unwrap(item) is OrbitState ? row : piped.Read(row);
        }

        if (Values.Unwrap(value) is Array { Rank: > 1 } || !IsObject(new(Values.Items(value).FirstOrDefault())))
        {
            Rows = Matrices.Read(value);
            return;
        }
        PropertyBag[] rows = [.. Values.Items(value).Select(Read)];
        Rows = Matrices.Fill(rows.Length, 6, (row, column) => rows[row].Get(Columns[column]));
        places = [.. rows.Select(PlaceOf).Index().DistinctBy(row => row.Item)];
    }

    public double[,] Rows { get; }

    /// <summary>Refuses, and does not convert, since one table serves all the states of a report or a cluster run.</summary>
    public void RequireFits(OrbitState state)
    {
        static bool Differs(string? named, string own) => named is not null && !named.Equals(own, StringComparison.OrdinalIgnoreCase);
        string convert = $"Pipe the rows through Convert-OrbitState -Center {state.Center} -Frame {state.Frame}, or convert the state.";
        foreach (var (index, (epoch, center, frame)) in places)
        {
            string row = Invariant($"Row {index + 1} of -InitialSample");
            if (epoch is { } other && !other.Matches(state.Epoch))
            {
                throw new CislunarException(
                    SampleEpochMismatch,
                    $"{row} is at {other}, and {state.Name} at {state.Epoch}. Bring the rows there with Invoke-Propagation -At.");
            }
            if (Differs(center, state.Center))
            {
                throw new CislunarException(
                    SampleCenterMismatch, $"{row} is about {Faults.Quote(center!)}, and {state.Name} about {state.Center}. {convert}");
            }
            if (Differs(frame, state.Frame))
            {
                throw new CislunarException(
                    SampleFrameMismatch, $"{row} is in {Faults.Quote(frame!)}, and {state.Name} in {state.Frame}. {convert}");
            }
        }
    }

    private static Place PlaceOf(PropertyBag row)
    {
        Epoch? epoch = row.Find("Epoch") is { } time ? Values.Epoch(time) : null;
        string? center = row.OptionalText("Center") is { } body ? Spellings.Center(body.Trim()) : null;
        string? frame = row.OptionalText("Frame") is { } axes ? Spellings.Frame(axes.Trim()) : null;

        // A row with an epoch and a centre is a whole state, and every cmdlet reads one without a frame as ICRF.
        return new(epoch, center, frame ?? (epoch is null || center is null ? null : ReferenceFrame.Icrf.Name));
    }

    /// <summary>Null where a row is silent, and so follows the state.</summary>
    private readonly record struct Place(Epoch? Epoch, string? Center, string? Frame);
}
