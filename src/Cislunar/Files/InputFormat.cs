using Cislunar.Frames;
using Cislunar.Text;

namespace Cislunar.Files;

/// <summary>A kind of file that states are read from.</summary>
/// <param name="Recognizes">Judges by the start of the file, and never by its name.</param>
/// <param name="Read">Streams the states.</param>
internal sealed record InputFormat(Func<Import, bool> Recognizes, Func<Import, IEnumerable<OrbitState>> Read)
{
    /// <summary>The first that recognizes a file reads it. Marks at the very start come first, since a name may hold any text.</summary>
    private static readonly InputFormat[] All =
    [
        new(import => SpkStates.Recognizes(import.Head), ReadKernel),
        Table(XmlCursor.Recognizes, import => OdmRows.Read(import, OdmXmlReader.Read)),
        Table(StkReader.Recognizes, import => OdmRows.Read(import, StkReader.Read)),
        Table(HorizonsJson.Recognizes, HorizonsReader.ReadJson),
        Table(text => CsvHeader.Find(text) is { Line: 1 }, CsvReader.Read),
        Table(OdmKvnReader.Recognizes, import => OdmRows.Read(import, OdmKvnReader.Read)),
        Table(HorizonsReader.Recognizes, HorizonsReader.Read),
        Table(text => CsvHeader.Find(text) is not null, CsvReader.Read),
    ];

    public static InputFormat Of(Import import)
    {
        if (!SpkStates.Recognizes(import.Head))
            TextFile.RequireData(import.Path, import.Head);
        return Array.Find(All, format => format.Recognizes(import)) ?? throw new CislunarException(
            UnknownFormat,
            $"{import.Path}, which starts {Faults.Quote(import.HeadText.AsSpan().TrimStart())}, is in no known format. Give a CCSDS OEM, "
            + "OPM or OCM, an STK .e, a Horizons vector table, an SPK kernel, or a table with the columns Epoch, X, Y, Z, VX, VY and VZ. "
            + "SemiMajorAxis, Eccentricity, InclinationDegrees, AscendingNodeDegrees, ArgumentOfPeriapsisDegrees and TrueAnomalyDegrees "
            + "may replace the last six.");
    }

    private static InputFormat Table(Func<string, bool> recognizes, Func<Import, IEnumerable<TableRow>> rows) =>
        new(import => recognizes(import.HeadText), import => TableStates.From(rows(import), import));

    private static IEnumerable<OrbitState> ReadKernel(Import import)
    {
        var options = import.Options;
        if (options is not { Frame: null, TimeScale: null })
            import.Warn("KernelOptionsNotUsed", "A kernel names its own frame and time scale, so no others are used.");
        return SpkStates.Read(import.Path, options.Target, options.Center, options.At, import.Control);
    }
}
