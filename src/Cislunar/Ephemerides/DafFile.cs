using System.Buffers.Binary;
using System.IO.MemoryMappedFiles;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Text;
using Cislunar.Numerics;

namespace Cislunar.Ephemerides;

/// <summary>
/// NAIF's Double precision Array File, the container of SPK and binary PCK kernels, in either byte order. It is mapped, not read,
/// and every access is checked against its length. Addresses count doubles from 1.
/// </summary>
internal sealed unsafe class DafFile : IDisposable
{
    public const int RecordBytes = 1024;

    private const int RecordWords = RecordBytes / sizeof(double);

    private readonly IDisposable mapping;
    private readonly byte* bytes;
    private readonly bool swapped;
    private long length;

    private DafFile(string name, IDisposable mapping, byte* bytes, long length)
    {
        (Name, this.mapping, this.length) = (name, mapping, length);
        this.bytes = bytes;
        Kind = Encoding.ASCII.GetString(bytes, 8).TrimEnd();

        // Old files do not name their byte order, but the count of doubles in a summary is small in only one of the two.
        swapped = *(uint*)(bytes + 8) >= RecordWords;
        Summaries = ReadSummaries(doubles: IntegerAt(8), integers: IntegerAt(12), firstRecord: IntegerAt(76));
    }

    /// <summary>What messages call this file.</summary>
    public string Name { get; }

    /// <summary>The identification word, such as DAF/SPK.</summary>
    public string Kind { get; }

    /// <summary>In file order, so later ones take precedence.</summary>
    public IReadOnlyList<DafSummary> Summaries { get; }

    /// <summary>Maps a file until this object is disposed or collected.</summary>
    public static DafFile Open(string path)
    {
        using var file = File.OpenRead(path);
        Span<byte> head = stackalloc byte[RecordBytes];
        DafHeader.Require(path, head[..file.ReadAtLeast(head, RecordBytes, throwOnEndOfStream: false)]);
        using var map = MemoryMappedFile.CreateFromFile(file, null, 0, MemoryMappedFileAccess.Read, HandleInheritability.None, true);
        var view = map.CreateViewAccessor(0, 0, MemoryMappedFileAccess.Read);
        try
        {
            return new(path, view, (byte*)view.SafeMemoryMappedViewHandle.DangerousGetHandle() + view.PointerOffset, file.Length);
        }
        catch
        {
            view.Dispose();
            throw;
        }
    }

    /// <summary>Adds every byte of the file.</summary>
    public void AddTo(Fingerprint fingerprint, CancellationToken cancellation)
    {
        const int Piece = 1 << 24;
        for (long start = 0; start < length; start += Piece)
        {
            cancellation.ThrowIfCancellationRequested();
            fingerprint.Add(new ReadOnlySpan<byte>(bytes + start, (int)Math.Min(Piece, length - start)));
        }
        GC.KeepAlive(this);
    }

    /// <summary>A kernel inside this assembly, which the runtime has already mapped.</summary>
    public static DafFile Embedded(string resource, string name)
    {
        var stream = (UnmanagedMemoryStream)typeof(DafFile).Assembly.GetManifestResourceStream(resource)!;
        return new(name, stream, stream.PositionPointer, stream.Length);
    }

    [MethodImpl(HotLoop)]
    public void Read(long address, Span<double> values)
    {
        Raw(address, values.Length).CopyTo(values);
        if (swapped)
            BinaryPrimitives.ReverseEndianness(MemoryMarshal.Cast<double, long>(values), MemoryMarshal.Cast<double, long>(values));
        GC.KeepAlive(this);
    }

    /// <summary>Words in place if their byte order allows, or else in the spare span. Keep the file alive while using them.</summary>
    [MethodImpl(AggressiveInlining)]
    public ReadOnlySpan<double> View(long address, Span<double> spare)
    {
        if (!swapped)
            return Raw(address, spare.Length);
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
        new("InvalidKernel", $"{Name} is not a sound SPICE kernel: {cause}. Download it again, in binary mode.");

    public void Dispose()
    {
        length = 0;
        mapping.Dispose();
    }

    [MethodImpl(AggressiveInlining)]
    private ReadOnlySpan<double> Raw(long address, int count) => address >= 1 && address - 1 <= length / sizeof(double) - count
        ? new((double*)bytes + (address - 1), count)
        : throw Damaged("a record points outside the file");

    private int IntegerAt(long offset)
    {
        if (offset < 0 || offset > length - sizeof(int))
            throw Damaged("a record points outside the file");
        int value = *(int*)(bytes + offset);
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
