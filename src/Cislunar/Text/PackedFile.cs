using System.Buffers.Binary;
using System.IO.Compression;

namespace Cislunar.Text;

/// <summary>Opens what a gzip file, a zip archive of one file or an Excel workbook holds. Any other file is opened as it is.</summary>
internal static class PackedFile
{
    private const int MostListed = 10;

    /// <summary>The remainders of the CRC-32 that gzip and zip share.</summary>
    private static readonly uint[] Remainders =
    [
        .. Enumerable.Range(0, 256).Select(value => Enumerable.Range(0, 8)
            .Aggregate((uint)value, (crc, _) => (crc >> 1) ^ (0xEDB88320 * (crc & 1)))),
    ];

    /// <summary>Shared for writing too, since a spreadsheet keeps its file open.</summary>
    public static FileStream OpenAsItIs(string path) =>
        new(path, FileMode.Open, FileAccess.Read, FileShare.ReadWrite | FileShare.Delete, bufferSize: 0);

    /// <summary>The content of a file that <see cref="Verify"/> has passed. That of a workbook is its table, as CSV.</summary>
    public static Stream Open(string path, Action<string>? warn = null) => Unpack(path, warn).Content;

    /// <summary>Unpacks a file once and keeps nothing, so as to refuse one that is too large, cut or altered before its use.</summary>
    /// <returns>The bytes in it, or null if it is not packed.</returns>
    public static long? Verify(string path)
    {
        try
        {
            var (content, checksum) = Unpack(path, null);
            using (content)
            {
                if (content is FileStream)
                    return null;
                var (length, crc) = Measure(content, path, skipped: content is GZipStream ? long.MaxValue : 0);
                bool isWhole = content is GZipStream ? EndsWhole(path, length) : crc == (checksum ?? crc);
                return isWhole ? length : throw new InvalidDataException();
            }
        }
        catch (InvalidDataException fault)
        {
            throw Damaged(path, fault);
        }
    }

    public static CislunarException Damaged(string path, Exception cause) => new(
        NotText, $"{path} is an archive or a workbook that is damaged, cut short or encrypted. Get it again, or unpack it.", cause);

    private static (Stream Content, uint? Checksum) Unpack(string path, Action<string>? warn)
    {
        var file = OpenAsItIs(path);
        try
        {
            if (!file.CanSeek)
                throw new CislunarException(InvalidPath, $"{path} is a pipe or a device. Save its content to a file first.");
            Span<byte> start = stackalloc byte[4];
            start = start[..file.ReadAtLeast(start, start.Length, throwOnEndOfStream: false)];
            file.Position = 0;
            return start switch
            {
                [0x1F, 0x8B, ..] => (new GZipStream(file, CompressionMode.Decompress), null),
                [(byte)'P', (byte)'K', 3, 4] => Unzip(file, path, warn),
                _ => (file, null),
            };
        }
        catch
        {
            file.Dispose();
            throw;
        }
    }

    private static (Stream, uint?) Unzip(FileStream file, string path, Action<string>? warn)
    {
        var archive = new ZipArchive(file);
        RequireWithinLimit(archive.Entries.Sum(entry => (double)entry.Length), path);
        if (archive.GetEntry("xl/workbook.xml") is not null)
        {
            using (archive)
            {
                foreach (var part in archive.Entries)
                    RequireSound(part, path);
                file.Position = 0;
                return (Workbook.ToCsv(file, path, warn), null);
            }
        }

        // macOS adds hidden files of its own to an archive.
        ZipArchiveEntry[] entries = [.. archive.Entries.Where(entry => entry.Name is [not '.', ..])];
        string names = string.Join(", ", entries.Take(MostListed).Select(entry => Faults.Quote(entry.FullName)));
        return entries is [var only]
            ? (new EntryStream(only.Open(), archive), only.Crc32)
            : throw new CislunarException(NotText, Invariant($"{path} holds {entries.Length:N0} files ({names}). Unpack one."));
    }

    /// <summary>A workbook's shared strings and styles are held in memory, and its sheets are not.</summary>
    private static void RequireSound(ZipArchiveEntry part, string path)
    {
        if (!part.FullName.StartsWith("xl/worksheets/", StringComparison.Ordinal))
            Limits.Require(part.Length, Limits.HeldBytes, $"unpacked bytes in one part of {path}", "Save the sheet as CSV.");
        using var content = part.Open();
        if (Measure(content, path, skipped: 0).Crc != part.Crc32)
            throw new InvalidDataException();
    }

    /// <summary>
    /// The library checks each member of a gzip file at its end, but takes a file that stops early for whole. A whole one ends with the
    /// checksum and the length of its last member, which is usually the only one.
    /// </summary>
    private static bool EndsWhole(string path, long length)
    {
        using var file = OpenAsItIs(path);
        Span<byte> trailer = stackalloc byte[8];
        RandomAccess.Read(file.SafeFileHandle, trailer, Math.Max(0, file.Length - trailer.Length));
        uint last = BinaryPrimitives.ReadUInt32LittleEndian(trailer[4..]);
        using var content = new GZipStream(file, CompressionMode.Decompress);
        return last == length
            || (last < length && Measure(content, path, length - last).Crc == BinaryPrimitives.ReadUInt32LittleEndian(trailer));
    }

    /// <returns>The length of it all, and the checksum of what follows the skipped bytes.</returns>
    private static (long Length, uint Crc) Measure(Stream content, string path, long skipped)
    {
        var buffer = new byte[1 << 16];
        (long length, uint crc) = (0, uint.MaxValue);
        for (int count; (count = content.Read(buffer)) > 0; RequireWithinLimit(length += count, path))
        {
            foreach (byte value in buffer.AsSpan((int)Math.Clamp(skipped - length, 0, count)..count))
                crc = Remainders[(byte)(crc ^ value)] ^ (crc >> 8);
        }
        return (length, ~crc);
    }

    private static void RequireWithinLimit(double length, string path)
    {
        if (length > Limits.TextFileBytes)
            Limits.Require(length, Limits.TextFileBytes, $"or more unpacked bytes of {path}", "Split the file.");
    }

    /// <summary>One file of an archive, which is closed with it.</summary>
    private sealed class EntryStream(Stream content, ZipArchive archive) : Stream
    {
        public override bool CanRead => true;

        public override bool CanSeek => false;

        public override bool CanWrite => false;

        public override long Length => throw new NotSupportedException();

        public override long Position { get => throw new NotSupportedException(); set => throw new NotSupportedException(); }

        public override int Read(byte[] buffer, int offset, int count) => content.Read(buffer, offset, count);

        public override void Flush() => content.Flush();

        public override long Seek(long offset, SeekOrigin origin) => throw new NotSupportedException();

        public override void SetLength(long value) => throw new NotSupportedException();

        public override void Write(byte[] buffer, int offset, int count) => throw new NotSupportedException();

        protected override void Dispose(bool disposing)
        {
            content.Dispose();
            archive.Dispose();
            base.Dispose(disposing);
        }
    }
}
