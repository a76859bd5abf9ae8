using System.Text;
using System.Text.RegularExpressions;
using System.Xml.Linq;
using Cislunar.Files;
using Cislunar.Frames;
using Cislunar.Propagation;
using Cislunar.Time;
using static Cislunar.Tests.Files.TrialFile;

namespace Cislunar.Tests.Files.Ccsds;

public sealed partial class OdmWritingTests : IDisposable
{
    private static readonly OrbitState State =
        new("A", Epoch.Parse("2027-01-01"), "Moon", [0.1 + 0.2, 7000.5, 0.0001234567890123456], [-1.2345678901234567e-120, 1e22, 1]);

    private readonly TrialFile file = new("");

    public void Dispose() => file.Dispose();

    [Fact]
    public void The_object_s_id_and_the_method_of_an_imported_file_are_kept()
    {
        var states = States(Sample("burn.oem"));
        Assert.Contains("OBJECT_ID = 2027-900A\n", file.Write("Oem", states));
        Assert.Contains("INTERPOLATION = LAGRANGE\nINTERPOLATION_DEGREE = 7\n", file.Write("Oem", states));
        string text = file.Write("Oem", Propagator.Propagate(states[0].Convert("Earth"), new() { Duration = TimeSpan.FromHours(1) }));
        Assert.Contains("OBJECT_ID = 2027-900A\n", text);
        Assert.Contains("INTERPOLATION = HERMITE\nINTERPOLATION_DEGREE = 7\n", text);
        Assert.Contains("OBJECT_ID = X\n", Write(new() { ObjectId = "X" }, states));
    }

    [Fact]
    public void Version_1_asks_for_Lagrange_s_method_and_has_no_covariance()
    {
        string text = Write(new() { Version = 1 }, States(Sample("states.ocm")));
        Assert.StartsWith("CCSDS_OEM_VERS = 1.0\n", text);
        Assert.Contains("INTERPOLATION = LAGRANGE\nINTERPOLATION_DEGREE = 1\n", text);
        Assert.DoesNotContain("COVARIANCE", text);
        Assert.Contains("covariances", Assert.Single(file.Warnings));
        Expect.Fault("UnsupportedVersion", () => Write(new() { Version = 1.5 }, State));
        Expect.Fault("ConflictingParameters", () => Write(new() { Version = 1, Format = "Csv" }, State));
    }

    [Theory]
    [InlineData("Oem")]
    [InlineData("Opm")]
    [InlineData("OemXml")]
    public void Numbers_keep_to_16_digits_when_asked(string format)
    {
        int MostDigits(bool standard) =>
            Mantissa().Matches(Write(new() { Format = format, StandardDigits = standard }, State)).Max(match => match.Length - 1);
        Assert.Equal((20, 16), (MostDigits(false), MostDigits(true)));
        var read = file.Read()[0].Vector;
        Assert.All(Enumerable.Range(0, 6), i => Assert.Equal(1, read[i] / State.Vector[i], 5e-16));
    }

    [Fact]
    public void Lines_are_short_and_ASCII_and_names_stay_apart()
    {
        string start = "Sonde é " + new string('a', 300);
        string text = Write(new(), new[] { start + "1", start + "2", "嫦娥" }.Select(name => State with { Name = name }));
        Assert.True(Ascii.IsValid(text));
        Assert.Equal(254, text.Split('\n').Max(line => line.Length));
        Assert.Equal(
            ["Sonde e aa…aa", "Sonde e aa… 2", "U+5AE6U+5A…25"], file.Read().Select(state => $"{state.Name[..10]}…{state.Name[^2..]}"));
        Assert.Contains(file.Warnings, warning => warning.Contains("OBJECT_NAME is written as 'U+5AE6U+5A25'"));
    }

    [Theory]
    [InlineData("OemXml")]
    [InlineData("OpmXml")]
    public void XML_declares_the_namespace_and_keeps_any_letter(string format)
    {
        var root = XElement.Parse(file.Write(format, State with { Name = "嫦娥" }));
        Assert.Equal(("urn:ccsds:schema:ndmxml", "嫦娥"), (root.GetNamespaceOfPrefix("ndm")?.NamespaceName, file.Read()[0].Name));
    }

    [GeneratedRegex(@"[0-9]+\.[0-9]+")]
    private static partial Regex Mantissa();

    private string Write(ExportOptions options, params IEnumerable<OrbitState> states)
    {
        options = options with { Format = options.Format ?? "Oem", Overwrite = true };
        OrbitFile.Write(file.Path, states, options, new() { Warning = file.Warnings.Add });
        return File.ReadAllText(file.Path);
    }
}
