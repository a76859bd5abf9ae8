using System.Buffers;
using System.Text;
using System.Text.Unicode;

namespace Cislunar.Text;

/// <summary>Opens a text file in whichever encoding it was saved, packed or not.</summary>
internal static class TextFile
{
    /// <summary>How much of a file's start tells its encoding and its format, in bytes.</summary>
    public const int HeadLength = 1 << 16;

    /// <summary>The text, once <see cref="RequireData"/> has passed it.</summary>
    /// <param name="path">The file.</param>
    /// <param name="warn">Told when the encoding or the sheet had to be assumed.</param>
    /// <param name="head">Its <see cref="Head"/>, if that has been read.</param>
    public static TextReader Open(string path, Action<string>? warn = null, byte[]? head = null)
    {
        head ??= Head(path);
        RequireData(path, head);
        var encoding = EncodingOf(head);
        if (encoding.IsSingleByte)
            warn?.Invoke($"{path} is not UTF-8 or UTF-16, and is read as Windows-1252. If a name looks wrong, save the file as UTF-8.");
        return new StreamReader(PackedFile.Open(path, warn), encoding, detectEncodingFromByteOrderMarks: true, bufferSize: 1 << 14);
    }

    /// <summary>Refuses a file that is too large, or that cannot be the data that anyone meant to give.</summary>
    public static void RequireData(string path, ReadOnlySpan<byte> head)
    {
        Limits.Require(new FileInfo(path).Length, Limits.TextFileBytes, $"bytes of {path}", "Split the file.");
        FileSignatures.Refuse(path, head);
    }

    /// <summary>The first <see cref="HeadLength"/> bytes of what a file holds, or all of fewer.</summary>
    public static byte[] Head(string path)
    {
        if (Directory.Exists(path))
            throw new CislunarException(PathIsFolder, $"{path} is a folder. Give the name of a file.");
        if (!File.Exists(path))
            throw new CislunarException(FileNotFound, $"{path} does not exist. Check the path.");
        long? unpacked = PackedFile.Verify(path);
        using var stream = PackedFile.Open(path);
        var head = new byte[Math.Min(unpacked ?? stream.Length, HeadLength)];
        stream.ReadExactly(head);
        return head;
    }

    /// <summary>The text that a file's first bytes hold, without any byte-order mark.</summary>
    public static string Decode(ReadOnlySpan<byte> head) => EncodingOf(head).GetString(head).TrimStart('\uFEFF');

    /// <summary>Without a byte-order mark, the zeros of the first characters show UTF-16 and its byte order.</summary>
    private static Encoding EncodingOf(ReadOnlySpan<byte> head) => head switch
    {
        [0xEF, 0xBB, 0xBF, ..] => Encoding.UTF8,
        [0xFF, 0xFE, 0, 0, ..] => Encoding.UTF32,
        [0, 0, 0xFE, 0xFF, ..] => new UTF32Encoding(bigEndian: true, byteOrderMark: true),
        [0xFF, 0xFE, ..] or [not 0, 0, not 0, 0, ..] => Encoding.Unicode,
        [0xFE, 0xFF, ..] or [0, not 0, 0, not 0, ..] => Encoding.BigEndianUnicode,
        _ when Utf8.ToUtf16(head, new char[head.Length], out _, out _, false, isFinalBlock: false) != OperationStatus.InvalidData =>
            Encoding.UTF8,
        _ => CodePagesEncodingProvider.Instance.GetEncoding(1252)!,
    };
}
