using Cislunar.Conjunctions;
using Cislunar.Text;

namespace Cislunar.Files;

/// <summary>Reads CCSDS conjunction data messages.</summary>
public static class ConjunctionFile
{
    /// <summary>The conjunction of each message in a file of KVN or XML. The states keep the message's frame.</summary>
    /// <remarks>A fault ends the enumeration where it is met, after the conjunctions before it.</remarks>
    public static IEnumerable<Conjunction> Read(string path, RunControl? control = null)
    {
        ArgumentNullException.ThrowIfNull(path);
        byte[] head = TextFile.Head(path);
        TextFile.RequireData(path, head);
        return Conjunctions();

        IEnumerable<Conjunction> Conjunctions()
        {
            var import = new Import(path, head, new(), control ?? RunControl.Default);
            var messages = XmlCursor.Recognizes(import.HeadText) ? CdmXmlReader.Read(import) : CdmKvnReader.Read(import);
            bool isEmpty = true;
            foreach (var message in messages)
            {
                isEmpty = false;
                yield return message.ToConjunction();
            }
            if (isEmpty)
            {
                throw new CislunarException(
                    UnknownFormat,
                    $"{path}, which starts {Faults.Quote(import.HeadText.AsSpan().TrimStart())}, holds no conjunction data message. "
                    + "Give a CDM in KVN, which starts with CCSDS_CDM_VERS, or in XML.");
            }
        }
    }
}
