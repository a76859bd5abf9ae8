using Cislunar.Ephemerides;
using Cislunar.Forces;
using Cislunar.Frames;
using Cislunar.Numerics;
using Cislunar.Time;

namespace Cislunar.Estimation;

/// <summary>Finds an orbit with no guess: it starts from the most promising tracklet, and links the others, nearest first.</summary>
/// <param name="tracklets">In order of time.</param>
/// <param name="forces">With a sunlight that lanes can scale.</param>
/// <param name="control">Threads and cancellation.</param>
internal sealed class OrbitSearch(Tracklet[] tracklets, ForceModel forces, RunControl control)
{
    /// <summary>The most tracklets to start from, and the misses in a row after which no gap longer than the arc is tried.</summary>
    private const int MostSeeds = 6, MostMisses = 3;

    /// <summary>Over a longer gap some orbit would pass through anything, by way of the Moon.</summary>
    private const double LongestGap = 366 * Durations.SecondsPerDay;

    /// <summary>The steps after which the search ends, which take about a minute of one core.</summary>
    private const long MostWork = 2_000_000;

    private long spent;

    /// <summary>The linkage with the most rows. Null if no tracklet has any orbit.</summary>
    /// <param name="guess">It is tried first, if there is one.</param>
    public Linkage? Find(OrbitState? guess)
    {
        var guided = guess is null ? null : From(guess.Convert(Body.Earth.Name, ReferenceFrame.Icrf.Name));
        if (IsEnough(guided))
            return guided;
        var found = FindBetter(guided);
        if (guess is not null && IsEnough(found))
            control.Warn("GuessNotUsed", "The initial state leads to no orbit through the observations, and a search has found one.");
        return found;
    }

    private Linkage? FindBetter(Linkage? best)
    {
        int tried = 0;
        foreach (var seed in tracklets.OrderByDescending(SeedScore))
        {
            // An overdetermined orbit would only be found again from one of its own tracklets.
            if (best is { IsOverdetermined: true } && best.Tracklets.Contains(seed))
                continue;
            var partner = seed.Seconds > 0
                ? seed
                : tracklets.Where(other => other.Time != seed.Time).MinBy(other => Math.Abs(other.Time - seed.Time));
            if (partner is null)
                continue;
            var found = Grow(seed, [.. new[] { seed, partner }.Distinct()], InitialOrbits.Through(seed.Rows[0], partner.Rows[^1]));
            bool areTwo = best is { IsOverdetermined: true } && found is { IsOverdetermined: true }
                && !best.Tracklets.Intersect(found.Tracklets).Any();
            best = found?.RowCount > (best?.RowCount ?? 0) ? found : best;
            if (IsEnough(best) || areTwo || ++tried == MostSeeds || spent > MostWork)
                break;
        }
        return best;
    }

    private Linkage? From(OrbitState guess)
    {
        var seed = tracklets.MinBy(tracklet => Math.Abs(tracklet.Time - guess.Epoch.TdbSeconds))!;
        var model = SearchModels.At(guess.Epoch, forces, MostWork, control.Cancellation).Fine;
        Vector6 state = default;
        bool arrives = model.Propagate([new(guess.Vector, 0)], [seed.Rows[0].Observation.Epoch], (_, lanes) => state = lanes[0])[0];
        return arrives ? Grow(seed, [seed], [state]) : null;
    }

    /// <summary>Whether it has all the tracklets, or is overdetermined with so many rows that no other could have more.</summary>
    private bool IsEnough(Linkage? linkage) => linkage?.Tracklets.Length == tracklets.Length
        || (linkage is { IsOverdetermined: true } && 5 * linkage.RowCount >= 4 * tracklets.Sum(tracklet => tracklet.Rows.Length));

    /// <summary>A long night fixes an orbit best, and a short gap to another night is the easiest to cross.</summary>
    private double SeedScore(Tracklet seed)
    {
        const double Night = 0.4 * Durations.SecondsPerDay;
        var near = tracklets.ToLookup(other => Math.Abs(other.Time - seed.Time) < Night);
        double gap = near[false].Select(other => Math.Abs(other.Time - seed.Time)).DefaultIfEmpty(Night).Min();
        double span = near[true].Max(other => other.Rows[^1].Time) - near[true].Min(other => other.Rows[0].Time);
        return (span + 1) * Math.Sqrt(seed.Seconds + 1) * Math.Min(seed.Rows.Length, 4) / (gap * gap);
    }

    private Linkage? Grow(Tracklet seed, Tracklet[] first, IEnumerable<Vector6> starts)
    {
        var models = SearchModels.At(seed.Rows[0].Observation.Epoch, forces, MostWork - spent, control.Cancellation);
        var linkage = Linkage.Start(models, first, starts, control.Unwatched);

        // A tracklet that would not link is tried once more, when the orbit has grown and the others are done.
        Dictionary<Tracklet, (int Linked, int Tries)> failed = [];
        for (int misses = 0; linkage is not null && !models.IsSpent;)
        {
            var (from, to) = linkage.Span;
            double Gap(Tracklet tracklet) => Math.Max(from - tracklet.Time, tracklet.Time - to);
            double widest = misses < MostMisses ? LongestGap : linkage.IsOverdetermined ? to - from : double.NegativeInfinity;
            Tracklet[] open = [.. tracklets.Except(linkage.Tracklets).Where(one => Gap(one) <= widest).OrderBy(Gap)];
            Tracklet[] fresh = [.. open.Where(one => !failed.ContainsKey(one))];
            if ((fresh.FirstOrDefault() ?? Array.Find(open, one => failed[one].Linked < linkage.Tracklets.Length && failed[one].Tries < 2))
                is not { } next)
            {
                break;
            }

            // An overdetermined arc doubles at each step. Probes aim at the first of a batch, so that is the furthest.
            Tracklet[] batch = linkage.IsOverdetermined ? [.. fresh.Where(one => Gap(one) <= (to - from) / 2).Reverse()] : [];
            var grown = (batch.Length > 1 ? linkage.Extend(batch, control.Unwatched) : null) ?? linkage.Extend([next], control.Unwatched);
            if (grown is null)
                failed[next] = (linkage.Tracklets.Length, failed.GetValueOrDefault(next).Tries + 1);
            (linkage, misses) = (grown ?? linkage, grown is null ? misses + 1 : 0);
            control.Progress?.Invoke((double)linkage.Tracklets.Length / tracklets.Length);
        }
        spent += models.Work;
        return linkage;
    }
}
