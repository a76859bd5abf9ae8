using Cislunar.Text;

namespace Cislunar.Files;

/// <summary>Reads CDMs of KEY = value lines. A file may hold several, one after another.</summary>
internal static class CdmKvnReader
{
    public static IEnumerable<CdmMessage> Read(Import import)
    {
        using var text = new LineReader(import.OpenText(), import.Path);
        CdmMessage? message = null;
        var lines = new KvnLines(text, import.Control)
        {
            OnComment = comment => message?.Comment(comment["COMMENT".Length..], text.Number),
        };
        foreach (var each in Messages().At(import.Path, () => text.Number))
            yield return each;

        IEnumerable<CdmMessage> Messages()
        {
            // Whatever comes before the first message, such as a mail's header, is no part of it.
            do
                lines.Next();
            while (!lines.IsAtMessageEnd);

            while (!lines.IsAtFileEnd)
            {
                message = new(import, lines.Key[6..9].ToString(), lines.Value.ToString(), lines.Number);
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
}
