using Cislunar.Text;

namespace Cislunar.Ephemerides;

/// <summary>
/// The bytes of a kernel, copied a page at a time as they are needed. The file is neither mapped nor held open: a mapped file that is
/// overwritten kills the process, and an open one cannot be replaced.
/// </summary>
internal sealed class KernelPages
{
    private const int PageBytes = 1 << 16;

    private readonly string path;
    private readonly DateTime written;

    /// <summary>A page has one slot, which it takes from any other. Pages never change, so threads share them without a lock.</summary>
    private readonly Page?[] slots;

    /// <param name="path">The file, which may be packed.</param>
    /// <param name="whole">Whether to copy it all now, if it fits, so that nothing that happens to the file later matters.</param>
    public KernelPages(string path, bool whole)
    {
        var unpacked = PackedFile.Verify(path);
        Limits.Require(unpacked ?? 0, Limits.HeldBytes, $"unpacked bytes of {path}", "Unpack the kernel first.");
        using var file = PackedFile.Open(path);
        (this.path, Length) = (Path.GetFullPath(path), unpacked ?? file.Length);
        written = file is FileStream plain ? File.GetLastWriteTimeUtc(plain.SafeFileHandle) : default;
        slots = new Page?[(Math.Min(Length, Limits.HeldBytes) + PageBytes - 1) / PageBytes];
        for (int number = 0; (whole || unpacked is not null) && Length <= Limits.HeldBytes && number < slots.Length; number++)
            slots[number] = ReadPage(file, number);
    }

    public long Length { get; }

    /// <summary>The range must lie within the file.</summary>
    public void CopyTo(long offset, Span<byte> target)
    {
        while (!target.IsEmpty)
        {
            var (number, start) = Math.DivRem(offset, PageBytes);
            ref var slot = ref slots[number % slots.Length];
            var page = slot is { } held && held.Number == number ? held : slot = Load(number);
            int count = Math.Min(target.Length, PageBytes - (int)start);
            page.Bytes.AsSpan((int)start, count).CopyTo(target);
            target = target[count..];
            offset += count;
        }
    }

    private Page Load(long number)
    {
        using var file = File.Exists(path) ? PackedFile.OpenAsItIs(path) : throw Changed();
        file.Position = number * PageBytes;
        var page = ReadPage(file, number);

        // After the reading, or a change during it would go unseen.
        return file.Length == Length && File.GetLastWriteTimeUtc(file.SafeFileHandle) == written ? page : throw Changed();
    }

    private Page ReadPage(Stream file, long number)
    {
        var bytes = new byte[Math.Min(PageBytes, Length - number * PageBytes)];
        return file.ReadAtLeast(bytes, bytes.Length, throwOnEndOfStream: false) == bytes.Length ? new(number, bytes) : throw Changed();
    }

    private CislunarException Changed() =>
        new(InputChanged, $"{path} has changed or gone since it was opened. Import it again, or make the force model again.");

    private sealed record Page(long Number, byte[] Bytes);
}
