using Cislunar.Ephemerides;

namespace Cislunar.Tests.Ephemerides;

public class NaifNamesTests
{
    [Theory]
    [InlineData("EARTH", 399)]
    [InlineData(" Earth-Moon  barycentre ", 3)]
    [InlineData("SOLAR_SYSTEM_BARYCENTER", 0)]
    [InlineData("mars", 499)]
    [InlineData("Mars Barycenter", 4)]
    [InlineData("VG2", -32)]
    [InlineData("-123456789", -123456789)]
    [InlineData("Vulcan", null)]
    [InlineData("", null)]
    public void Names_and_numbers_are_read_as_people_write_them(string text, int? id) => Assert.Equal(id, NaifNames.Find(text));

    [Fact]
    public void Every_name_that_is_shown_reads_back() =>
        Assert.All(Enumerable.Range(-1200, 2400), id => Assert.Equal(id, NaifNames.Find(NaifNames.NameOf(id))));
}
