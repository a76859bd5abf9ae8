using Cislunar.Time;

namespace Cislunar.Files;

/// <summary>Which states to take from a file, and what the file does not say.</summary>
public sealed record ImportOptions
{
    /// <summary>The epochs to interpolate at, or null for the file's own states.</summary>
    public IReadOnlyList<Epoch>? At { get; init => field = ValueList.Of(value); }

    /// <summary>One object: a NAIF name or number in a kernel, or else its name in the file.</summary>
    public string? Target { get; init; }

    /// <summary>The centre wanted from a kernel, or that of a CSV table which names none.</summary>
    public string? Center { get; init; }

    /// <summary>The axes of a CSV table which names none. By default they are Icrf.</summary>
    public string? Frame { get; init; }

    /// <summary>The time scale of a CSV table which names none. By default it is UTC.</summary>
    public TimeScale? TimeScale { get; init; }

    /// <summary>The epoch from which a table's elapsed times count, if it names none.</summary>
    public Epoch? StartEpoch { get; init; }
}
