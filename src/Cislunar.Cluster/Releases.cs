namespace Cislunar.Cluster;

/// <summary>The versions of Cislunar that may work on a run: the one that submitted it, and any later one.</summary>
internal static class Releases
{
    public const string First = "0.1.0";

    public static string Current { get; } = typeof(Releases).Assembly.GetName().Version!.ToString(3);

    /// <summary>Whether a release is the earliest given, the current one, or between them.</summary>
    public static bool IsSince(string release, string earliest) =>
        Version.TryParse(release, out var version) && Version.TryParse(earliest, out var from)
        && version >= from && version <= Version.Parse(Current);
}
