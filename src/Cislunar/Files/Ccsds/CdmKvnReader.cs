using Cislunar.Text;

namespace Cislunar.Files;

/// <summary>Reads CDMs of KEY = value lines. A file may hold several, one after another.</summary>
internal static class CdmKvnReader
{
    public static IEnumerable<CdmMessage> Read(Import import) => import.ReadLines(text => Messages(text, import));

    private static IEnumerable<CdmMessage> Messages(LineReader text, Import import)
    {
        CdmMessage? message = null;
        var lines = new KvnLines(text, import.Control) { OnComment = line => message?.Comment(line["COMMENT".Length..], text.Number) };
        foreach (var (kind, version) in lines.Messages())
        {
            message = new(import, kind, version, lines.Number);
            string previous = "";
            for (lines.Next(); !lines.IsAtMessageEnd; lines.Next())
            {
                string key = lines.RequireKey("a line of KEY = value"), value = lines.Value.ToString();
                if (lines.HasKey("CNDOT_NDOT") && lines.IsCutShort(value, previous.Split(' ', '[')[0]))
                    throw lines.Invalid("Its last number is cut short. Get the message again.");
                message.Add(key, previous = value, lines.Number);
            }
            yield return message;
        }
    }
}
