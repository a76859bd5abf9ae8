using System.Buffers;
using Cislunar.Ephemerides;
using Cislunar.Frames;

namespace Cislunar.Propagation;

/// <summary>Turns the manoeuvres of a propagation into burns, and checks that they can be flown.</summary>
internal static class BurnSchedule
{
    /// <summary>Burns closer than so many seconds are at one instant. One may start that long before the last has ended.</summary>
    private const double Instant = 2e-6;

    /// <summary>Burns closer than so many seconds may be one, in two time scales.</summary>
    private const double NearMiss = 120;

    /// <summary>The given burns and the state's own, in an order of their own. A given one replaces the state's at the same time.</summary>
    public static Burn[] Of(OrbitState state, PropagationOptions options, Body center, bool goesBack)
    {
        Burn Resolve(Maneuver maneuver) => new(maneuver, state.Epoch, center);

        // An output at the instant of an impulse already holds it.
        bool IsFlown(Burn burn) => burn is { Start: 0, Length: 0, Maneuver.Epoch: { } epoch }
            && state.Mark.Coast?.Path.Burns is OwnModel path && path.Maneuvers.Contains(burn.Maneuver.PinnedTo(epoch, center.Name));
        Burn[] given = [.. (options.Maneuvers ?? []).Select(Resolve).Where(burn => goesBack || !IsFlown(burn))];
        var own = OwnModel.Of(state).Maneuvers.Select(Resolve)
            .Where(burn => !given.Any(other => Math.Abs(other.Start - burn.Start ?? 1) < Instant));
        Burn[] burns = [.. given.Concat(own).OrderBy(burn => burn.Error.Key)];
        RequireApart(burns.Where(burn => burn.Start is not null).Select(burn => (burn, burn.Start!.Value)));
        if (burns.Zip(burns.Skip(1)).FirstOrDefault(pair => pair.First.Error.Key == pair.Second.Error.Key).First is { } twice)
            throw new CislunarException(OverlappingBurns, $"There are two burns {twice.Maneuver.When}. Move one, or join them.");
        return burns;
    }

    /// <summary>Checks the burns against the timelines, once the nominal state has flown them.</summary>
    public static void Check(PropagationPlan plan, RunControl control)
    {
        foreach (var timeline in plan.Timelines.Where(timeline => timeline.Apsides.Count > 0))
            RequireApart(timeline.Burns.Zip(timeline.Nominal!.Ignitions));
        Burn[] unflown = [.. plan.Burns.Where(burn => !plan.Timelines.Any(timeline => timeline.Burns.Contains(burn)))];
        if (unflown.FirstOrDefault(burn => burn.Start is null) is { } waiting)
        {
            throw new CislunarException(
                IrreversibleBurn,
                $"The burn {waiting.Maneuver.When} waits for an event, so it cannot be undone going back. Give its Epoch.");
        }

        WarnOfSlips(plan, control);

        // A propagated state keeps the burns behind it, so that it can be taken back through them.
        bool IsHistory(Burn burn) => plan.Start.ElapsedDays is not null && (burn.Start < 0) != (plan.Timelines[0].End < 0)
            && OwnModel.Of(plan.Start).Maneuvers.Contains(burn.Maneuver);
        if (unflown.Where(burn => !IsHistory(burn)).ToArray() is [var first, .. var others])
        {
            string more = others.Length > 0 ? Invariant($" That leaves {others.Length + 1} burns unflown in all.") : "";
            control.Warn(
                "BurnOutsideSpan",
                first.Start == 0
                    ? $"{plan.Start.Name} is taken to be just before the burn {first.Maneuver.When}, so going back does not undo it.{more}"
                    : $"The burn {first.Maneuver.When} lies outside the span of {plan.Start.Name}, and is not flown.{more}");
        }
    }

    private static void WarnOfSlips(PropagationPlan plan, RunControl control)
    {
        var own = plan.Burns.ToLookup(burn => OwnModel.Of(plan.Start).Maneuvers.Contains(burn.Maneuver));
        bool HasTwin(Burn given) => own[true].Any(burn => Math.Abs(given.Start - burn.Start ?? NearMiss) < NearMiss);
        if (own[false].FirstOrDefault(HasTwin) is { } twin)
        {
            control.Warning?.Invoke(
                $"The burn {twin.Maneuver.When} is within two minutes of one that {plan.Start.Name} carries, and both are flown. "
                + "To replace that one, give its very epoch.");
        }
        foreach (var timeline in plan.Timelines.Where(timeline => timeline.End > 0))
        {
            var burns = timeline.Burns.Zip(timeline.Nominal!.Ignitions, (burn, start) => (burn.Maneuver, End: start + burn.Length));
            if (burns.FirstOrDefault(one => one.Maneuver.Duration.TotalDays >= 1 && one.End > timeline.End).Maneuver is { } slow)
            {
                control.Warn(
                    "BurnOutlastsSpan",
                    Invariant($"The burn {slow.When} lasts {slow.Duration.TotalDays:0.###} days, so only a part of it is in the span."));
            }
        }
    }

    private static void RequireApart(IEnumerable<(Burn Burn, double Start)> burns)
    {
        (Burn Burn, double Start)[] ordered = [.. burns.OrderBy(one => one.Start)];
        foreach (var (earlier, later) in ordered.Zip(ordered.Skip(1)))
        {
            if (later.Start - earlier.Start < Math.Max(earlier.Burn.Length - Instant, Instant))
            {
                throw new CislunarException(
                    OverlappingBurns,
                    Invariant($"The burn {later.Burn.Maneuver.When} starts {later.Start - earlier.Start:0.###} s into the burn ")
                    + Invariant($"{earlier.Burn.Maneuver.When}, which lasts {earlier.Burn.Length} s. Move one, or join them."));
            }
        }
    }
}
