using Cislunar.Time;
using MathNet.Numerics.Distributions;

namespace Cislunar.Estimation;

/// <summary>Refuses a fit that may be the wrong orbit, and warns of what a user should know before trusting any other.</summary>
/// <param name="name">What the object is called.</param>
/// <param name="rows">All of them, in order of time.</param>
internal sealed class FitReview(string name, Measurement[] rows)
{
    /// <summary>Three rows fit exactly, and so cannot show that they are wrong.</summary>
    private const int FewestRows = 4;

    /// <summary>A fit is refused if its sigmas pass this share of <see cref="ArcModel.Scales"/>.</summary>
    private const double LargestSigma = 0.05;

    /// <summary>More than this share of the rows are not outliers.</summary>
    private const double MostRejected = 0.25;

    /// <summary>Another orbit fits as well if its χ² is within this of the best, which is odds of 1 in 1,000.</summary>
    private const double RivalMargin = 14;

    /// <summary>Sigmas that must be raised by the first factor bring a warning, and by the second an error.</summary>
    private const double PoorInflation = 2.5, HopelessInflation = 100;

    /// <summary>A residual past this, in arcseconds, is no error of measurement.</summary>
    private const double GrossResidual = 60;

    private const int MostListed = 8;

    private const string Causes = "They may show another object, or follow a manoeuvre or too long a gap, or have a wrong clock or site.";

    private string HoursHint => rows.All(row => row.Observation.RightAscensionDegrees < 24)
        ? " Every right ascension is under 24°. If they are hours, name their column RA_hours."
        : "";

    public void RequireRows()
    {
        if (rows.Length < FewestRows || rows[0].Time == rows[^1].Time)
            throw TooShort(Invariant($"it takes {FewestRows} observations or more, at different times"));
    }

    /// <summary>A few rows that will not link may be outliers, unless the rest are too few to judge them or they lie far outside.</summary>
    public Linkage RequireLinked(Linkage? linkage)
    {
        Measurement[] unlinked = [.. rows.Except(linkage?.Rows ?? [])];
        if (linkage is null || (unlinked.Length > 0 && !linkage.IsOverdetermined && (linkage.Visits < 2 || unlinked.Length > 1)))
        {
            var others = rows.Except(unlinked).Select(row => row.Observation.Name);
            throw linkage is null ? NotLinked("through them")
                : unlinked.IntersectBy(others, row => row.Observation.Name).Any() ? NotLinked($"to link the rest with {Nights(unlinked)}")
                : SeveralObjects(unlinked);
        }
        var (from, to) = linkage.Span;
        double reach = Math.Max(to - from, 30 * Durations.SecondsPerDay);
        bool liesOutside = unlinked.Any(row => row.Time < from - reach || row.Time > to + reach);
        return AreMany(unlinked) || liesOutside ? throw SeveralObjects(unlinked) : linkage;
    }

    /// <summary>For a linkage whose orbits all hit a body before some row.</summary>
    public CislunarException Unreached(Linkage linkage) => rows.Except(linkage.Rows).ToArray() is [_, ..] unlinked
        ? SeveralObjects(unlinked)
        : NotConverged("the orbit that fits hits a body among the observations");

    public CislunarException NotConverged(string cause, ErrorId? id = null) =>
        new(id ?? FitDidNotConverge, $"The fit of {name}, {Extent()}, does not converge: {cause}.{HoursHint}");

    /// <param name="fits">From each orbit of the linkage, the best first.</param>
    /// <param name="covariance">That of the best.</param>
    /// <param name="linkage">What the search found.</param>
    public void RequireReliable(BatchFit[] fits, FitCovariance covariance, Linkage linkage)
    {
        var (fit, inflation) = (fits[0], fits[0].Inflation);
        RequireOneObject([.. fit.Residuals]);
        if (fit.Used.Count() < FewestRows)
            throw TooShort(Invariant($"fewer than {FewestRows} of them agree"));
        if (inflation > HopelessInflation)
        {
            throw NotConverged(
                Invariant($"its residuals stay {inflation:0} times their sigmas. The forces lack something, or the sigmas are too small"),
                NeedsSunlight(fit) ? FitDidNotConvergeWithoutSunlight : FitDidNotConverge);
        }
        RequireDetermined(fit, covariance);

        // With so little to spare, a poor fit is more likely the wrong number of revolutions than poor rows.
        if (!linkage.IsOverdetermined && inflation > PoorInflation * linkage.Noise)
            throw NotLinked("through them within their errors");
        var root = fit.Information;
        bool IsRival(BatchFit other) => other.Used.Count() == fit.Used.Count() && root.Distance(other.Orbit - fit.Orbit) > 5 * inflation
            && other.Solution.Cost < fit.Solution.Cost + RivalMargin * inflation * inflation;
        if (Array.Find(fits, IsRival) is { } rival)
        {
            var (apart, faster) = rival.Orbit.State - fit.Orbit.State;
            throw TooShort(Invariant($"two orbits fit it alike, {apart.Length:N0} km and {1000 * faster.Length:N0} m/s apart"));
        }
        if (!fit.Solution.HasConverged)
            throw NotConverged("its steps stop short of a minimum. The arc may be too long for the forces, so fit a part of it");
    }

    public void Warn(OrbitFit result, BatchFit fit, Linkage linkage, RunControl control)
    {
        if (!linkage.IsOverdetermined)
        {
            control.Warn(
                "ArcUnchecked",
                $"The arc of {name}, {Extent()}, has few rows to spare, so a wrong clock or a wrong link could hardly show in its "
                + "residuals. Three nights or more can check an orbit.");
        }
        if (result.RejectedCount > 0)
        {
            Measurement[] lost =
            [
                .. rows.Index().GroupBy(row => row.Item.Night).Where(night => night.Count() > 1 && !night.Any(row => fit.IsUsed(row.Index)))
                    .SelectMany(night => night.Select(row => row.Item)),
            ];
            string verb = result.RejectedCount == 1 ? "is" : "are";
            control.Warn(
                "RowsRejected",
                Invariant($"{result.RejectedCount} of the {rows.Length} observations of {name} {verb} rejected: ")
                + $"{Listed(result.Residuals.Where(row => row.IsRejected))}."
                + (lost is [] ? "" : $" Whole nights are among them: {Nights(lost)}. {Causes}"));
        }
        WarnOfScatter(result, fit, control);
    }

    private static string Listed<T>(IEnumerable<T> items) => items.ToArray() is var all && all.Length > MostListed
        ? Invariant($"{string.Join("; ", all.Take(MostListed))}; and {all.Length - MostListed} more")
        : string.Join("; ", all);

    private static string Nights(IEnumerable<Measurement> some) => Listed(some.CountBy(row => (row.Observation.Name, row.Night))
        .Select(night => Invariant($"{night.Value} of {night.Key.Name} from {night.Key.Night.Site} ")
            + Invariant($"on the local evening of {night.Key.Night.Evening:O}")));

    /// <summary>Whether the area-to-mass is held, and freeing it would remove most of χ².</summary>
    private static bool NeedsSunlight(BatchFit fit) => fit.Problem.Prior is null && fit.FreeAreaToMass is ( > 0 and var value, var sigma)
        && Math.Pow((value - fit.Orbit.AreaToMass) / sigma, 2) > fit.Solution.Cost / 2;

    private void WarnOfScatter(OrbitFit result, BatchFit fit, RunControl control)
    {
        var (chiSquared, freedom) = fit.NightMeans();
        if (result.Inflation > PoorInflation)
        {
            control.Warn(
                NeedsSunlight(fit) ? "PoorFit.Sunlight" : "PoorFit",
                Invariant($"The residuals of {name}, {result.RmsArcseconds:0.##}″ rms, are {result.Inflation:0.#} times what their ")
                + "weights allow. The covariance is raised to match, but may still be too small. "
                + (NeedsSunlight(fit) ? "Another area-to-mass would explain them." : "Suspect a manoeuvre, or a clock, site or sigma."));
        }
        else if (!fit.WeighsNights && freedom >= 1 && ChiSquared.CDF(freedom, chiSquared / Math.Pow(result.Inflation, 2)) > 0.999)
        {
            control.Warn(
                "NightsShareErrors",
                Invariant($"The nights of {name} are off as wholes by {Math.Sqrt(chiSquared / freedom):0.#} times what the sigmas allow. ")
                + "Their rows share errors, which do not average down, so the covariance is too small.");
        }
    }

    /// <summary>Outliers are few, and gross ones are neither all the rows of a designation nor runs of rows on several nights.</summary>
    private void RequireOneObject(ObservationResidual[] residuals)
    {
        Measurement[] rejected = [.. rows.Where((_, index) => residuals[index].IsRejected)];
        Measurement[] gross = [.. rows.Where((_, index) => residuals[index] is { IsRejected: true, LengthArcseconds: > GrossResidual })];
        var others = rows.Except(gross).Select(row => row.Observation.Name).ToHashSet();
        if (AreMany(rejected))
            throw SeveralObjects(rejected);
        if (gross.CountBy(row => row.Observation.Name).Any(named => named.Value > 1 && !others.Contains(named.Key))
            || gross.CountBy(row => row.Night).Count(night => night.Value > 2) > 1)
        {
            throw SeveralObjects(gross);
        }
    }

    private void RequireDetermined(BatchFit fit, FitCovariance covariance)
    {
        var ((position, velocity), scales) = (covariance.Sigmas, fit.Problem.Model.Scales(fit.Orbit));
        if (!(position < LargestSigma * scales[0] && velocity < LargestSigma * scales[3]))
        {
            throw TooShort(position < scales[0] && velocity < scales[3]
                ? Invariant($"its position is uncertain by {position:N0} km, and its velocity by {1000 * velocity:N0} m/s")
                : "orbits of quite different range and speed fit it alike");
        }
    }

    private bool AreMany(Measurement[] unlinked) => unlinked.Length > Math.Max(1, MostRejected * rows.Length);

    private CislunarException TooShort(string cause) => new(
        ArcTooShort, $"The arc of {name}, {Extent()}, is too short to fix an orbit: {cause}. Add rows from another night or site.");

    private CislunarException SeveralObjects(Measurement[] unlinked) => new(
        SeveralObjectsObserved,
        Invariant($"No one orbit fits all {rows.Length} observations, so they may be of two objects. These {unlinked.Length} lie off ")
        + $"the orbit of the rest: {Nights(unlinked)}. {Causes}{HoursHint}");

    private CislunarException NotLinked(string through) => NotConverged(
        $"no orbit was found {through}. The rows may be of two objects, or lie across a manoeuvre or too long a gap, or have far "
        + "larger errors than their sigmas",
        FitDidNotConvergeInSearch);

    private string Extent()
    {
        double seconds = rows[^1].Time - rows[0].Time;
        var (span, unit) = seconds switch
        {
            < 7200 => (seconds / 60, "minutes"),
            < 2 * Durations.SecondsPerDay => (seconds / 3600, "hours"),
            _ => (seconds / Durations.SecondsPerDay, "days"),
        };
        return Invariant($"{rows.Length} observation{(rows.Length == 1 ? "" : "s")} in {span:0.#} {unit}");
    }
}
