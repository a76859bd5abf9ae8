using Cislunar.Frames;

namespace Cislunar.Files;

/// <summary>A kind of file that states are written to.</summary>
/// <param name="Name">What -Format calls it.</param>
/// <param name="Endings">The ends of the file names that imply it.</param>
/// <param name="Write">Writes one state or more.</param>
internal sealed record OutputFormat(string Name, string[] Endings, Action<TextWriter, OrbitState[], RunControl> Write)
{
    public static IReadOnlyList<OutputFormat> All { get; } =
    [
        new("Oem", [".oem"], (text, states, control) => OdmWriter.WriteOem(new OdmKvnSyntax(text), states, control)),
        new("Opm", [".opm"], (text, states, control) => OdmWriter.WriteOpm(new OdmKvnSyntax(text), states, control)),
        new("OpmXml", [".opm.xml"], (text, states, control) => OdmWriter.WriteOpm(new OdmXmlSyntax(text), states, control)),
        new("OemXml", [".xml"], (text, states, control) => OdmWriter.WriteOem(new OdmXmlSyntax(text), states, control)),
        new("Csv", [".csv"], CsvWriter.Write),
    ];

    /// <summary>The format of that name, or else the one that the path implies.</summary>
    public static OutputFormat For(string path, string? name) =>
        All.FirstOrDefault(format => name is null
            ? format.Endings.Any(ending => path.EndsWith(ending, StringComparison.OrdinalIgnoreCase))
            : format.Name.Equals(name, StringComparison.OrdinalIgnoreCase))
        ?? throw (name is null
            ? new CislunarException(
                "UnknownFormat.Extension",
                $"{path} implies no format, since it ends in none of {string.Join(", ", All.SelectMany(format => format.Endings))}.")
            : new("UnknownFormat", $"There is no format '{name}'. Use one of {string.Join(", ", All.Select(format => format.Name))}."));
}
