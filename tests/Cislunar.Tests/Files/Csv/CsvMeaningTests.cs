using Cislunar.Files;
using Cislunar.Frames;
using Cislunar.Time;
using static Cislunar.Tests.Files.TrialFile;

namespace Cislunar.Tests.Files.Csv;

/// <summary>Whatever a table says of its states is used, or named in a warning or an error.</summary>
public sealed class CsvMeaningTests
{
    private const string Six = "X,Y,Z,VX,VY,VZ", Km = "2000,300,400,-0.25,1.5,0.75", Metres = "2000000,300000,400000,-250,1500,750";
    private const string Spaced = "2000 300 400 -0.25 1.5 0.75", Evening = "2027-03-01T18:30:00";
    private const string Plain = $"Epoch,{Six}\n{Evening},{Km}\n";
    private static readonly ImportOptions AboutMoon = new() { Center = "Moon" };

    [Theory]
    [InlineData($"# frame: ECLIPJ2000\n# units: m, m/s\n# time scale: TDB\n# centre: Moon\nEpoch,{Six}\n{Evening},{Metres}")]
    [InlineData($"# frame=ECLIPJ2000 units=m center=301 TIME_SYSTEM=TDB\nEpoch,{Six}\n{Evening},{Metres}")]
    [InlineData($"# frame: J2000 ecliptic\nEpoch (TDB),Center,{Six}\n{Evening},Moon,{Km}")]
    [InlineData($"% Frame: Ecliptic, Origin: Moon (301); Time: TDB\nEpoch,{Six}\n{Evening},{Km}")]
    [InlineData($"Frame,ECLIPJ2000,,\nCentral body:,Moon,,\nEpoch (TDB),{Six}\n# -,m,m,m,m/s,m/s,m/s\n{Evening},{Metres}")]
    [InlineData($"Epoch,time_sys,Center,coord_frame,units,{Six}\n{Evening},TDB,Moon,ECLIPJ2000,m,{Metres}")]
    [InlineData($"Epoch,tz,Center,axes,pos_units,vel_units,{Six}\n{Evening},TDB,Moon,Ecliptic,km,m/s,2000,300,400,-250,1500,750")]
    [InlineData("S.TDBGregorian   S.LunaMJ2000Ec.X   S.LunaMJ2000Ec.Y   S.LunaMJ2000Ec.Z   S.LunaMJ2000Ec.VX   S.LunaMJ2000Ec.VY   "
        + $"S.LunaMJ2000Ec.VZ\n01 Mar 2027 18:30:00.000   {Spaced}")]
    public void A_frame_centre_unit_and_time_scale_are_used_wherever_they_are_said(string text)
    {
        var expected = States($"Epoch,Center,Frame,{Six}\n{Evening} TDB,Moon,Ecliptic,{Km}")[0];
        var state = Quietly(text, new()).Single();
        Assert.Equal((expected.Epoch.Text, "Moon", "Icrf"), (state.Epoch.Text, state.Center, state.Frame));
        Expect.Near(expected.Vector, state.Vector, 1e-12, 1e-15);
    }

    [Theory]
    [InlineData("", "Date,Clock", "2027-03-01,18:30:00")]
    [InlineData("", "Date,TimeOfDay", "2027-03-01 00:00:00,6:30 PM")]
    [InlineData("", "Date,UTC", "2027-03-01,18:30:00")]
    [InlineData("", "Year,Month,Day,TAI", "2027,3,1,18:30:37")]
    [InlineData("", "Epoch,Hour", "2027-03-01,18.5")]
    [InlineData("", "Epoch,Hour", "2027-03-01,18:30")]
    [InlineData("", "Epoch,Time", $"{Evening},18:30")]
    [InlineData("", "Year,Month,Day,Hour,Minute,Second", "2027,3,1,18,30,0")]
    [InlineData("", "Date,HH,MM,SS", "2027-03-01,18,30,00")]
    [InlineData("", "year,doy,sod", "2027,60,66600")]
    [InlineData("", "MJD,seconds_of_day", "61465,66600")]
    [InlineData("", "unix_time", "1803925800")]
    [InlineData("# start: 2027-03-01T18:00:00 UTC\n", "elapsed_s", "1800")]
    [InlineData("# Epoch (TAI) = 01 Mar 2027 18:00:37\n", "Time (min)", "30")]
    [InlineData("# t0: 2027-03-01T12:30:00\n", "ElapsedDays", "0.25")]
    [InlineData("# t0: 2016-12-31T16:06:01\n", "ElapsedDays", "3712.1")]
    [InlineData("# t0: 2027-03-01T18:00:00\n# units: h, km, km/s\n", "t", "0.5")]
    [InlineData("", "start_time,Sat.ElapsedSecs", "2027-03-01,66600")]
    public void A_time_is_put_together_from_its_parts(string above, string headings, string cells)
    {
        string six = headings.Contains("Sat.") ? "Sat.X,Sat.Y,Sat.Z,Sat.VX,Sat.VY,Sat.VZ" : Six;
        Assert.Equal(Epoch.Parse(Evening), Quietly($"{above}{headings},{six}\n{cells},{Km}", AboutMoon).Single().Epoch);
    }

    [Theory]
    [InlineData("ET", "857131200.000000001", "2027-03-01T00:00:00.000000001 TDB")]
    [InlineData("Sat.UTCModJulian", "31465.5", "2027-03-01T00:00:00 UTC")]
    [InlineData("Sat.TTModJulian", "31465.75", "2027-03-01T06:00:00 TT")]
    [InlineData("Sat.A1ModJulian", "21545", "2000-01-01T11:59:59.9656183 TAI")]
    public void A_count_has_its_own_origin_and_scale(string heading, string cell, string epoch)
    {
        var state = Quietly($"{heading} Sat.X Sat.Y Sat.Z Sat.VX Sat.VY Sat.VZ\n{cell} {Spaced}", AboutMoon).Single();
        Assert.Equal(epoch, state.Epoch.Text);
    }

    [Fact]
    public void An_elapsed_time_asks_for_its_start()
    {
        const string Text = $"elapsed_s,{Six}\n1800,{Km}";
        Refused("MissingStart", 2, Text, AboutMoon);
        Assert.Equal($"{Evening} UTC", States(Text, AboutMoon with { StartEpoch = Epoch.Parse("2027-03-01T18:00") })[0].Epoch.Text);
    }

    [Theory]
    [InlineData($"# Epoch X Y Z VX VY VZ\n{Evening} {Spaced}")]
    [InlineData($"# Epoch X Y Z VX VY VZ\n{Evening},{Km}")]
    [InlineData($"# x, y, z, vx, vy, vz at each epoch\n# columns: epoch, x, y, z, vx, vy, vz\n2027-03-01 18:30:00 {Spaced}")]
    [InlineData($"# x, y, z in km; vx, vy, vz in km/s\n{Plain}")]
    [InlineData($"Date Time x [km] y [km] z [km] vx [km/s] vy [km/s] vz [km/s]\n1 Mar 2027 18:30 {Spaced}")]
    [InlineData($"Time (UTCG)  x (km)  y (km)  z (km)  vx (km/sec)  vy (km/sec)  vz (km/sec)\n-----  -----\n"
        + $"1 Mar 2027 18:30:00.000 {Spaced}")]
    [InlineData($"Epoch,probe_x_km,probe_y_km,probe_z_km,probe_vx_km_s,probe_vy_km_s,probe_vz_km_s\n{Evening},{Km}")]
    [InlineData($"sat_epoch,sat_pos_x,sat_pos_y,sat_pos_z,sat_vel_x,sat_vel_y,sat_vel_z,sun_x\n{Evening},{Km},1e8")]
    [InlineData($"Epoch,x_j2000,y_j2000,z_j2000,vx_j2000,vy_j2000,vz_j2000\n{Evening},{Km}")]
    [InlineData($"# Created: 2026-12-01 12:00 UTC\n# Earth-Moon transfer, fixed step, a 10 m boom\nEpoch,{Six},mass,remark,id\n"
        + $"{Evening},{Km},25,burn near the Earth,1")]
    public void Other_layouts_give_the_same_state_and_no_warning(string text)
    {
        OrbitState expected = States(Plain, AboutMoon)[0], state = Quietly(text, AboutMoon).Single();
        Assert.Equal((expected.Epoch, expected.Frame, expected.Vector), (state.Epoch, state.Frame, state.Vector));
    }

    [Theory]
    [InlineData($"sat_id,Epoch,{Six}\nA,{Evening},{Km}\nB,{Evening},1,2,3,4,5,6")]
    [InlineData($"OBJECT_ID,Epoch,{Six}\nA,{Evening},{Km}\nB,{Evening},1,2,3,4,5,6")]
    [InlineData($"Epoch,{Six}\n# object: A\n{Evening},{Km}\n# object: B\n{Evening},1,2,3,4,5,6")]
    [InlineData($"A.UTCGregorian A.X A.Y A.Z A.VX A.VY A.VZ B.X B.Y B.Z B.VX B.VY B.VZ\n01 Mar 2027 18:30:00 {Spaced} 1 2 3 4 5 6")]
    public void Objects_are_told_apart(string text) =>
        Assert.Equal([("A", 2000.0), ("B", 1.0)], Quietly(text, AboutMoon).Select(state => (state.Name, state.X)));

    [Theory]
    [InlineData("sigma_x,sigma_y,sigma_z,sigma_vx,sigma_vy,sigma_vz", "1,2,3,0.5,0.5,0.25", 0)]
    [InlineData("sx,sy,sz,svx,svy,svz", "1,2,3,0.5,0.5,0.25", 0)]
    [InlineData("x_std (m),y_std (m),z_std (m),vx_std (km/s),vy_std_km_s,vz_std_km_s", "1000,2000,3000,0.5,0.5,0.25", 0)]
    [InlineData("CX_X,CY_X,CY_Y,CZ_Z,CX_DOT_X_DOT,CY_DOT_Y_DOT,CZ_DOT_Z_DOT", "1,0.5,4,9,0.25,0.25,0.0625", 0.5)]
    [InlineData("c11,c12,c22,c33,c44,c55,c66", "1,0.5,4,9,0.25,0.25,0.0625", 0.5)]
    [InlineData("var_x,cov_xy [km^2],var_y,var_z,var_vx,var_vy,var_vz", "1,0.5,4,9,0.25,0.25,0.0625", 0.5)]
    public void Sigmas_and_elements_become_the_covariance(string headings, string cells, double xy)
    {
        var matrix = Quietly($"Epoch,{Six},{headings}\n{Evening},{Km},{cells}", AboutMoon).Single().Covariance!;
        Assert.Equal(
            [1, 4, 9, 0.25, 0.25, 0.0625, xy, xy], [.. Enumerable.Range(0, 6).Select(i => matrix[i, i]), matrix[0, 1], matrix[1, 0]]);
    }

    [Theory]
    [InlineData("PositionSigma,VelocitySigma\n,km,km,km,km/s,km/s,km/s,m,mm/s", "3,2")]
    [InlineData("var_x,sig_y,sig_z,sigma_vel (cm/s)\n,km,km,km,km/s,km/s,km/s,m^2,m,km,-", "9,3,0.003,0.2")]
    public void Sigmas_take_their_own_units_from_a_row_of_units(string headings, string cells)
    {
        var matrix = Quietly($"Epoch,{Six},{headings}\n{Evening},{Km},{cells}", AboutMoon).Single().Covariance!;
        Assert.All(Enumerable.Range(0, 6), i => Assert.Equal(1, matrix[i, i] / (i < 3 ? 9e-6 : 4e-12), 1e-14));
    }

    [Fact]
    public void Sigmas_share_the_state_s_units_and_may_be_in_local_axes()
    {
        var matrix = Quietly(
            $"# units: m\nEpoch,{Six},cov_frame,sig_x,sig_y,sig_z,sigma_vel\n{Evening},0,2e6,0,0,0,1600,RTN,1e3,2e3,3e3,1",
            AboutMoon).Single().Covariance!;
        Assert.Equal([9, 1, 4, 1e-6], [matrix[0, 0], matrix[1, 1], matrix[2, 2], matrix[3, 3]], (a, b) => Math.Abs(a / b - 1) < 1e-15);
    }

    [Theory]
    [InlineData("'sigma_x', 'sigma_y'", $"Epoch,{Six},sigma_x,sigma_y\n{Evening},{Km},1,2")]
    [InlineData("'SigmaRadial'", $"Epoch,{Six},SigmaRadial\n{Evening},{Km},1")]
    [InlineData("'cs'", $"Epoch,{Six},cs\n{Evening},{Km},ITRF")]
    [InlineData("'orbit_frame_id'", $"Epoch,{Six},orbit_frame_id\n{Evening},{Km},17")]
    [InlineData("'ts'", $"Epoch,{Six},ts\n{Evening},{Km},TDB")]
    [InlineData("'about'", $"Epoch,{Six},about\n{Evening},{Km},Earth")]
    [InlineData("'measure'", $"Epoch,{Six},measure\n{Evening},{Km},meters")]
    [InlineData("'Uhrzeit'", $"Epoch,{Six},Uhrzeit\n2027-03-01,{Km},18:30")]
    [InlineData("'time_s'", $"Epoch,{Six},time_s\n{Evening},{Km},0\n{Evening},1,2,3,4,5,6,60")]
    [InlineData("'Time'", $"Epoch,{Six},Time\n{Evening},{Km},07:15")]
    [InlineData("'who'", $"Epoch,{Six},who\n{Evening},{Km},A\n{Evening},1,2,3,4,5,6,B")]
    [InlineData("'id'", $"Epoch,{Six},id\n2027-03-01,{Km},7\n2027-03-02,{Km},8\n2027-03-03,{Km},7")]
    [InlineData("ecliptic of J2000", $"# States in the ecliptic of J2000\n{Plain}")]
    [InlineData("in metres", $"All in metres\n{Plain}")]
    [InlineData("are TDB", $"{Plain}# times are TDB")]
    [InlineData("frame: TOD", $"{Plain}# frame: TOD")]
    [InlineData("Earth-centred", $"# Earth-centred\n{Plain}")]
    [InlineData("Gateway", $"# centre: Gateway\n{Plain}")]
    [InlineData("1-sigma", $"# 1-sigma: 100 m\n{Plain}")]
    [InlineData("centre is Earth", $"# center: Earth\n{Plain}")]
    [InlineData("'UTC' and 'TDB'", $"Epoch,TimeScale,{Six}\n{Evening} UTC,TDB,{Km}")]
    [InlineData("'TOD' and 'ICRF'", $"# frame: ICRF\nEpoch,Frame,{Six}\n{Evening},TOD,{Km}")]
    [InlineData("'x_km' and 'm'", $"# units: m\nEpoch,x_km,y_km,z_km,vx_km_s,vy_km_s,vz_km_s\n{Evening},{Km}")]
    [InlineData("'AM/PM'", $"Date,Time,AM/PM,{Six}\n2027-03-01,06:30:00,PM,{Km}")]
    [InlineData("'ms'", $"Date,Time,ms,{Six}\n2027-03-01,18:30:00,500,{Km}")]
    [InlineData("'rho_x_y'", $"Epoch,{Six},sigma_pos,sigma_vel,rho_x_y\n{Evening},{Km},1,1,0.9")]
    [InlineData("one standard deviation", $"Epoch,{Six},sigma_pos,sigma_vel,confidence\n{Evening},{Km},1,1,95%")]
    [InlineData("one standard deviation", $"# sigmas are 3-sigma\nEpoch,{Six},sigma_pos,sigma_vel\n{Evening},{Km},1,1")]
    [InlineData("COV_REF_FRAME", $"# uncertainties in RTN\nEpoch,{Six},sigma_pos,sigma_vel\n{Evening},{Km},1,1")]
    [InlineData("'sigma_vel'", $"Epoch,{Six},sigma_pos (m),sigma_vel\n{Evening},{Km},1,1")]
    public void What_is_not_used_is_named_once(string named, string text)
    {
        using var file = new TrialFile(text);
        file.Read(AboutMoon);
        Assert.Contains(named, Assert.Single(file.Warnings));
    }

    [Theory]
    [InlineData("UnknownUnit", 3, $"# units: ft\n{Plain}")]
    [InlineData("UnknownUnit", 3, $"# units: au\n{Plain}")]
    [InlineData("UnknownTimeScale", 3, $"# time zone: CET\n{Plain}")]
    [InlineData("MissingColumn", 1, $"Epoch,err_x,err_y,err_z,err_vx,err_vy,err_vz\n{Evening},{Km}")]
    [InlineData("MissingColumn", 1, $"Epoch,a_x,a_y,a_z,b_vx,b_vy,b_vz\n{Evening},{Km}")]
    [InlineData("FrameInHeading", 1, $"Epoch,eci_x,eci_y,eci_z,eci_vx,eci_vy,eci_vz\n{Evening},{Km}")]
    [InlineData("FrameInHeading", 1, $"UTC S.MoonInertial.X S.MoonInertial.Y S.MoonInertial.Z S.MoonInertial.VX S.MoonInertial.VY "
        + $"S.MoonInertial.VZ\n{Evening} {Spaced}")]
    [InlineData("InvalidTable", 3, $"Epoch X Y Z VX VY VZ\n{Evening} {Spaced}\n{Evening} 1 2 3")]
    [InlineData("UnknownUnit", 2, $"Epoch,{Six},sigma_pos,sigma_vel\n,km,km,km,km/s,km/s,km/s,ft,ft/s\n{Evening},{Km},1,1")]
    public void What_cannot_be_read_is_refused(string id, int line, string text) => Refused(id, line, text, AboutMoon);

    [Fact]
    public void A_report_of_GMAT_is_read()
    {
        var state = OrbitFile.Read(Repository.RealFile("gmat/reportTruthStateData.txt"), new() { Center = "Earth" }).First();
        Assert.Equal(("truthSat", Epoch.Parse("JD 2458620.1360030787 TAI")), (state.Name, state.Epoch));
        Assert.InRange(state.Vector.Position.Length, 6500, 6700);
    }

    private static OrbitState[] Quietly(string text, ImportOptions options)
    {
        using var file = new TrialFile(text);
        var states = file.Read(options);
        Assert.Empty(file.Warnings);
        return states;
    }
}
