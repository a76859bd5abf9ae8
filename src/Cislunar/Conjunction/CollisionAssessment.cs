namespace Cislunar.Conjunctions;

/// <summary>Tests the assumptions of each method on one conjunction. Auto moves on where they fail, and a given method warns.</summary>
internal sealed class CollisionAssessment(Conjunction conjunction, CollisionOptions options, RunControl control)
{
    /// <summary>How far the planar value may be from the curved one, for Auto to take it, and for it to pass unremarked.</summary>
    private const double PlanarTaken = 0.003, PlanarTolerated = 0.1;

    /// <summary>Auto wants a wider margin than <see cref="Encounter.IsSlow"/> leaves, since the rate costs little more.</summary>
    private const double BriefEnough = 0.3;

    /// <summary>The rate counts entries. Above this value, and in a slow encounter, samples show whether pairs enter twice.</summary>
    private const double RepeatsLookedFor = 1e-3, RepeatsTolerated = 0.02;

    private const int RepeatSamples = 2048;

    private const string Grazing = "a part of a cloud hits a body";

    private readonly Encounter encounter = new(conjunction, options, control);

    public CollisionProbability Measure()
    {
        double? planar = encounter.Plane?.Probability(encounter.Radius);
        var result = options.Method switch
        {
            CollisionOptions.Planar => Planar(planar ?? throw encounter.NoPlane()),
            CollisionOptions.Rate => Rate(),
            CollisionOptions.MonteCarlo => Sampled(Count()),
            _ => Auto(planar),
        };
        if (result.StartsInsideProbability > 0.01 * result.Probability && result.StartsInsideProbability > 1e-12)
        {
            control.Warn(
                "StartsInside",
                Invariant($"{encounter} are already within the hard-body radius as the window opens, with a chance of ")
                + Invariant($"{result.StartsInsideProbability:G3}. The probability counts only later entries."));
        }
        return result with { PlanarProbability = planar, Options = options };
    }

    private CollisionProbability Planar(double planar)
    {
        if ((encounter.IsSlow ? Slow() : WhyCurved(planar, PlanarTolerated)) is { } doubt)
            control.Warn("PlanarNotValid", $"The planar formula does not hold for {encounter}: {doubt}.");
        return new(conjunction, encounter.Radius, CollisionOptions.Planar, planar);
    }

    private CollisionProbability Rate()
    {
        var sum = MixtureRate.Of(encounter, effort: 5, control);
        if (WhyNot(sum) is { } doubt)
            control.Warn("RateNotValid", $"The rate integral may be wrong for {encounter}: {doubt}.");
        return Rate(sum);
    }

    private CollisionProbability Auto(double? planar)
    {
        string? doubt = planar is null || encounter.Slowness > BriefEnough ? Slow() : WhyCurved(planar.Value, PlanarTaken);
        if (doubt is null && options.Window is not null && !encounter.IsWindowThePass)
            doubt = "the window is not just the one pass";
        if (doubt is null)
            return new(conjunction, encounter.Radius, CollisionOptions.Planar, planar!.Value) { Reason = "It is a brief, straight pass." };

        if (encounter.Primary.Whole is null || encounter.Secondary.Whole is null)
            return Sampled(Count()) with { Reason = $"Not Planar or Rate, since {Grazing}." };

        var sum = MixtureRate.Of(encounter, effort: 1, control.Part(0, 0.5));
        if (WhyNot(sum) is not { } failure)
            return Rate(sum) with { Reason = $"Not Planar, since {doubt}." };
        var count = Count();
        if (count.Hits > 0 || sum.Entries > count.Estimate().High)
            return Sampled(count) with { Reason = $"Not Planar or Rate, since {failure}." };

        // A rough value says more than a bound that may be many orders too high.
        control.Warn(
            "RoughRate",
            Invariant($"The rate of {encounter} is rough: {failure}. Samples show only that it is below {count.Estimate().High:G2}."));
        return Rate(sum) with { Reason = $"Not Planar, since {doubt}, and no samples collide." };
    }

    private string Slow() => conjunction.RelativeSpeed == 0
        ? "the objects have no relative velocity"
        : Invariant($"the encounter is slow: it lasts {encounter.Slowness:#,0.#} times as long as the orbit takes to turn a radian");

    /// <summary>Repeats the planar integral where the clouds overlap most, with the velocity that they have there.</summary>
    private string? WhyCurved(double planar, double allowed)
    {
        if (encounter.Primary.Whole is not { } first || encounter.Secondary.Whole is not { } second)
            return Grazing;
        var overlap = Overlap.AtBestTime(first, second, encounter.Window);
        if (!overlap.IsSettled || EncounterPlane.Of(overlap) is not { } plane)
            return planar == 0 && overlap.Sigmas > EntryTimes.Underflow ? null : "the clouds are curved";
        double curved = plane.Probability(encounter.Radius);
        if (Math.Abs(planar - curved) > allowed * curved)
            return Invariant($"the clouds are curved, which changes its {planar:G3} to about {curved:G3}");
        if (curved > 0 && overlap.VelocitySigma > Math.Sqrt(allowed) * overlap.Velocity.Length)
            return "the relative velocity is uncertain";
        return curved > 0 && MixtureRate.ErrorOfOne(first, second, overlap.Sigmas) > allowed ? "a cloud is no longer Gaussian" : null;
    }

    private string? WhyNot(MixtureRate.Sum sum)
    {
        if (!sum.IsSettled)
            return "the clouds are too bent for the sum of rates to settle";
        if (sum.Entries < RepeatsLookedFor || encounter is { IsSlow: false, IsWindowThePass: true })
            return null;
        var count = new CollisionSampler(encounter, options.Seed, control.Unwatched).Count(RepeatSamples);
        return count.Repeats > RepeatsTolerated * count.Hits
            ? Invariant($"the rate counts entries, and a pair that collides enters {1 + (double)count.Repeats / count.Hits:F2} times")
            : null;
    }

    private CollisionProbability Rate(MixtureRate.Sum sum) =>
        InWindow(CollisionOptions.Rate, Math.Min(sum.Entries, 1)) with
        {
            StartsInsideProbability = sum.StartsInside,
            ComponentCount = sum.Components,
        };

    private HitCount Count() => new CollisionSampler(encounter, options.Seed, control).Count(options.SampleCount);

    private CollisionProbability Sampled(HitCount count)
    {
        var (value, low, high) = count.Estimate();
        if (count.Hits == 0)
            control.Warn("NoHits", Invariant($"No samples of {encounter} collide. The probability is somewhere below {high:G2}."));
        return InWindow(CollisionOptions.MonteCarlo, count.Hits == 0 ? high : value) with
        {
            Low = low,
            High = high,
            StartsInsideProbability = (double)count.Inside / count.Pairs,
            SampleCount = options.SampleCount,
            PairCount = count.Pairs,
            HitCount = count.Hits,
            Seed = options.Seed,
        };
    }

    private CollisionProbability InWindow(string method, double probability) => new(conjunction, encounter.Radius, method, probability)
    {
        WindowStart = conjunction.Epoch.AddSeconds(encounter.Window.From),
        WindowEnd = conjunction.Epoch.AddSeconds(encounter.Window.To),
    };
}
