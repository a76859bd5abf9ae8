using System.Buffers.Binary;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Text;
using Cislunar.Numerics;

namespace Cislunar.Ephemerides;

/// <summary>
/// NAIF's Double precision Array File, the container of SPK and binary PCK kernels, in either byte order.
/// Every access is checked against its length. Addresses count doubles from 1.
/// </summary>
internal sealed unsafe class DafFile
{
    public const int RecordBytes = 1024;

    private const int RecordWords = RecordBytes / sizeof(double);

    /// <summary>Null for a built-in kernel, whose bytes are in memory for good.</summary>
    private readonly KernelPages? pages;
    private readonly byte* bytes;
    private readonly bool swapped;
    private readonly long length;

    private DafFile(string name, KernelPages? pages, byte* bytes, long length)
    {
        (Name, this.pages, this.length) = (name, pages, length);
        this.bytes = bytes;
        Span<byte> head = stackalloc byte[(int)Math.Min(length, RecordBytes)];
        Copy(0, head);
        DafHeader.Require(name, head);
        Kind = Encoding.ASCII.GetString(head[..8]).TrimEnd();

        // Old files do not name their byte order, but the count of doubles in a summary is small in only one of the two.
        swapped = MemoryMarshal.Read<uint>(head[8..]) >= RecordWords;
        Summaries = ReadSummaries(doubles: IntegerAt(8), integers: IntegerAt(12), firstRecord: IntegerAt(76));
    }

    /// <summary>What messages call this file.</summary>
    public string Name { get; }

    /// <summary>The identification word, such as DAF/SPK.</summary>
    public string Kind { get; }

    /// <summary>In file order, so later ones take precedence.</summary>
    public IReadOnlyList<DafSummary> Summaries { get; }

    /// <inheritdoc cref="KernelPages(string, bool)"/>
    public static DafFile Open(string path, bool whole = false)
    {
        var pages = new KernelPages(path, whole);
        return new(path, pages, null, pages.Length);
    }

    /// <summary>Adds every byte of the file.</summary>
    public void AddTo(Fingerprint fingerprint, CancellationToken cancellation)
    {
        var buffer = new byte[Math.Min(length, 1 << 24)];
        for (long start = 0; start < length; start += buffer.Length)
        {
            cancellation.ThrowIfCancellationRequested();
            var piece = buffer.AsSpan(0, (int)Math.Min(buffer.Length, length - start));
            Copy(start, piece);
            fingerprint.Add(piece);
        }
    }

    /// <summary>A kernel inside this assembly, which the runtime has already mapped.</summary>
    public static DafFile Embedded(string resource, string name)
    {
        var stream = (UnmanagedMemoryStream)typeof(DafFile).Assembly.GetManifestResourceStream(resource)!;
        return new(name, null, stream.PositionPointer, stream.Length);
    }

    [MethodImpl(HotLoop)]
    public void Read(long address, Span<double> values)
    {
        Copy(OffsetOf(address, values.Length), MemoryMarshal.AsBytes(values));
        if (swapped)
            BinaryPrimitives.ReverseEndianness(MemoryMarshal.Cast<double, long>(values), MemoryMarshal.Cast<double, long>(values));
    }

    /// <summary>The words of a built-in kernel in place, and any others in the spare span.</summary>
    [MethodImpl(AggressiveInlining)]
    public ReadOnlySpan<double> View(long address, Span<double> spare)
    {
        if (pages is null && !swapped)
            return new(bytes + OffsetOf(address, spare.Length), spare.Length);
        Read(address, spare);
        return spare;
    }

    public double Read(long address)
    {
        double value = 0;
        Read(address, new Span<double>(ref value));
        return value;
    }

    /// <summary>A whole number in a segment's directory.</summary>
    public int ReadCount(DafSummary segment, long address, int least, int most) =>
        Read(address) is var count && count >= least && count <= most && double.IsInteger(count) ? (int)count : throw Misfit(segment);

    /// <summary>Fails unless a segment is as long as its directory implies.</summary>
    public void RequireWords(DafSummary segment, long words)
    {
        if (words != segment.LastAddress - segment.FirstAddress + 1)
            throw Misfit(segment);
    }

    /// <summary>In a rising array, the index of the first value that is not below the one sought, or else of the last.</summary>
    public int Search(long address, int count, double sought)
    {
        int low = 0, high = count - 1;
        while (low < high)
        {
            int middle = low + (high - low) / 2;
            (low, high) = Read(address + middle) < sought ? (middle + 1, high) : (low, middle);
        }
        return low;
    }

    public CislunarException Misfit(DafSummary segment) => Damaged(segment, "has a directory that does not fit its data");

    public CislunarException Damaged(DafSummary segment, string fault) => Damaged(Invariant($"segment {segment.Number} {fault}"));

    public CislunarException Damaged(string cause) =>
        new(InvalidKernel, $"{Name} is not a sound SPICE kernel: {cause}. Download it again, in binary mode.");

    [MethodImpl(AggressiveInlining)]
    private long OffsetOf(long address, int count) => address >= 1 && address - 1 <= length / sizeof(double) - count
        ? (address - 1) * sizeof(double)
        : throw Damaged("a record points outside the file");

    private void Copy(long offset, Span<byte> target)
    {
        if (pages is null)
            new ReadOnlySpan<byte>(bytes + offset, target.Length).CopyTo(target);
        else
            pages.CopyTo(offset, target);
    }

    private int IntegerAt(long offset)
    {
        if (offset < 0 || offset > length - sizeof(int))
            throw Damaged("a record points outside the file");
        int value = 0;
        Copy(offset, MemoryMarshal.AsBytes(new Span<int>(ref value)));
        return swapped ? BinaryPrimitives.ReverseEndianness(value) : value;
    }

    private List<DafSummary> ReadSummaries(int doubles, int integers, int firstRecord)
    {
        if (doubles != 2 || integers is not (5 or 6))
            throw Damaged("its summaries have the shape of neither an SPK nor a PCK");
        const int SummaryWords = 5;
        var summaries = new List<DafSummary>();
        var visited = new HashSet<long>();
        for (long record = firstRecord; record != 0;)
        {
            if (!visited.Add(record))
                throw Damaged("its summary records point at each other in a circle");
            long start = (record - 1) * RecordWords + 1;
            double next = Read(start), count = Read(start + 2);
            if (next is not (>= 0 and <= int.MaxValue) || count is not (>= 0 and <= (RecordWords - 3) / SummaryWords))
                throw Damaged(Invariant($"summary record {record} is garbled"));
            for (long address = start + 3; address < start + 3 + (int)count * SummaryWords; address += SummaryWords)
            {
                long offset = (address + 1) * sizeof(double);
                int[] fields = new int[integers];
                for (int i = 0; i < integers; i++)
                    fields[i] = IntegerAt(offset + i * sizeof(int));
                var summary = new DafSummary(summaries.Count + 1, Read(address), Read(address + 1), fields);
                if (summary.FirstAddress < 1 || summary.LastAddress < summary.FirstAddress || summary.LastAddress > length / sizeof(double))
                    throw Damaged(summary, "points outside the file, which may have been cut short");
                if (!(summary.Start <= summary.End) || !double.IsFinite(summary.End - summary.Start))
                    throw Damaged(summary, "covers no span of time");
                summaries.Add(summary);
            }
            record = (long)next;
        }
        return summaries;
    }
}
