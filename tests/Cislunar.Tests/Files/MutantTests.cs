using System.Text;
using Cislunar.Ephemerides;
using Cislunar.Files;
using Cislunar.Forces;
using Cislunar.Frames;
using Cislunar.Tests.Files.Spk;
using Cislunar.Time;
using CsCheck;
using static Cislunar.Tests.Files.TrialFile;

namespace Cislunar.Tests.Files;

/// <summary>Seeded mutants of our own samples. Each gives what it should or an error of ours, in bounded time and memory.</summary>
public sealed class MutantTests
{
    private const int Trials = 300;

    private static readonly ImportOptions Between = At("2027-03-04T00:00:30 TDB", "2027-03-04T00:00:30", "2027-03-01T00:03:30 TDB");

    public static TheoryData<string> TextSamples => [.. SampleNames, "states.e", "burn.oem", "gmat-report.txt"];

    [Theory]
    [MemberData(nameof(TextSamples))]
    public void Any_change_to_a_text_gives_states_or_our_own_error(string sample)
    {
        int refused = 0, trial = 0;
        Mutants(Encoding.UTF8.GetBytes(Sample(sample))).Holds(
            2 * Trials, bytes => refused += Outcome(bytes, file => file.Read(trial++ % 3 == 0 ? Between : null)) is null ? 1 : 0);
        Assert.InRange(refused, 1, 2 * Trials - 1);
    }

    /// <summary>A row may be lost unseen, but none may come out changed. An OCM's keys have defaults, so only its rows are moved.</summary>
    [Theory]
    [MemberData(nameof(TextSamples))]
    public void Lost_repeated_and_swapped_lines_change_no_state_unannounced(string sample)
    {
        static string Motion(OrbitState state) => (state with { Name = "" }).ToString();
        string[] lines = Sample(sample).Split('\n'), known = [.. States(Sample(sample)).Select(Motion)];
        int[] movable = [.. Enumerable.Range(0, lines.Length).Where(i => !sample.Contains("ocm") || !lines[i].Contains('_'))];
        Gen.Select(Gen.Int[0, movable.Length - 2], Gen.Int[0, 3]).Holds(Trials, mutation =>
        {
            var (one, kind) = (movable[mutation.Item1], mutation.Item2);
            int other = movable.Contains(one + 1) ? one + 1 : one;
            string[] mutant = kind switch
            {
                0 => [.. lines[..one], .. lines[(one + 1)..]],
                1 => [.. lines[..(one + 1)], .. lines[one..]],
                2 => [.. lines[..one], ""],
                _ => [.. lines.Select((line, i) => i == one ? lines[other] : i == other ? lines[one] : line)],
            };
            byte[] bytes = Encoding.UTF8.GetBytes(string.Join('\n', mutant));
            var states = Outcome(bytes, file => file.Read() is var read && file.Warnings is [] ? read : []);
            Assert.All(states ?? [], state => Assert.True(known.Contains(Motion(state)), $"{mutation}: {state}"));
        });
    }

    [Theory]
    [InlineData("astrometry.txt")]
    [InlineData("astrometry.psv")]
    [InlineData("astrometry.xml")]
    [InlineData("astrometry.csv")]
    public void Changed_astrometry_gives_observations_or_our_own_error(string sample)
    {
        var sites = SiteFile.Read(SamplePath("obscodes.txt"));
        Mutants(Encoding.UTF8.GetBytes(Sample(sample)))
            .Holds(Trials, bytes => Outcome(bytes, file => ObservationFile.Read(file.Path, sites).ToArray()));
    }

    [Theory]
    [InlineData("crossing.cdm")]
    [InlineData("cdm.xml")]
    public void A_changed_CDM_gives_a_conjunction_or_our_own_error(string sample) => Mutants(Encoding.UTF8.GetBytes(Sample(sample)))
        .Holds(Trials, bytes => Outcome(bytes, file => ConjunctionFile.Read(file.Path).ToArray()));

    [Theory]
    [InlineData("gzip")]
    [InlineData("zip")]
    [InlineData("xlsx")]
    public void A_changed_archive_gives_the_same_states_or_our_own_error(string kind)
    {
        byte[] clean = kind switch
        {
            "gzip" => Packed.Gzip(Encoding.UTF8.GetBytes(Sample("states.csv"))),
            "zip" => Packed.Zip(("a.csv", Sample("states.csv"))),
            _ => File.ReadAllBytes(SamplePath("probe.xlsx")),
        };
        ImportOptions options = new() { Center = "Moon" };
        var expected = Outcome(clean, file => file.Read(options));
        Assert.NotEmpty(expected);
        Mutants(clean).Holds(Trials, bytes => Assert.Equal(expected, Outcome(bytes, file => file.Read(options)) ?? expected));
    }

    [Fact]
    public void A_changed_kernel_gives_states_or_our_own_error() => Assert.All(SampleSegment.Types, type =>
    {
        byte[] clean = SampleKernel.Bytes(bigEndian: false, SampleSegment.Of(type, count: 12));
        ImportOptions options = new() { At = [Epoch.FromTdbSeconds(SampleSegment.Noon2027 + 80_000)] };

        // Words count back from the end, where the directory is.
        Gen.Select(Gen.OneOf(Gen.Int[1, 5], Gen.Int[1, 75]), Gen.OneOf(0.0, -1, 1, 2, 63, 0.5, 1e9, 1e300, double.NaN)).Holds(100, change =>
        {
            byte[] bytes = [.. clean];
            BitConverter.TryWriteBytes(bytes.AsSpan(^(8 * change.Item1)..), change.Item2);
            Assert.All(Outcome(bytes, file => file.Read(options)) ?? [], state => Assert.True(state.Vector.IsFinite));
        });
    });

    [Theory]
    [InlineData("tests/Cislunar.Tests/Files/Samples/moon.sha")]
    [InlineData("tests/fixtures/v1/moon.gfc")]
    public void A_changed_gravity_file_gives_a_field_or_our_own_error(string path) =>
        Mutants(File.ReadAllBytes(Path.Combine(Repository.Root, path))).Holds(Trials, bytes => Assert.All(
            Outcome(bytes, file => GravityFiles.Load(Body.Moon, file.Path, null, RunControl.Default).Coefficients) ?? [],
            row => Assert.InRange(row.C, -0.01, 0.01)));

    [Fact]
    public void A_changed_ensemble_file_gives_ensembles_or_our_own_error() =>
        Mutants(File.ReadAllBytes(Path.Combine(Repository.Root, "tests/fixtures/v1/ensembles.parquet")))
            .Holds(Trials, bytes => Outcome(bytes, file => EnsembleFile.Read(file.Path).ToArray()));

    /// <returns>Null for an error of ours. Any other fails the test.</returns>
    private static T[] Outcome<T>(byte[] bytes, Func<TrialFile, T[]> read)
    {
        using var file = new TrialFile(bytes);
        var reading = Task.Run(() =>
        {
            long before = GC.GetAllocatedBytesForCurrentThread();
            try
            {
                return read(file);
            }
            catch (CislunarException)
            {
                return null;
            }
            finally
            {
                Assert.InRange(GC.GetAllocatedBytesForCurrentThread() - before, 0, 16 << 20);
            }
        });
        return reading.WaitAsync(TimeSpan.FromMinutes(1)).GetAwaiter().GetResult();
    }

    private static Gen<byte[]> Mutants(byte[] clean) => Gen.OneOf(Mutant(clean), Mutant(clean), Mutant(clean).SelectMany(Mutant));

    private static Gen<byte[]> Mutant(byte[] bytes) =>
        from start in Gen.Int[0, bytes.Length]
        from length in Gen.Int[1, 60]
        from kind in Gen.Int[0, 5]
        from any in Gen.Byte
        from telling in Gen.OneOf("0129eE-+.,;=\"'[]<>/\\$# \n\t\0"u8.ToArray())
        from exponent in Gen.Int[-330, 330]
        let end = Math.Min(bytes.Length, start + length)
        select kind switch
        {
            0 => bytes[..start],
            1 => [.. bytes[..start], .. bytes[end..]],
            2 => [.. bytes[..end], .. bytes[start..]],
            3 or 4 => [.. bytes[..start], kind == 3 ? any : telling, .. bytes.Skip(start + 1)],
            _ => [.. bytes[..start], .. Encoding.ASCII.GetBytes($"e{exponent}"), .. bytes[start..]],
        };
}
