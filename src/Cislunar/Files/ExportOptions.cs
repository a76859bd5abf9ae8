namespace Cislunar.Files;

/// <summary>How states are written.</summary>
public sealed record ExportOptions
{
    /// <summary>Oem, OemXml, Opm, OpmXml or Csv. By default the path's extension tells.</summary>
    public string? Format { get; init; }

    /// <summary>Whether an existing file may be replaced.</summary>
    public bool Overwrite { get; init; }

    /// <summary>The version of a CCSDS message: 1, 2 or 3, the default. Version 1 has no covariances.</summary>
    public double? Version { get; init; }

    /// <summary>Whether a message's numbers keep to the standard's 16 digits. Some need 17 to read back exactly.</summary>
    public bool StandardDigits { get; init; }

    /// <summary>A message's OBJECT_ID, such as 2027-900A. By default it is that of the imported file, or UNKNOWN.</summary>
    public string? ObjectId { get; init; }
}
