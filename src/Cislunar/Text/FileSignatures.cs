namespace Cislunar.Text;

/// <summary>Names what failed downloads, clones and the wrong Save As leave in place of a data file.</summary>
internal static class FileSignatures
{
    /// <param name="path">The file.</param>
    /// <param name="head">Its first bytes, from <see cref="TextFile.Head"/>.</param>
    public static void Refuse(string path, ReadOnlySpan<byte> head)
    {
        var text = TextFile.Decode(head).AsSpan().TrimStart();
        bool isPage = text.StartsWith('<') && (Holds(text, "<html") || Holds(text, "<!doctype html"));
        (ErrorId Id, string Text)? fault = head switch
        {
            _ when text.IsEmpty && head.Length < TextFile.HeadLength => (EmptyFile, "is empty. Download or save it again"),
            _ when text.StartsWith("version https://git-lfs") =>
                (GitLfsPointer, "is a Git LFS pointer, not the file itself. Run git lfs pull, or download the raw file"),
            _ when isPage => (HtmlPage, "is a web page, perhaps an error or sign-in page. Download the raw file again"),
            [(byte)'P', (byte)'K', 3, 4, ..] or [0x1F, 0x8B, ..] => (NotText, "is one archive inside another. Unpack it"),
            [0xD0, 0xCF, 0x11, 0xE0, ..] => (NotText, "is an old or encrypted workbook. Save it as .xlsx with no password, or as CSV"),
            _ when text.Contains("\0\0", StringComparison.Ordinal) && text.IndexOf('\0') < text.TrimEnd('\0').Length =>
                (NotText, "holds binary data of no known format. Check that it is the right file, and whole"),
            _ => null,
        };
        if (fault is { } found)
            throw new CislunarException(found.Id, $"{path} {found.Text}.");
    }

    private static bool Holds(ReadOnlySpan<char> text, string tag) =>
        text[..Math.Min(text.Length, 1024)].Contains(tag, StringComparison.OrdinalIgnoreCase);
}
