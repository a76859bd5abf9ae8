namespace Cislunar.Files;

/// <summary>Splits an OCM of KEY = value lines into its sections.</summary>
internal static class OcmKvnSections
{
    private const string Start = "_START";

    /// <summary>Reads on from the version line to the end of the message.</summary>
    public static IEnumerable<OcmSection> Read(KvnLines lines, Import import)
    {
        for (lines.Next(); !lines.Is("META_START"); lines.Next())
            lines.RequireKey("META_START");
        for (; !lines.IsAtMessageEnd; lines.Next())
        {
            if (!lines.Key.IsEmpty || !lines.Text.EndsWith(Start, StringComparison.OrdinalIgnoreCase))
                throw lines.Unexpected("the start of a section, such as TRAJ_START");
            string name = lines.Text[..^Start.Length].ToString().ToUpperInvariant();
            var section = new OcmSection(name, new(import.Path, $"section {name}", lines.Number), Rows(lines, $"{name}_STOP"));
            for (lines.Next(); !lines.Key.IsEmpty && !lines.IsAtMessageEnd; lines.Next())
                section.Add(lines.Key.ToString(), lines.Value.ToString(), lines.Number, import);
            yield return section;

            // Past any rows that were not wanted.
            _ = section.Rows.Count();
        }
    }

    private static IEnumerable<(string, long)> Rows(KvnLines lines, string stop)
    {
        for (; !lines.Is(stop); lines.Next())
        {
            if (lines.IsAtMessageEnd || !lines.Key.IsEmpty || char.IsLetter(lines.Text[0]) || lines.IsUnfinished)
                throw lines.Unexpected($"a row or {stop}");
            yield return (lines.Text.ToString(), lines.Number);
        }
    }
}
