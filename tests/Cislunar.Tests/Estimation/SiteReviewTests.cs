using Cislunar.Estimation;
using Cislunar.Time;

namespace Cislunar.Tests.Estimation;

/// <summary>At 07:00 UTC on 1 January it is near midnight in Arizona, and right ascension 95° is on the meridian.</summary>
public class SiteReviewTests
{
    [Theory]
    [InlineData(-110.7, 2.5, "07:00", 95, null)]
    [InlineData(110.7, 2.5, "07:00", 95, "longitude -110.7;")]
    [InlineData(-110.7, 2.5, "07:00", 275, "not in hours")]
    [InlineData(-110.7, 2.5, "19:00", 275, "in daylight")]
    [InlineData(-110.7, 8, "07:00", 95, "metres")]
    public void Rows_that_nobody_could_have_seen_bring_a_warning(double east, double altitude, string time, double angle, string? words)
    {
        var warnings = Review(new(east, 32.4, altitude), time, angle);
        if (words is null)
            Assert.Empty(warnings);
        else
            Assert.Contains(words, Assert.Single(warnings));
    }

    [Fact]
    public void The_centre_of_the_Earth_sees_the_whole_sky() => Assert.Empty(Review(Site.FromParallax(0, 0, 0, "Centre"), "12:00", 95));

    private static List<string> Review(Site site, string time, double rightAscension)
    {
        List<string> warnings = [];
        SiteReview.Warn([new(new("Stage", Epoch.Parse($"2027-01-01T{time}"), rightAscension, 20, site))], new() { Warning = warnings.Add });
        return warnings;
    }
}
