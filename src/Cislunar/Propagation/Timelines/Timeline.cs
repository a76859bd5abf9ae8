using Cislunar.Time;

namespace Cislunar.Propagation;

/// <summary>One direction of a propagation: coasting arcs with an action between each and the next, and the times to report at.</summary>
/// <remarks>Times are seconds from the start, and run away from zero in either direction.</remarks>
internal sealed class Timeline
{
    /// <param name="start">The epoch of the initial states.</param>
    /// <param name="outputs">They fix the direction and the end.</param>
    /// <param name="actions">Those outside the span are left out.</param>
    public Timeline(Epoch start, OutputTimes outputs, IEnumerable<IScheduledAction> actions)
    {
        (Outputs, End) = (outputs, outputs.End.SecondsSince(start));

        // The initial states are before an action at their instant, and an output is after one. So going back, neither end has any.
        Arcs =
        [
            .. from action in End < 0 ? actions.Reverse() : actions
               let time = action.Epoch.SecondsSince(start)
               where End < 0 ? End < time && time < 0 : 0 <= time && time <= End
               orderby Math.Abs(time)
               select new Arc(time, action),
            new(End, null),
        ];
    }

    public OutputTimes Outputs { get; }

    public double End { get; }

    /// <summary>In the order in which they are met. Only the last has no action.</summary>
    public IReadOnlyList<Arc> Arcs { get; }
}

/// <summary>A coast from the end of the arc before, and what is done at its own end. No step crosses that end.</summary>
internal readonly record struct Arc(double End, IAction? Action);
