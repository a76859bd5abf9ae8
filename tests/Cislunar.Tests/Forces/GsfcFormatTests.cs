using Cislunar.Ephemerides;
using Cislunar.Forces;
using Cislunar.Tests.Files;

namespace Cislunar.Tests.Forces;

public sealed class GsfcFormatTests
{
    [Fact]
    public void The_header_is_in_SI_units_and_the_rows_are_normalized()
    {
        using var packed = new TrialFile(Packed.Gzip(File.ReadAllBytes(TrialFile.SamplePath("moon.sha"))));
        var field = Load(TrialFile.SamplePath("moon.sha"));
        Assert.Equal((4902.8, 1738, -9e-5, 3.5e-5), (field.GM, field.Radius, field[2, 0].C, field[2, 2].C));
        Assert.Equal(field.Coefficients, Load(packed.Path).Coefficients);
    }

    [Fact]
    public void Goddard_s_own_file_is_read()
    {
        var field = Load(Repository.RealFile("gravity-sha/sha.grgm1200b_sigma_truncated_5x5"));
        Assert.Equal((5, 7.5683209135304897e-10), (field.Degree, field[2, 2].S));
    }

    private static GravityField Load(string path) => GravityFiles.Load(Body.Moon, path, null, RunControl.Default);
}
