using System.Text;

namespace Cislunar.Ephemerides;

/// <summary>Tells a binary SPICE kernel, by its first record, from the things that end up in its place.</summary>
internal static class DafHeader
{
    /// <summary>NAIF writes these bytes after FTPSTR, since a transfer in text mode changes some of them.</summary>
    private static ReadOnlySpan<byte> TransferCheck => [58, 13, 58, 10, 58, 13, 10, 58, 13, 0, 58, 0x81, 58, 0x10, 0xCE, 58];

    public static bool IsBinary(ReadOnlySpan<byte> head) => head.StartsWith("DAF/"u8) || head.StartsWith("NAIF/DAF"u8);

    /// <summary>NAIF's text encoding of a kernel, usually named .xsp.</summary>
    public static bool IsTransferFormat(ReadOnlySpan<byte> head) => head.StartsWith("DAFETF"u8);

    /// <param name="path">For the message.</param>
    /// <param name="head">The first record, or the whole file if that is shorter.</param>
    public static void Require(string path, ReadOnlySpan<byte> head)
    {
        if (Fault(head) is { } fault)
            throw new CislunarException(InvalidKernel, $"{path} {fault}.");
    }

    private static string? Fault(ReadOnlySpan<byte> head)
    {
        if (IsBinary(head))
        {
            if (head.IndexOf("FTPSTR:"u8) is >= 0 and int check && head.Length >= DafFile.RecordBytes)
                return head[(check + 6)..].StartsWith(TransferCheck) ? null : "was altered in text mode. Copy it again, as binary";
            return head.Length < DafFile.RecordBytes ? "is a SPICE kernel that was cut short. Download it again" : null;
        }
        if (IsTransferFormat(head))
            return "is a SPICE kernel in transfer format. Make it binary with NAIF's tobin";
        if (head.StartsWith("version https://git-lfs"u8))
            return "is a Git LFS pointer, and not the kernel itself. Fetch that with git lfs pull";
        if (Encoding.ASCII.GetString(head).Contains("<html", StringComparison.OrdinalIgnoreCase))
            return "is an HTML page, and not a SPICE kernel. Download the file itself";
        return head.IsEmpty ? "is empty. Download it again" : "does not start as a binary SPICE kernel does. Give a .bsp file";
    }
}
