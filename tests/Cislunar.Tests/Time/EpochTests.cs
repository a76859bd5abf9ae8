using Cislunar.Time;
using CsCheck;

namespace Cislunar.Tests.Time;

public class EpochTests
{
    [Fact]
    public void Utc_converts_to_tdb_within_two_microseconds_of_erfa() => Assert.All(
        Repository.Reference("time.csv"), row => Assert.Equal(row["TdbSecondsPastJ2000"], Epoch.Parse(row.Text("Utc")).TdbSeconds, 2e-6));

    [Theory]
    [InlineData("2027-01-01T00:00:37 TAI")]
    [InlineData("2027-01-01T00:01:09.184 tt")]
    [InlineData("2027-01-01T00:00:18 GPS")]
    [InlineData("2027-001T00:00:00.000Z")]
    [InlineData("2027-001")]
    [InlineData("20270101T000000")]
    [InlineData(" 2027-01-01 00:00  UTC ")]
    [InlineData("2026-12-31T24:00:00")]
    [InlineData("2026-12-31T18:30:00-05:30")]
    [InlineData("JD 2461406.5")]
    [InlineData("mjd61406 UTC")]
    public void Every_spelling_names_the_same_instant(string text) => Assert.Equal(Epoch.Parse("2027-01-01T00:00:00"), Epoch.Parse(text));

    [Theory]
    [InlineData("2016-12-31T23:59:60.5 UTC")]
    [InlineData("1972-06-30T23:59:60 UTC")]
    [InlineData("1971-12-31T23:59:60.1 UTC")]
    [InlineData("1970-03-01T12:00:00.000001 UTC")]
    [InlineData("2017-01-01T00:00:00 UTC")]
    [InlineData("1600-02-29T01:02:03.123456789 TT")]
    public void An_epoch_prints_as_it_was_given(string text) => Assert.Equal(text, Epoch.Parse(text).ToString());

    [Fact]
    public void An_epoch_parses_back_in_every_scale_and_across_leap_seconds()
    {
        var nearLeap = Property.Uniform(-3, 3).Select(Epoch.Parse("2015-06-30T23:59:60").AddSeconds);
        Gen.Select(Gen.OneOf(Property.Epochs, nearLeap), Gen.Enum<TimeScale>(), (epoch, scale) => epoch.InScale(scale))
            .Holds(5000, epoch => Assert.Equal(epoch, Epoch.Parse(epoch.ToString())));
    }

    [Fact]
    public void A_leap_second_lasts_a_second() =>
        Assert.Equal(2, Epoch.Parse("2017-01-01T00:00:00").SecondsSince(Epoch.Parse("2016-12-31T23:59:59")), 2e-9);

    [Fact]
    public void A_julian_date_keeps_its_microseconds() =>
        Assert.Equal("2027-01-01T00:00:00.000000864 TDB", Epoch.Parse("JD 2461406.50000000001 TDB").ToString());

    [Fact]
    public void Rounding_for_a_table_carries_into_the_date() =>
        Assert.Equal("2027-01-01T00:00:00 UTC", $"{Epoch.Parse("2026-12-31T23:59:59.9996"):F3}");

    [Theory]
    [InlineData("")]
    [InlineData("03/04/2027")]
    [InlineData("2027-02-29")]
    [InlineData("2027-366")]
    [InlineData("2027-01-01T25:00:00")]
    [InlineData("2027-01-01T12:00:60")]
    [InlineData("2026-12-31T23:59:60")]
    [InlineData("2016-12-31T23:59:60 TT")]
    [InlineData("2027-01-01T00:00:00+01:00 TDB")]
    [InlineData("1950-01-01")]
    [InlineData("JD 1e20")]
    [InlineData("2461406.5")]
    public void Text_that_names_no_instant_is_refused(string text) => Expect.Fault("InvalidEpoch", () => Epoch.Parse(text));

    [Theory]
    [InlineData("01 Jan 2027 00:00:00.000", "2027-01-01T00:00:00 UTC")]
    [InlineData("1 Mar 2027 18:30:00.25 UTCG", "2027-03-01T18:30:00.25 UTC")]
    [InlineData("Thu Jun  1 12:00:00 2028", "2028-06-01T12:00:00 UTC")]
    [InlineData("Thu Jun 1 12:00:00 TDB 2028", "2028-06-01T12:00:00 TDB")]
    [InlineData("2027-MAR-01 00:01:09.1850 TDB", "2027-03-01T00:01:09.185 TDB")]
    [InlineData("2027 MAR 01 12:00 TT", "2027-03-01T12:00:00 TT")]
    [InlineData("Monday, March  1, 2027 6:30:00 PM", "2027-03-01T18:30:00 UTC")]
    [InlineData("25.03.2027 18:00:00,5", "2027-03-25T18:00:00.5 UTC")]
    [InlineData("MJD 61465,5", "2027-03-01T12:00:00 UTC")]
    public void A_date_with_one_reading_is_read(string text, string iso) => Assert.Equal(iso, Epoch.Parse(text).Text);

    [Fact]
    public void An_unknown_scale_is_named() =>
        Assert.Contains("UT1", Expect.Fault("UnknownTimeScale", () => Epoch.Parse("2027-01-01 UT1")).Message);

    [Theory]
    [InlineData("6.5d", 561_600)]
    [InlineData("-12h", -43_200)]
    [InlineData("90 m", 5400)]
    [InlineData("30S", 30)]
    [InlineData("27.3", 2_358_720)]
    [InlineData("3.01:00:00", 262_800)]
    public void A_duration_is_days_unless_it_says_otherwise(string text, double seconds) =>
        Assert.Equal(seconds, Durations.Parse(text).TotalSeconds);

    [Theory]
    [InlineData("1,500d")]
    [InlineData("5ms")]
    [InlineData("NaN")]
    [InlineData("1e300")]
    public void A_duration_that_is_unclear_is_refused(string text) => Expect.Fault("InvalidDuration", () => Durations.Parse(text));
}
