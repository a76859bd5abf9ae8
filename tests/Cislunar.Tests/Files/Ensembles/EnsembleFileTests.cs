using System.Text;
using Cislunar.Files;
using Cislunar.Frames;
using Cislunar.Time;
using Cislunar.Uncertainty;

namespace Cislunar.Tests.Files.Ensembles;

public sealed class EnsembleFileTests : IDisposable
{
    private readonly DirectoryInfo folder = Directory.CreateTempSubdirectory();

    private string File1 => Path.Combine(folder.FullName, "ensembles.parquet");

    public void Dispose() => folder.Delete(recursive: true);

    [Fact]
    public void Several_runs_come_back_bit_for_bit_with_their_impacts_and_empty_ensembles()
    {
        Ensemble[] written = [.. Falling(), .. Elfo(), .. Elfo(new() { InitialSample = Elfo().First().GetSamples() })];
        Assert.Contains(written, ensemble => ensemble is { SampleCount: > 0, ImpactCount: > 0 });
        Assert.Contains(written, ensemble => ensemble is { SampleCount: 0, Nominal: null });

        EnsembleFile.Write(File1, written);

        static object Parts(Ensemble e) => (
            (e.Name, e.Epoch, e.Epoch.Text, e.ElapsedDays, e.Center, e.Seed, e.ImpactCount, e.PotentialOffset),
            (e.Nominal, e.Run, e.Primaries, e.Cloud.Survivors is null, string.Join(' ', e.Cloud.Survivors ?? [])),
            string.Join(' ', e.Cloud.Columns.Select(BitConverter.DoubleToInt64Bits)));
        Assert.Equal(written.Select(Parts), EnsembleFile.Read(File1).Select(Parts));
    }

    [Fact]
    public void A_flat_run_is_still_singular_after_the_trip()
    {
        EnsembleFile.Write(File1, Elfo(new() { SampleCount = 50, Covariance = Covariance.FromSigmas(100, 0) }));
        Expect.Fault("SingularSample", () => new HenzeZirklerTest().Test(EnsembleFile.Read(File1).Last()).ToArray());
    }

    [Fact]
    public void A_file_of_no_rows_can_be_read()
    {
        EnsembleFile.Write(File1, [Falling().Last()]);
        Assert.Equal(0, EnsembleFile.Read(File1).Single().SampleCount);
    }

    [Fact]
    public void A_write_that_is_interrupted_leaves_the_old_file_and_nothing_else()
    {
        File.WriteAllText(File1, "old");
        var interrupted = Elfo().Select((ensemble, index) => index < 2 ? ensemble : throw new OperationCanceledException());
        Assert.Throws<OperationCanceledException>(() => EnsembleFile.Write(File1, interrupted, overwrite: true));
        Assert.Equal("old", File.ReadAllText(folder.GetFiles().Single().FullName));
    }

    [Theory]
    [InlineData("PAR1", "Name", "NotAnEnsembleFile")]
    [InlineData("cislunar.format_version", "somebody.format_version", "NotAnEnsembleFile")]
    [InlineData("format_version\u0018\u00011", "format_version\u0018\u00012", "NewerFormat")]
    [InlineData("\"SampleCount\":50", "\"SampleCount\":51", "DamagedFile")]
    [InlineData("\"IsFlat\"", "\"IsThin\"", "DamagedFile")]
    public void A_foreign_newer_or_edited_file_is_refused(string text, string replacement, string id)
    {
        EnsembleFile.Write(File1, Elfo());
        File.WriteAllText(File1, Encoding.Latin1.GetString(File.ReadAllBytes(File1)).Replace(text, replacement), Encoding.Latin1);
        Expect.Fault(id, () => EnsembleFile.Read(File1).First());
    }

    [Fact]
    public void A_file_that_is_cut_short_or_has_one_wrong_bit_in_a_sample_is_refused()
    {
        EnsembleFile.Write(File1, Elfo());
        byte[] bytes = File.ReadAllBytes(File1);
        File.WriteAllBytes(File1, bytes[..^100]);
        Expect.Fault("TruncatedFile", () => EnsembleFile.Read(File1).First());

        bytes[bytes.AsSpan().IndexOf(BitConverter.GetBytes(Elfo().Last().GetSamples()[7, 2]))] ^= 1;
        File.WriteAllBytes(File1, bytes);
        Expect.Fault("DamagedFile", () => EnsembleFile.Read(File1).ToArray());
    }

    private static IEnumerable<Ensemble> Elfo(MonteCarloOptions options = null) =>
        MonteCarlo.Run(OrbitPresets.Get("ELFO"), (options ?? new() { SampleCount = 50 }) with { Propagation = new() { Steps = 3 } });

    private static IEnumerable<Ensemble> Falling() => MonteCarlo.Run(
        new OrbitState("Δ \"fall\"\n", Epoch.Parse("2027-03-01T01:02:03.123456789 GPS"), "Moon", [3000, 0, 0], [0, 0.3, 0]),
        new()
        {
            SampleCount = 40,
            Covariance = Covariance.FromSigmas(200, 0.01),
            Propagation = new() { Duration = TimeSpan.FromHours(2), Steps = 12 },
        });
}
