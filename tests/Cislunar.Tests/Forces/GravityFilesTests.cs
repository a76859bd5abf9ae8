using System.Text;
using Cislunar.Ephemerides;
using Cislunar.Forces;

namespace Cislunar.Tests.Forces;

public sealed class GravityFilesTests : IDisposable
{
    private const string Icgem = """
        A made-up field of the Moon, whose
        radius is given below.
        begin_of_head ====
        product_type gravity_field
        earth_gravity_constant 4.9028D+12
        radius 1738000.0
        max_degree 3
        norm fully_normalized
        key L M C S
        end_of_head ====
        gfc 0 0 1.0 0.0
        gfc 2 0 -9.1e-05 0.0
        gfc 2 1 1.0e-09 -2.0e-09
        gfc 2 2 3.5e-05 1.0e-08
        gfc 3 0 -3.0e-06 0.0
        gfc 3 1 2.6e-05 5.0e-06
        gfc 3 2 1.4e-05 4.0e-06
        gfc 3 3 1.2e-05 -1.7e-06

        """;

    private const string Cof = """
        COMMENT   1
        C A made-up field of the Moon
        POTFIELD  3  3  0 4.90280000000000e+12 1.73800000000000e+06 1.00000000000000e+00
        RECOEF    2  0   -9.10000000000000e-05
        RECOEF    2  1    1.00000000000000e-09-2.00000000000000e-09
        RECOEF    2  2    3.50000000000000e-05 1.00000000000000e-08
        RECOEF    3  0   -3.00000000000000e-06
        RECOEF    3  1    2.60000000000000e-05 5.00000000000000e-06
        RECOEF    3  2    1.40000000000000e-05 4.00000000000000e-06
        RECOEF    3  3    1.20000000000000e-05-1.70000000000000e-06
        END

        """;

    private const string Shadr = """
         1.738E+03, 4.9028E+03, 0.0E+00,    3,    3,    1, 0.0E+00, 0.0E+00
            1,    0, 0.0E+00, 0.0E+00, 0.0E+00, 0.0E+00
            2,    0,-9.1E-05, 0.0E+00, 0.0E+00, 0.0E+00
            2,    1, 1.0E-09,-2.0E-09, 0.0E+00, 0.0E+00
            2,    2, 3.5E-05, 1.0E-08, 0.0E+00, 0.0E+00
            3,    0,-3.0E-06, 0.0E+00, 0.0E+00, 0.0E+00
            3,    1, 2.6E-05, 5.0E-06, 0.0E+00, 0.0E+00
            3,    2, 1.4E-05, 4.0E-06, 0.0E+00, 0.0E+00
            3,    3, 1.2E-05,-1.7E-06, 0.0E+00, 0.0E+00

        """;

    private static readonly Dictionary<string, string> Samples = new() { ["Icgem"] = Icgem, ["Cof"] = Cof, ["Shadr"] = Shadr };

    private static readonly (double, double)[] Coefficients =
    [
        default, default, default,
        (-9.1e-5, 0), (1e-9, -2e-9), (3.5e-5, 1e-8),
        (-3e-6, 0), (2.6e-5, 5e-6), (1.4e-5, 4e-6), (1.2e-5, -1.7e-6),
    ];

    private readonly string path = Path.GetTempFileName();
    private readonly List<string> warnings = [];

    public static TheoryData<string> Formats => [.. Samples.Keys];

    public void Dispose() => File.Delete(path);

    [Theory]
    [MemberData(nameof(Formats))]
    public void Every_format_gives_the_same_field_however_it_was_saved(string format)
    {
        string text = Samples[format];
        GravityField[] fields =
        [
            Load(text), Load(text.TrimEnd()), Load(text.ToUpperInvariant()),
            Load(text.ReplaceLineEndings("\r\n\r\n"), encoding: Encoding.Unicode),
        ];
        Assert.All(fields, field => Assert.Equal((4902.8, 1738.0, 3), (field.GM, field.Radius, field.Degree)));
        Assert.All(fields, field => Assert.Equal(Coefficients, field.Coefficients));
        Assert.Empty(warnings);
    }

    [Theory]
    [MemberData(nameof(Formats))]
    public void Only_the_degrees_asked_for_are_kept(string format) =>
        Assert.Equal(Coefficients[..6], Load(Samples[format], 2).Coefficients);

    [Theory]
    [MemberData(nameof(Formats))]
    public void A_higher_degree_and_the_wrong_body_are_refused(string format)
    {
        Expect.Fault("DegreeTooHigh", () => Load(Samples[format], 4));
        Expect.Fault("WrongBody", () => ForceModel.Create(new() { EarthGravityFile = path }));
    }

    [Theory]
    [InlineData("Icgem", "fully_normalized", "unnormalized", "UnnormalizedGravity")]
    [InlineData("Icgem", "-9.1e-05", "-2.03e-04", "UnnormalizedGravity")]
    [InlineData("Cof", "1.00000000000000e+00", "0.00000000000000e+00", "UnnormalizedGravity")]
    [InlineData("Shadr", "3,    1, 0.0E+00, 0.0E+00", "3,    0, 0.0E+00, 0.0E+00", "UnnormalizedGravity")]
    [InlineData("Icgem", "max_degree 3", "max_degree 4", "TruncatedGravityFile")]
    [InlineData("Cof", "POTFIELD  3  3", "POTFIELD165165", "TruncatedGravityFile")]
    [InlineData("Icgem", "gfc 2 1 1.0e-09 -2.0e-09", "", "TruncatedGravityFile")]
    [InlineData("Icgem", "gfc 3 2", "gfc 3 1", "InvalidGravityFile")]
    [InlineData("Icgem", "gfc 3 2", "gfc 3 4", "InvalidGravityFile")]
    [InlineData("Icgem", "end_of_head", "", "InvalidGravityFile")]
    [InlineData("Icgem", "gravity_field", "topography", "InvalidGravityFile")]
    [InlineData("Icgem", "1.4e-05", "NaN", "NotANumber")]
    [InlineData("Shadr", ",", ";", "InvalidGravityFile")]
    public void A_fault_is_named(string format, string sound, string faulty, string id) =>
        Expect.Fault(id, () => Load(Samples[format].Replace(sound, faulty, StringComparison.Ordinal)));

    [Fact]
    public void A_file_that_stops_early_serves_the_degrees_that_it_has_with_a_warning()
    {
        Assert.Equal(Coefficients, Load(Icgem.Replace("max_degree 3", "max_degree 1200", StringComparison.Ordinal), 3).Coefficients);
        Assert.Single(warnings);
    }

    [Theory]
    [MemberData(nameof(Formats))]
    public void A_file_cut_off_anywhere_is_refused_or_gives_the_whole_field(string format)
    {
        for (int length = 0; length < Samples[format].Length; length++)
        {
            if (TryLoad(Samples[format][..length]) is { } field)
                Assert.Equal(Coefficients, field.Coefficients);
        }
    }

    [Fact]
    public void A_last_number_cut_to_its_leading_zero_is_not_taken_for_zero()
    {
        string text = Cof.Replace("-1.70000000000000e-06", "-0.17000000000000e-05", StringComparison.Ordinal);
        Expect.Fault("TruncatedGravityFile", () => Load(text[..(text.IndexOf("-0.17", StringComparison.Ordinal) + "-0.".Length)]));
    }

    [Theory]
    [InlineData("2 0, 2 1, 2 2, 3 0, 3 1, 3 2, 3 3, 4 0, 4 1")]
    [InlineData("2 0, 3 0, 4 0, 2 1, 3 1, 4 1, 2 2, 3 2")]
    public void A_file_that_was_broken_off_is_refused_even_for_the_degrees_that_it_has(string rows)
    {
        string head = Icgem[..Icgem.IndexOf("gfc", StringComparison.Ordinal)].Replace("degree 3", "degree 4", StringComparison.Ordinal);
        Expect.Fault("TruncatedGravityFile", () => Load(head + string.Concat(rows.Split(',').Select(row => $"gfc {row} 1e-6 0\n")), 2));
    }

    [Fact]
    public void Of_the_periods_in_an_ICGEM_2_file_the_latest_is_used_with_a_warning()
    {
        const string Periods = """
            gfct 2 2 3.3e-05 3.0e-08 1e-12 1e-12 19500101.0000 20020815.0817
            gfct 2 2 3.5e-05 1.0e-08 1e-12 1e-12 20140615.0917 20500101.0000
            gfct 2 2 3.4e-05 2.0e-08 1e-12 1e-12 20020815.0817 20140615.0917
            """;
        string text = Icgem.Replace("gfc 2 2 3.5e-05 1.0e-08", Periods, StringComparison.Ordinal);
        Assert.Equal(Coefficients, Load(text.Replace("key L", "format icgem2.0\nkey L", StringComparison.Ordinal)).Coefficients);
        Assert.Single(warnings);
        Expect.Fault("InvalidGravityFile", () => Load(text));
    }

    [Theory]
    [MemberData(nameof(Formats))]
    public void A_garbled_file_is_refused_or_gives_a_finite_pull(string format)
    {
        var random = new Random(8);
        for (int trial = 0; trial < 1000; trial++)
        {
            var text = new StringBuilder(Samples[format]);
            for (int change = 0; change <= trial % 3; change++)
            {
                int place = random.Next(text.Length - 4);
                text.Remove(place, random.Next(4)).Insert(place, random.GetItems<char>("0199 \n,.-+eD\0x−", random.Next(4)));
            }
            if (TryLoad(text.ToString()) is { } field)
                Assert.InRange(Fields.Pull(new(field), new(1000, 1000, 1500)).Length, 0, 1e-3);
        }
    }

    [Theory]
    [InlineData("LP165P.cof", "Moon", null, 165, 1e-7)]
    [InlineData("GRGM660PRIM_to150.gfc", "Moon", 150, 150, 1e-8)]
    [InlineData("gggrx_1200l_sha_20x20.tab", "Moon", 20, 20, 1e-8)]
    [InlineData("JGM3.cof", "Earth", null, 70, 1e-8)]
    public void Real_fields_load_and_agree_with_ours_to_degree_four(string file, string body, int? ask, int degree, double limit)
    {
        var field = GravityFiles.Load(Body.Named(body), Repository.RealFile($"gravity/{file}"), ask, RunControl.Default)!;
        Assert.Equal(degree, field.Degree);
        double gap = Fields.BuiltIn(Body.Named(body), 4).Coefficients
            .Zip(field.Coefficients, (ours, theirs) => Math.Max(Math.Abs(ours.C - theirs.C), Math.Abs(ours.S - theirs.S))).Max();
        TestContext.Current.TestOutputHelper!.WriteLine($"{gap:E1}");
        Assert.InRange(gap, 0, limit);
    }

    [Theory]
    [InlineData(null)]
    [InlineData(21)]
    public void A_real_field_that_was_trimmed_under_its_old_header_is_refused_past_its_rows(int? degree)
    {
        string file = Repository.RealFile("gravity/gggrx_1200l_sha_20x20.tab");
        Expect.Fault("TruncatedGravityFile", () => ForceModel.Create(new() { MoonGravityFile = file, MoonDegree = degree }));
    }

    private GravityField? TryLoad(string text)
    {
        try
        {
            return Load(text);
        }
        catch (CislunarException)
        {
            return null;
        }
    }

    private GravityField Load(string text, int? degree = null, Encoding? encoding = null)
    {
        File.WriteAllText(path, text, encoding ?? new UTF8Encoding());
        return GravityFiles.Load(Body.Moon, path, degree, new() { Warning = warnings.Add })!;
    }
}
