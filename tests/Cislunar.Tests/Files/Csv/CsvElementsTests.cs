using Cislunar.Ephemerides;
using Cislunar.Numerics;
using static Cislunar.Tests.Files.TrialFile;

namespace Cislunar.Tests.Files.Csv;

public sealed class CsvElementsTests
{
    private const string Angles = "inc_deg,raan_deg,aop_deg";

    /// <summary>A polar orbit of a = 8,000 km and e = 0.25, with its node along y, at a periapsis over the north pole.</summary>
    [Theory]
    [InlineData("", "SemiMajorAxis,Eccentricity,InclinationDegrees,AscendingNodeDegrees,ArgumentOfPeriapsisDegrees,TrueAnomalyDegrees",
        "8000,0.25,90,90,90,0")]
    [InlineData("", "a (m),e,i (°),RAAN (°),w (°),MA (rad)", "8e6,0.25,90,90,90,6.283185307179586")]
    [InlineData("# units: m\n", $"SMA,ECC,{Angles},ta_deg,ma_deg", "8e6,0.25,90,90,90,,0")]
    public void Keplerian_elements_give_their_state(string above, string headings, string cells)
    {
        using var file = new TrialFile($"{above}Epoch,Center,{headings}\n2027-03-01,Moon,{cells}\n");
        Expect.Near(new Vector6(0, 0, 6000, 0, -Math.Sqrt(Body.Moon.GM * 1.25 / 6000), 0), Assert.Single(file.Read()).Vector, 1e-11, 3e-15);
        Assert.Empty(file.Warnings);
    }

    [Theory]
    [InlineData("UnknownUnit", "Center,SMA,ECC,INC,RAAN,AOP,TA", "Moon,8000,0.25,1,1,1,0")]
    [InlineData("InvalidElements", $"Center,a,e,{Angles},ta_deg,ma_deg", "Moon,8000,0.25,90,90,90,40,40")]
    [InlineData("InvalidElements", $"Center,a,e,{Angles},ta_deg", "Moon,8000,1.25,90,90,90,0")]
    [InlineData("NotANumber", $"Center,a,e,{Angles},ta_deg", "Moon,8000,0.25,90,90,90")]
    [InlineData("MissingCenter", $"a,e,{Angles},ta_deg", "8000,0.25,90,90,90,0")]
    public void Nothing_is_guessed(string id, string headings, string cells) => Refused(id, 2, $"Epoch,{headings}\n2027-03-01,{cells}\n");
}
