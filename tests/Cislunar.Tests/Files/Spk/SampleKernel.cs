using System.Buffers.Binary;
using Cislunar.Files;
using Cislunar.Frames;
using Cislunar.Time;

namespace Cislunar.Tests.Files.Spk;

/// <summary>A kernel in a temporary file.</summary>
internal sealed class SampleKernel : IDisposable
{
    /// <summary>Byte offsets: the first summary record is the file's second, and a summary follows three words of it.</summary>
    public const int SummaryRecord = 1024, FirstSummary = SummaryRecord + 24;

    private const int SummariesInRecord = 25;

    public SampleKernel(params SampleSegment[] segments)
        : this(Bytes(bigEndian: false, segments))
    {
    }

    public SampleKernel(byte[] bytes) => File.WriteAllBytes(Path, bytes);

    public string Path { get; } = System.IO.Path.GetTempFileName();

    /// <summary>The file record, then pairs of a summary record and a record of names, then the data.</summary>
    public static byte[] Bytes(bool bigEndian, params SampleSegment[] segments)
    {
        int pairs = Math.Max(1, (segments.Length + SummariesInRecord - 1) / SummariesInRecord), address = (1 + 2 * pairs) * 128 + 1;
        byte[] bytes = new byte[8 * (address - 1 + segments.Sum(segment => segment.Words.Length))];
        void Integers(int offset, params int[] values)
        {
            foreach (var (i, value) in values.Index())
            {
                BinaryPrimitives.WriteInt32LittleEndian(bytes.AsSpan(offset + 4 * i), value);
                if (bigEndian)
                    Array.Reverse(bytes, offset + 4 * i, 4);
            }
        }

        void Doubles(int offset, params double[] values)
        {
            foreach (var (i, value) in values.Index())
            {
                BinaryPrimitives.WriteDoubleLittleEndian(bytes.AsSpan(offset + 8 * i), value);
                if (bigEndian)
                    Array.Reverse(bytes, offset + 8 * i, 8);
            }
        }

        "DAF/SPK "u8.CopyTo(bytes);
        Integers(8, 2, 6);
        Integers(76, 2, 2 * pairs, bytes.Length / 8 + 1);
        (bigEndian ? "BIG-IEEE"u8 : "LTL-IEEE"u8).CopyTo(bytes.AsSpan(88));
        System.Text.Encoding.Latin1.GetBytes("FTPSTR:\r:\n:\r\n:\r\0:\u0081:\u0010\u00CE:ENDFTP").CopyTo(bytes, 699);
        foreach (var (pair, group) in segments.Chunk(SummariesInRecord).Index())
        {
            Doubles(SummaryRecord + 2048 * pair, pair + 1 < pairs ? 2 * pair + 4 : 0, 2 * pair, group.Length);
            foreach (var (i, segment) in group.Index())
            {
                int summary = FirstSummary + 2048 * pair + 40 * i, last = address + segment.Words.Length - 1;
                Doubles(summary, segment.Start, segment.End);
                Integers(summary + 16, segment.Target, segment.Center, segment.Frame, segment.Type, address, last);
                Doubles(8 * (address - 1), segment.Words);
                address += segment.Words.Length;
            }
        }
        return bytes;
    }

    public OrbitState[] Read(string target = null, string center = null, double[] at = null, RunControl control = null) =>
        [.. SpkStates.Read(Path, target, center, at?.Select(Epoch.FromTdbSeconds).ToArray(), control ?? RunControl.Default)];

    public OrbitState At(double time, string target = null, string center = null) => Read(target, center, [time]).Single();

    public void Dispose() => File.Delete(Path);
}
