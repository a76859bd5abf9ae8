using Cislunar.Ephemerides;
using Cislunar.Forces;
using Cislunar.Numerics;

namespace Cislunar.Tests.Forces;

public class ShadowTests
{
    [Theory]
    [InlineData(1, 2, 3.5)]
    [InlineData(1, 2, 2.4)]
    [InlineData(1, 2, 0.9)]
    [InlineData(1, 250, 250.3)]
    [InlineData(1, 0.5, 0.2)]
    [InlineData(1, 0.5, 0.8)]
    [InlineData(1, 1, 0)]
    public void The_visible_share_is_the_area_of_the_Sun_that_is_not_covered(double sun, double body, double separation)
    {
        const int Strips = 100_000;
        double hidden = 0;
        for (int i = 0; i < Strips; i++)
        {
            double y = Math.Min(sun, body) * (i + 0.5) / Strips;
            double ofSun = Math.Sqrt(sun * sun - y * y), ofBody = Math.Sqrt(body * body - y * y);
            hidden += Math.Max(0, Math.Min(ofSun, separation + ofBody) - Math.Max(-ofSun, separation - ofBody));
        }
        double expected = 1 - 2 * hidden * Math.Min(sun, body) / Strips / (Math.PI * sun * sun);
        Assert.Equal(expected, new Shadow(sun, body, separation).VisibleShare, 3e-8);
    }

    [Fact]
    public void The_cones_give_the_same_share_as_the_discs_by_day_and_in_every_kind_of_eclipse()
    {
        var sun = new Vector3d(-1.5e8, 0, 0);
        var cones = new ShadowCones(Body.Moon, default, new(sun, default));
        var random = new Random(3);
        int partial = 0;
        for (int i = 0; i < 20_000; i++)
        {
            double behind = Math.Pow(10, 1 + 5 * random.NextDouble()) * (i % 4 == 0 ? -1 : 1);
            var place = new Vector3d(behind, Body.Moon.Radius + 0.012 * behind * (random.NextDouble() - 0.5), 0);
            if (place.Length <= Body.Moon.Radius)
                continue;
            double share = Shadow.Of(Body.Moon, -place, sun - place).VisibleShare;
            Assert.Equal(share, Lanes.Sum(cones.VisibleShare<Scalar>(place)), 1e-9);
            partial += share is > 0 and < 1 ? 1 : 0;
        }
        Assert.InRange(partial, 1000, 19_000);
    }
}
