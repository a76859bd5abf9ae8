using Cislunar.Frames;

namespace Cislunar.Files;

/// <summary>A kind of file that states are written to.</summary>
/// <param name="Name">As <see cref="ExportOptions.Format"/> gives it.</param>
/// <param name="Endings">The ends of the file names that imply it.</param>
/// <param name="Write">Writes one state or more.</param>
internal sealed record OutputFormat(string Name, string[] Endings, Action<TextWriter, OrbitState[], ExportOptions, RunControl> Write)
{
    public static IReadOnlyList<OutputFormat> All { get; } =
    [
        Message("Oem", ".oem", text => new OdmKvnSyntax(text), writer => writer.WriteOem()),
        Message("Opm", ".opm", text => new OdmKvnSyntax(text), writer => writer.WriteOpm()),
        Message("OpmXml", ".opm.xml", text => new OdmXmlSyntax(text), writer => writer.WriteOpm()),
        Message("OemXml", ".xml", text => new OdmXmlSyntax(text), writer => writer.WriteOem()),
        new("Csv", [".csv"], (text, states, _, control) => CsvWriter.Write(text, states, control)),
    ];

    private bool IsMessage { get; init; }

    /// <summary>The format that the options name or the path implies, which must be able to follow the options.</summary>
    public static OutputFormat For(string path, ExportOptions options)
    {
        if (options.Version is not (null or 1 or 2 or 3))
            throw new CislunarException(UnsupportedVersion, Invariant($"There is no version {options.Version} to write. Use 1, 2 or 3."));
        var format = For(path, options.Format);
        return format.IsMessage || options is { Version: null, StandardDigits: false, ObjectId: null }
            ? format
            : throw new CislunarException(
                ConflictingParameters, $"{format.Name} has no version, limit on digits or object id. Leave those out, or write an OEM.");
    }

    private static OutputFormat Message(string name, string ending, Func<TextWriter, IOdmSyntax> syntax, Action<OdmWriter> write) =>
        new(name, [ending], (text, states, options, control) => write(new(syntax(text), states, options, control))) { IsMessage = true };

    /// <summary>The format of that name, or else the one that the path implies.</summary>
    private static OutputFormat For(string path, string? name) =>
        All.FirstOrDefault(format => name is null
            ? format.Endings.Any(ending => path.EndsWith(ending, StringComparison.OrdinalIgnoreCase))
            : format.Name.Equals(name, StringComparison.OrdinalIgnoreCase))
        ?? throw (name is null
            ? new CislunarException(
                UnknownFormatOfExtension,
                $"{path} implies no format, since it ends in none of {string.Join(", ", All.SelectMany(format => format.Endings))}.")
            : new(UnknownFormat, $"There is no format '{name}'. Use one of {string.Join(", ", All.Select(format => format.Name))}."));
}
