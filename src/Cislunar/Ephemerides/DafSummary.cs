namespace Cislunar.Ephemerides;

/// <summary>Describes one segment of a kernel.</summary>
/// <param name="Number">Its place in the file, from 1.</param>
/// <param name="Start">TDB seconds past J2000.</param>
/// <param name="End">TDB seconds past J2000.</param>
/// <param name="Fields">For an SPK: target, centre, frame, type. For a PCK: frame class, base frame, type. Then the addresses.</param>
internal sealed record DafSummary(int Number, double Start, double End, int[] Fields)
{
    /// <summary>How far the span may reach past the segment's data through rounding, in seconds.</summary>
    public const double Slack = 1e-2;

    public int Type => Fields[^3];

    public int Frame => Fields[^4];

    public long FirstAddress => Fields[^2];

    public long LastAddress => Fields[^1];
}
