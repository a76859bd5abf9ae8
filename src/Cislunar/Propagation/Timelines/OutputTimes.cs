using Cislunar.Time;

namespace Cislunar.Propagation;

/// <summary>The output times of a propagation in one direction, in the order in which it reaches them.</summary>
/// <remarks>No time comes twice.</remarks>
/// <param name="End">Where the integration stops, at or past the last output.</param>
/// <param name="Count">The number of outputs.</param>
/// <param name="EpochAt">Gives an output's epoch, so that a long grid takes no memory.</param>
internal sealed record OutputTimes(Epoch End, int Count, Func<int, Epoch> EpochAt)
{
    private const int DefaultSteps = 100;

    public Epoch Last => EpochAt(Count - 1);

    /// <summary>One list, or two where output epochs lie on both sides of the start.</summary>
    public static OutputTimes[] Plan(Epoch start, TimeSpan? ownDuration, PropagationOptions options)
    {
        if (options is { Duration: not null, Until: not null })
            throw new CislunarException(InvalidOutputTimesWithTwoEnds, "Both a duration and an end are given.");
        if (new object?[] { options.Steps, options.Interval, options.At }.Count(choice => choice is not null) > 1)
            throw new CislunarException(InvalidOutputTimesWithTwoGrids, "The output times are given in two ways.");

        var end = options.Duration is { } duration ? start.Add(duration) : options.Until;
        if (options.At is not null)
            return Listed(start, end, options.At);
        end ??= ownDuration is { } own
            ? start.Add(own)
            : throw new CislunarException(NoDuration, "The state has no duration of its own, and no span is given.");
        return options.Interval is { } interval
            ? [Spaced(start, end.Value, interval)]
            : [Divided(start, end.Value, options.Steps ?? DefaultSteps)];
    }

    private static OutputTimes Divided(Epoch start, Epoch end, int steps)
    {
        if (steps < 1)
            throw Invalid(Invariant($"{steps} steps give no outputs. Ask for 1 or more"));
        RequireCount(steps + 1.0);
        var span = end.NanosecondsSince(start);
        int parts = (int)Int128.Clamp(Int128.Abs(span), 1, steps);
        return new(end, span == 0 ? 1 : parts + 1, i => start.AddNanoseconds(span * i / parts));
    }

    private static OutputTimes Spaced(Epoch start, Epoch end, TimeSpan interval)
    {
        if (interval == TimeSpan.Zero)
            throw Invalid("The interval between outputs is zero. Give a longer one");
        Int128 span = end.NanosecondsSince(start), length = Int128.Abs(interval.Ticks) * 100;

        // A span given in UTC is not a whole number of TDB seconds. An output that close to the end is the end.
        var slack = Int128.Min(length / 100, 10_000_000);
        var steps = span == 0 ? 0 : Int128.Max(1, (Int128.Abs(span) - slack + length - 1) / length);
        RequireCount((double)steps + 1);
        return new(end, (int)steps + 1, i => start.AddNanoseconds(i == steps ? span : Int128.Sign(span) * length * i));
    }

    private static OutputTimes[] Listed(Epoch start, Epoch? end, IReadOnlyList<Epoch> epochs)
    {
        if (epochs.Count == 0)
            throw Invalid("The list of output epochs is empty. Give at least one");
        RequireCount(epochs.Count);
        epochs = [.. epochs.Distinct()];
        Epoch[] before =
            [.. epochs.Where(epoch => epoch < start).OrderDescending()], after = [.. epochs.Where(epoch => epoch > start).Order()];
        var atStart = epochs.Where(epoch => epoch == start);
        bool forward = before.Length == 0;
        Epoch[][] sides = [[.. atStart, .. forward ? after : before], forward ? [] : after];
        foreach (var last in sides.Where(side => side.Length > 0).Select(side => side[^1]))
        {
            if (end is { } stop && ((last < start && last < stop) || (last > start && last > stop)))
            {
                bool runsOn = last.IsAtEnd(stop) && stop != start && (last > start) == (stop > start);
                end = runsOn ? last : throw new CislunarException(
                    InvalidOutputTimesOutsideSpan, $"The output at {last} lies outside the span from {start} to {stop}.");
            }
        }
        return [.. sides.Where(side => side.Length > 0).Select(side => new OutputTimes(end ?? side[^1], side.Length, i => side[i]))];
    }

    private static void RequireCount(double outputs) => Limits.Require(outputs, Limits.OutputTimes, "output times", "Ask for fewer.");

    private static CislunarException Invalid(string causeAndWayOut) => new(InvalidOutputTimes, causeAndWayOut + ".");
}
