using Cislunar.Estimation;
using Cislunar.Text;

namespace Cislunar.Files;

/// <summary>Reads optical astrometry.</summary>
public static class ObservationFile
{
    /// <summary>The observations of an MPC 80-column file, an ADES file in PSV or XML, or a table, in the file's order.</summary>
    /// <remarks>The format is found from the content. A file with a fault gives none, so that nobody fits a part of it unawares.</remarks>
    /// <param name="path">The file.</param>
    /// <param name="sites">Those that the rows name, by code or by name. Of two with one code, the later counts.</param>
    /// <param name="control">Warnings and cancellation.</param>
    public static IReadOnlyList<Observation> Read(string path, IEnumerable<Site>? sites = null, RunControl? control = null)
    {
        ArgumentNullException.ThrowIfNull(path);
        var import = new Import(path, TextFile.Head(path), new(), control ?? RunControl.Default);
        TextFile.RequireData(path, import.Head);
        ObservationRow[] rows = [.. ReaderOf(import)];
        if (rows is [])
            throw new CislunarException(NoObservations, $"{path} has no optical observation from the ground. Check the file.");
        try
        {
            return ObservationRow.Place(rows, sites);
        }
        catch (CislunarException fault)
        {
            throw fault.LedBy($"{path}:");
        }
    }

    private static IEnumerable<ObservationRow> ReaderOf(Import import) =>
        MpcReader.Recognizes(import.HeadText) ? MpcReader.Read(import)
        : XmlCursor.Recognizes(import.HeadText) ? AdesXmlReader.Read(import)
        : ObservationTableReader.Recognizes(import.HeadText) ? ObservationTableReader.Read(import)
        : throw new CislunarException(
            UnknownFormat,
            $"{import.Path}, which starts {Faults.Quote(import.HeadText.AsSpan().TrimStart())}, is in no known format of astrometry. Give "
            + "MPC 80-column lines, ADES in PSV or XML, or a table with the columns Epoch, RightAscensionDegrees and DeclinationDegrees.");
}
