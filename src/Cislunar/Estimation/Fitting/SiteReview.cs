using Cislunar.Ephemerides;

namespace Cislunar.Estimation;

/// <summary>Warns of rows that nobody could have observed. A wrong site or clock shows so before any orbit is known.</summary>
internal static class SiteReview
{
    /// <summary>In degrees. Refraction and the dip of the horizon from a summit show about this much more sky.</summary>
    private const double LowestElevation = -3;

    /// <summary>In km. No observatory stands higher.</summary>
    private const double HighestAltitude = 6;

    public static void Warn(Measurement[] rows, RunControl control)
    {
        // The Earth's centre, which is a site in the list of codes, has no horizon.
        foreach (var own in rows.GroupBy(row => row.Observation.Site).Where(own => own.Key.Position.Length > 1))
        {
            var site = own.Key;

            // The list's coarser parallax constants give such altitudes too.
            if (site is { Code: null, Altitude: > HighestAltitude })
                control.Warn("SiteTooHigh", Invariant($"{site} is {site.Altitude} km high. If that is metres, give it in km."));
            int hidden = own.Count(row => !IsVisible(row, row.Observer));
            if (hidden == 0)
                continue;
            var mirrored = new Site(-site.LongitudeDegrees, site.LatitudeDegrees, site.Altitude);
            bool isMirrored = 2 * hidden > own.Count() && own.All(row => IsVisible(row, new(mirrored, row.Observation.Epoch)));
            control.Warn(
                "RowsNotVisible",
                Invariant($"{hidden} of the {own.Count()} observations from {site} {(hidden == 1 ? "is" : "are")} below its horizon or ")
                + "in daylight. "
                + (isMirrored
                    ? Invariant($"None would be at longitude {double.Ieee754Remainder(mirrored.LongitudeDegrees, 360):0.####}; west is ")
                        + "negative. Check that, and that the times are UTC."
                    : "Check the site, that the times are UTC, and that the right ascensions are not in hours."));
        }
    }

    private static bool IsVisible(Measurement row, Observer observer) =>
        observer.HorizontalDegrees(observer.State.Position + row.Plane.Center).Elevation > LowestElevation
        && observer.HorizontalDegrees(observer.StateOf(Body.Sun).Position).Elevation < 0;
}
