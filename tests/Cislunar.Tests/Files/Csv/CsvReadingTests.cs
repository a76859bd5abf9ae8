using Cislunar.Files;
using Cislunar.Time;
using static Cislunar.Tests.Files.TrialFile;

namespace Cislunar.Tests.Files.Csv;

public sealed class CsvReadingTests
{
    private const string Header = "Epoch,X,Y,Z,VX,VY,VZ\n", Values = "7000.5,-20,0,0,1.25,0.5\n";
    private static readonly ImportOptions AboutEarth = new() { Center = "earth" };

    [Theory]
    [InlineData("EPOCH;x;y;z;vx;vy;vz\n2027-03-25 18:00;7000,5;-20;0;0;1,250;0,5")]
    [InlineData("Epoch;X;Y;Z;VX;VY;VZ;\n25.03.2027 18:00;7.000,5;−20;0;0;1,25;5,0E-01;")]
    [InlineData("time\tx (m)\ty (m)\tz (m)\tvx_km_s\tvy [m/s]\tVZ (km s-1)\n2027/3/25 18:00\t7000500\t-2e4\t0\t0\t1250\t0.5")]
    [InlineData("sep=,\nA 5\" title: x, y, z\n,,,\n" + Header + ",,,,,,\n\n3/25/2027 6:00:00 PM,\"7,000.5\",-20,0,0,1.25,0.5\n# end\n")]
    [InlineData(Header + "TAI,m,m,m,km/s,km/s,km/s\n25 Mar 2027 18:00:37.000,7000500,-20000,0,0,1.25,0.5")]
    [InlineData("Date (yyyy-mm-dd),Time,x_sigma,Pos X,Pos Y,Pos Z,X_DOT,Y_DOT,Z_DOT\n2027-03-25,18:00,9," + Values)]
    [InlineData("Date,JD,X,Y,Z,VX,VY,VZ\n2027-03-25,2461490.25," + Values)]
    [InlineData("Epoch (TAI),X,Y,Z,VX,VY,VZ\n2027-03-25T18:00:37," + Values)]
    [InlineData("TimeScale," + Header + "GPS,2027-084T18:00:18," + Values)]
    [InlineData("\"Epoch\",\"X\",\"Y\",\"Z\",\"VX\",\"VY\",\"VZ\"\n"
        + "\"2027-03-25T18:00:00 UTC\",\"7000,5\",\"-20\",\"0\",\"0\",\"1,25\",\"0,5\"")]
    public void Tables_as_people_save_them_give_the_same_state(string text) =>
        Assert.Equal(States(Header + "2027-03-25T18:00:00," + Values, AboutEarth), States(text, AboutEarth));

    [Theory]
    [InlineData("25. 3. 2027 18:00")]
    [InlineData("25.3.2027. 18:00")]
    [InlineData("2027. 03. 25. 18:00")]
    [InlineData("2027年3月25日 18:00")]
    [InlineData("2027-03-25 6:00 p.m.")]
    public void A_date_with_one_reading_is_read_in_any_country_s_form(string date) =>
        Assert.Equal(Epoch.Parse("2027-03-25T18:00"), States($"{Header}{date},{Values}", AboutEarth)[0].Epoch);

    [Theory]
    [InlineData(null, 1)]
    [InlineData("Ecliptic", 0)]
    public void Rows_cut_from_Horizons_warn_until_their_frame_is_given(string? frame, int warnings)
    {
        using var file = new TrialFile("JDTDB, Calendar Date (TDB), X, Y, Z, VX, VY, VZ,\n2461490.25, A.D. 2027-Mar-25 18:00:00," + Values);
        Assert.Equal(7000.5, file.Read(new() { Center = "Earth", Frame = frame })[0].X);
        Assert.Equal(warnings, file.Warnings.Count);
    }

    [Fact]
    public void Options_supply_what_the_table_does_not_say()
    {
        var state = States(Header + "2027-03-25," + Values, new() { Center = "Moon", Frame = "TOD", TimeScale = TimeScale.Tdb })[0];
        Assert.Equal(("Moon", "TOD", "2027-03-25T00:00:00 TDB", 7000.5), (state.Center, state.Frame, state.Epoch.Text, state.X));
        Refused("MissingCenter", 2, Header + "2027-03-25," + Values);
    }

    [Theory]
    [InlineData("AmbiguousDate", 2, Header + "03/04/2027," + Values)]
    [InlineData("AmbiguousDate", 2, Header + "3. 4. 2027," + Values)]
    [InlineData("AmbiguousDate", 2, Header + "25/03/27 18:00," + Values)]
    [InlineData("InvalidEpoch", 2, Header + "2461100," + Values)]
    [InlineData("AmbiguousNumber", 2, Header + "2027-03-25,\"7,000\",0,0,0,1,0\n")]
    [InlineData("AmbiguousNumber", 2, "Epoch;X;Y;Z;VX;VY;VZ\n2027-03-25;7.000;0;0;0;1,5;0\n")]
    [InlineData("NotANumber", 4, "Title\n" + Header + "\n2027-03-25,#REF!,0,0,0,1,0\n")]
    [InlineData("InvalidTable", 2, Header + "2027-03-25,7000,5,-20,0,0,1,25,0,5\n")]
    [InlineData("InvalidTable", 2, Header + "2027-03-25,7000.5,-20")]
    [InlineData("InvalidTable", 2, "Name," + Header + "5\" a,2027-03-25," + Values + "5\" a,2027-03-26," + Values)]
    [InlineData("InvalidEpoch", 2, "Date,Time,X,Y,Z,VX,VY,VZ\n2027-03-25,0.75," + Values)]
    [InlineData("UnknownTimeScale", 2, "Date,Time (CET),X,Y,Z,VX,VY,VZ\n2027-03-25,18:00," + Values)]
    [InlineData("UnknownUnit", 1, "Epoch,X (mm),Y,Z,VX,VY,VZ\n")]
    [InlineData("UnknownUnit", 1, "Epoch,x_ft,Y,Z,VX,VY,VZ\n")]
    [InlineData("UnknownUnit", 1, "Epoch,X,Y,Z,vx_km,VY,VZ\n")]
    [InlineData("FrameInHeading", 1, "Epoch,x_ecef,y_ecef,z_ecef,vx_ecef,vy_ecef,vz_ecef\n")]
    [InlineData("FrameInHeading", 1, "Epoch,X,Y,Z,VX EME2000 (km/s),VY,VZ\n")]
    [InlineData("FrameInHeading", 1, "Epoch,x_km_itrf93,Y,Z,VX,VY,VZ\n")]
    [InlineData("MissingColumn", 1, "Epoch,x_sigma,Y,Z,VX,VY,VZ\n")]
    [InlineData("MissingColumn", 1, "Epoch,X,Y,Z\n2027-03-25,1,2,3\n")]
    [InlineData("DuplicateColumn", 1, "x (m)," + Header)]
    [InlineData("UnknownUnit", 1, "Epoch,X (ft),Y,Z,VX,VY,VZ\n")]
    [InlineData("UnknownUnit", 2, "Epoch,X (m),Y (m),Z (m),VX,VY,VZ\n2027-03-25," + Values)]
    [InlineData("UnknownTimeScale", 1, "Epoch (UT1),X,Y,Z,VX,VY,VZ\n")]
    public void Nothing_is_guessed(string id, int line, string text) => Refused(id, line, text, AboutEarth);
}
