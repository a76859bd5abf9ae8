using Cislunar.Propagation;

namespace Cislunar.PowerShell;

/// <summary>Reads burns: objects of ours, or the properties or the text that are left of them after a job, remoting or a file.</summary>
internal static class Maneuvers
{
    private const StringSplitOptions Words = StringSplitOptions.RemoveEmptyEntries | StringSplitOptions.TrimEntries;
    private const string WayOut = "Use New-Maneuver.";

    private static readonly string[] Known =
    [
        .. typeof(Maneuver).GetProperties().Select(property => property.Name),
        "PSComputerName", "RunspaceId", "PSShowComputerName", "PSSourceJobInstanceId",
    ];

    public static Maneuver[] ReadAll(object value) => Values.Unwrap(value) switch
    {
        Maneuver maneuver => [maneuver],
        IEnumerable<Maneuver> own => [.. own],
        string text => [.. text.Split(';', Words).Select(one => Read(Properties(one)))],
        System.Collections.IList list => [.. list.Cast<object?>().SelectMany(item => ReadAll(item ?? throw NoBurn(null)))],
        _ => [Read(value)],
    };

    /// <summary>From the text of <see cref="Maneuver.ToString"/>.</summary>
    private static Dictionary<string, string> Properties(string text)
    {
        Dictionary<string, string> properties = new(StringComparer.OrdinalIgnoreCase);
        foreach (string entry in text.Split(',', Words))
        {
            if (entry.Split('=', Words) is not [var name, var value] || !properties.TryAdd(name, value))
                throw NoBurn(text);
        }
        return properties;
    }

    private static Maneuver Read(object value)
    {
        var bag = new PropertyBag(value, WayOut);
        if (bag.Find(nameof(Maneuver.DeltaV)) is null)
            throw NoBurn(value);

        // A misspelt sigma would silently be zero.
        if (bag.Names.Except(Known, StringComparer.OrdinalIgnoreCase).FirstOrDefault() is { } unknown)
            throw new CislunarException(InvalidManeuver, $"A burn has no property {Values.Describe(unknown)}. {WayOut}");
        return new Maneuver
        {
            Epoch = bag.Find(nameof(Maneuver.Epoch)) is null ? null : bag.Epoch,
            After = bag.OptionalDuration(nameof(Maneuver.After)),
            AtEvent = bag.OptionalText(nameof(Maneuver.AtEvent)) is not { } name ? null
                : Enum.TryParse(name, ignoreCase: true, out OrbitEventKind kind) ? kind
                : throw new CislunarException(InvalidManeuver, $"AtEvent is {Values.Describe(name)}. Give Periapsis or Apoapsis."),
            Occurrence = bag.OptionalNumber(nameof(Maneuver.Occurrence)) is not { } count ? null
                : double.IsInteger(count) ? int.CreateSaturating(count)
                : throw new CislunarException(InvalidManeuver, Invariant($"Occurrence is {count}. Give a whole number.")),
            DeltaV = bag.Numbers(nameof(Maneuver.DeltaV)),
            Frame = bag.OptionalText(nameof(Maneuver.Frame)) ?? new Maneuver().Frame,
            Center = bag.OptionalText(nameof(Maneuver.Center)),
            Duration = bag.OptionalDuration(nameof(Maneuver.Duration)) ?? TimeSpan.Zero,
            MagnitudeSigma = bag.OptionalNumber(nameof(Maneuver.MagnitudeSigma)) ?? 0,
            MagnitudeFraction = bag.OptionalNumber(nameof(Maneuver.MagnitudeFraction)) ?? 0,
            TransverseSigma = bag.OptionalNumber(nameof(Maneuver.TransverseSigma)) ?? 0,
            PointingSigmaDegrees = bag.OptionalNumber(nameof(Maneuver.PointingSigmaDegrees)) ?? 0,
        }.Checked();
    }

    private static CislunarException NoBurn(object? value) =>
        new(InvalidManeuver, $"A burn cannot be {Values.Describe(value)}. {WayOut}");
}
