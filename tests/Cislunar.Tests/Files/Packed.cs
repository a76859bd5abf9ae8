using System.IO.Compression;
using System.Text;

namespace Cislunar.Tests.Files;

/// <summary>Makes archives and workbooks.</summary>
internal static class Packed
{
    private const string Main = "xmlns='http://schemas.openxmlformats.org/spreadsheetml/2006/main'";
    private const string Relations = "http://schemas.openxmlformats.org/officeDocument/2006/relationships";

    public static byte[] Gzip(byte[] content)
    {
        var packed = new MemoryStream();
        using (var gzip = new GZipStream(packed, CompressionLevel.Fastest))
            gzip.Write(content);
        return packed.ToArray();
    }

    public static byte[] Zip(params (string Name, string Text)[] files)
    {
        var packed = new MemoryStream();
        using (var archive = new ZipArchive(packed, ZipArchiveMode.Create))
        {
            foreach (var (name, text) in files)
            {
                var entry = archive.CreateEntry(name);
                entry.LastWriteTime = new(2027, 1, 1, 0, 0, 0, default);
                using var content = entry.Open();
                content.Write(Encoding.UTF8.GetBytes(text));
            }
        }
        return packed.ToArray();
    }

    /// <summary>A cell is a number, text, or a date or time as Excel keeps them: a number of days in a style.</summary>
    public static byte[] Workbook(params object[][][] sheets)
    {
        static string Cell(object value) => value switch
        {
            string text => $"<c t='inlineStr'><is><t>{text}</t></is></c>",
            DateTime time => FormattableString.Invariant($"<c s='1'><v>{time.ToOADate()}</v></c>"),
            TimeSpan time => FormattableString.Invariant($"<c s='2'><v>{time.TotalDays}</v></c>"),
            _ => FormattableString.Invariant($"<c><v>{value}</v></c>"),
        };
        static string Rows(object[][] rows) => string.Concat(rows.Select(row => $"<row>{string.Concat(row.Select(Cell))}</row>"));
        string Each(Func<int, string> part) => string.Concat(Enumerable.Range(1, sheets.Length).Select(part));
        return Zip(
        [
            ("xl/workbook.xml", $"<workbook {Main} xmlns:r='{Relations}'><sheets>"
                + Each(i => $"<sheet name='S{i}' sheetId='{i}' r:id='r{i}'/>") + "</sheets></workbook>"),
            ("xl/_rels/workbook.xml.rels", "<Relationships xmlns='http://schemas.openxmlformats.org/package/2006/relationships'>"
                + Each(i => $"<Relationship Id='r{i}' Type='{Relations}/worksheet' Target='worksheets/sheet{i}.xml'/>")
                + $"<Relationship Id='s' Type='{Relations}/styles' Target='styles.xml'/></Relationships>"),
            ("xl/styles.xml", $"<styleSheet {Main}>"
                + "<cellXfs><xf numFmtId='0'/><xf numFmtId='22'/><xf numFmtId='21'/></cellXfs></styleSheet>"),
            .. sheets.Select((rows, i) =>
                ($"xl/worksheets/sheet{i + 1}.xml", $"<worksheet {Main}><sheetData>{Rows(rows)}</sheetData></worksheet>")),
        ]);
    }
}
