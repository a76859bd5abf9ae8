using Cislunar.Frames;
using Cislunar.Numerics;
using Cislunar.Time;

namespace Cislunar.Files;

/// <summary>What a row says of its state, in km and km/s. Null where it is silent.</summary>
internal sealed record CsvReading(string? Name, Epoch? Epoch, string? Center, string? Frame, Vector6? Vector)
{
    public static double[] Kilometres { get; } = [1, 1, 1, 1, 1, 1];

    /// <summary>In the state's frame.</summary>
    public Covariance? Covariance { get; init; }

    /// <summary>The km or km/s in the unit that each component was read in.</summary>
    public double[] Units { get; init; } = Kilometres;

    /// <summary>Whether the time was a day and no more.</summary>
    public bool LacksClock { get; init; }

    /// <summary>Whether the centre is the table's own word, and not the caller's.</summary>
    public bool NamesCenter { get; init; }
}
