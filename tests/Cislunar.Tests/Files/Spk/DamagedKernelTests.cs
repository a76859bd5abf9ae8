using System.Text;
using static Cislunar.Tests.Files.Spk.SampleSegment;

namespace Cislunar.Tests.Files.Spk;

public class DamagedKernelTests
{
    private const int Mutations = 600;

    private static readonly Dictionary<string, Func<byte[]>> Damage = new()
    {
        ["empty"] = () => [],
        ["Git LFS"] = () => Encoding.ASCII.GetBytes("version https://git-lfs.github.com/spec/v1\noid sha256:00\nsize 5\n"),
        ["HTML"] = () => Encoding.ASCII.GetBytes("<!DOCTYPE html><HTML>" + new string(' ', 2000)),
        ["tobin"] = () => Encoding.ASCII.GetBytes("DAFETF NAIF DAF ENCODED TRANSFER FILE\n"),
        ["cut short"] = () => Sound()[..500],
        ["segment 1 points outside"] = () => Sound()[..^8],
        ["text mode"] = () => [.. Sound().Where(value => value != '\r')],
        ["DAF/CK"] = () => Patched(0, "DAF/CK  "u8.ToArray()),
        ["circle"] = () => Patched(SampleKernel.SummaryRecord, BitConverter.GetBytes(2.0)),
        ["record points outside"] = () => Patched(SampleKernel.SummaryRecord, BitConverter.GetBytes(1e9)),
        ["garbled"] = () => Patched(SampleKernel.SummaryRecord + 16, BitConverter.GetBytes(26.0)),
        ["no span"] = () => Patched(SampleKernel.FirstSummary, BitConverter.GetBytes(double.NaN)),
        ["no segments"] = () => Bytes(),
        ["out of order"] = () => Bytes(Of(9).With(6 * 200 + 3, Noon2027)),
        ["no state"] = () => Bytes(Of(2).With(4, double.NaN)),
        ["impossible order"] = () => Bytes(Of(1).With(70, 16)),
    };

    public static TheoryData<string> Causes => [.. Damage.Keys];

    public static TheoryData<int> AllTypes => [.. Types];

    [Theory]
    [MemberData(nameof(Causes))]
    public void The_error_names_the_file_and_the_cause(string cause)
    {
        string message = Refusal(Damage[cause](), out string path);
        Assert.Contains(cause, message);
        Assert.Contains(path, message);
    }

    [Theory]
    [MemberData(nameof(AllTypes))]
    public void A_directory_that_does_not_fit_its_data_is_refused(int type) =>
        Assert.All(
            [199, 201, 0, -1, 200.5, 2e9, double.NaN],
            count => Assert.Contains("segment 1", Refusal(Bytes(Of(type).With(^1, count)), out _)));

    [Theory]
    [MemberData(nameof(AllTypes))]
    public void Nothing_is_extrapolated_past_the_data(int type) =>
        Assert.Contains("segment 1", Refusal(Bytes(Of(type) with { End = Noon2027 + Day + 60 }), out _));

    [Theory(Timeout = 60_000)]
    [MemberData(nameof(AllTypes))]
    public async Task Mutated_kernels_give_finite_states_or_our_own_error(int type) => await Task.Run(() =>
    {
        var random = new Random(type);
        SampleSegment[] segments = [Of(type, count: 9) with { Center = 301 }, Of(type, count: 9) with { Target = 301, Frame = 17 }];
        int read = 0, refused = 0;
        for (int trial = 0; trial < Mutations; trial++)
        {
            bool bigEndian = trial % 2 == 1;
            using var kernel = new SampleKernel(Mutate(SampleKernel.Bytes(bigEndian, segments), bigEndian, random));
            long before = GC.GetAllocatedBytesForCurrentThread();
            try
            {
                var states = kernel.Read(center: trial % 3 == 0 ? null : "Sun", at: trial % 5 == 0 ? [Noon2027 + 5000] : null);
                Assert.All(states, state => Assert.True(state.Vector.IsFinite));
                read++;
            }
            catch (CislunarException fault)
            {
                Assert.Contains(kernel.Path, fault.Message);
                refused++;
            }
            Assert.InRange(GC.GetAllocatedBytesForCurrentThread() - before, 0, 4 << 20);
        }
        Assert.InRange(Math.Min(read, refused), Mutations / 10, Mutations);
    });

    /// <summary>Half of the changes go to the few bytes that steer the reader: the summaries and the last directory.</summary>
    private static byte[] Mutate(byte[] bytes, bool bigEndian, Random random)
    {
        double[] awkward = [0, -1, 1, 2, 3, 1e-300, 1e9, 3e9, -1e12, 1e300, double.NaN, double.PositiveInfinity, double.NegativeInfinity];
        int at = random.Next(6) switch
        {
            0 => random.Next(96),
            1 => SampleKernel.SummaryRecord + random.Next(24 + 2 * 40),
            2 => bytes.Length - 1 - random.Next(13 * 8),
            _ => random.Next(3072, bytes.Length),
        };
        switch (random.Next(8))
        {
            case 0:
                return bytes[..at];
            case 1:
                return [.. bytes[..at], .. bytes[random.Next(at)..]];
            case 2 or 3:
                bytes[at] ^= (byte)random.Next(1, 256);
                return bytes;
            default:
                byte[] word = BitConverter.GetBytes(awkward[random.Next(awkward.Length)]);
                if (bigEndian)
                    Array.Reverse(word);
                word.CopyTo(bytes, at / 8 * 8);
                return bytes;
        }
    }

    private static string Refusal(byte[] bytes, out string path)
    {
        using var kernel = new SampleKernel(bytes);
        path = kernel.Path;
        return Expect.Fault("InvalidKernel", () => kernel.Read()).Message;
    }

    private static byte[] Bytes(params SampleSegment[] segments) => SampleKernel.Bytes(bigEndian: false, segments);

    private static byte[] Sound() => Bytes(Of(13));

    private static byte[] Patched(int offset, byte[] patch)
    {
        byte[] bytes = Sound();
        patch.CopyTo(bytes, offset);
        return bytes;
    }
}
