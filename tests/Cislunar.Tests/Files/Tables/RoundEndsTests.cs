using System.Xml;
using Cislunar.Files;
using Cislunar.Numerics;
using Cislunar.Tests.Files.Spk;
using Cislunar.Time;
using static Cislunar.Tests.Files.TrialFile;

namespace Cislunar.Tests.Files.Tables;

public sealed class RoundEndsTests
{
    private static readonly Epoch Start = Epoch.Parse("2027-03-01T00:00:00 TDB");

    [Theory]
    [InlineData(60, -0.0034)]
    [InlineData(60, 180.0034)]
    [InlineData(-60, -180.0034)]
    [InlineData(1, 3.0034)]
    public void A_table_is_carried_over_the_gain_of_TDB_on_UTC(double step, double time) =>
        Expect.Near(Circle(time), States(Table(step), At(time)).Single().Vector, 1e-10, 1e-7);

    [Theory]
    [InlineData(-0.005)]
    [InlineData(180.005)]
    public void It_goes_no_further(double time) => Refused("OutsideEphemeris", null, Table(60), At(time));

    [Fact]
    public void A_kernel_is_carried_too()
    {
        using var kernel = new SampleKernel(SampleSegment.AtRest(7, 0, 100));
        Assert.Equal([7, 7], kernel.Read(at: [-0.003, 100.000000025]).Select(state => state.X));
        Expect.Fault("OutsideEphemeris", () => kernel.At(100.005));
    }

    private static ImportOptions At(double time) => new() { Center = "Earth", At = [Start.AddSeconds(time)] };

    private static Vector6 Circle(double time)
    {
        var (sin, cos) = Math.SinCos(1e-3 * time);
        return new(7000 * cos, 7000 * sin, 0, -7 * sin, 7 * cos, 0);
    }

    private static string Table(double step) => "Epoch,X,Y,Z,VX,VY,VZ\n" + string.Concat(Enumerable.Range(0, 4).Select(
        i => $"{Start.AddSeconds(i * step)},{string.Join(',', Circle(i * step).ToArray().Select(XmlConvert.ToString))}\n"));
}
