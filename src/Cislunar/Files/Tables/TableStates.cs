using Cislunar.Frames;
using Cislunar.Text;
using Cislunar.Time;

namespace Cislunar.Files;

/// <summary>Applies the options to the rows of any text format.</summary>
internal static class TableStates
{
    public static IEnumerable<OrbitState> From(IEnumerable<TableRow> rows, Import import)
    {
        rows = Chosen(rows, import);
        var states = import.Options.At is { } epochs
            ? Resampler.At(epochs, RoundEnds.Extended(rows, epochs), import)
            : rows.Select(row => AsListed(row, import));
        return states.Select(state => state.Frame == ReferenceFrame.Ecliptic.Name ? state.InIcrf() : state);
    }

    private static IEnumerable<TableRow> Chosen(IEnumerable<TableRow> rows, Import import)
    {
        const int MostListed = 20;
        string? target = import.Options.Target;
        HashSet<string> others = [];
        OrbitState? last = null;
        foreach (var row in rows)
        {
            import.Control.Cancellation.ThrowIfCancellationRequested();
            var state = row.State;
            if (target is null || state.Name.Equals(target, StringComparison.OrdinalIgnoreCase))
            {
                if (last is null || (last.Center, last.Frame, last.Epoch.Scale) != (state.Center, state.Frame, state.Epoch.Scale))
                    WarnOfOverruledOptions(row, import);
                last = state;
                yield return row;
            }
            else if (others.Count < MostListed)
            {
                others.Add(Faults.Quote(state.Name));
            }
        }
        if (last is null)
        {
            throw others.Count > 0
                ? new CislunarException(UnknownTarget, $"{import.Path} has no object '{target}'. Use one of {string.Join(", ", others)}.")
                : new CislunarException(NoStates, $"{import.Path} ends before its first state. Check that the file is whole.");
        }
    }

    private static void WarnOfOverruledOptions(TableRow row, Import import)
    {
        var (state, options) = (row.State, import.Options);
        if (options.Center is { } center && !Spellings.Center(center).Equals(state.Center, StringComparison.OrdinalIgnoreCase))
            import.Warn("CenterNotUsed", $"The file's centre is {state.Center}, so {center} is not used.", row.Line);
        if (options.Frame is { } frame && !ReferenceFrame.AreSame(Spellings.Frame(frame), state.Frame))
            import.Warn("FrameNotUsed", $"The file's frame is {state.Frame}, so {frame} is not used.", row.Line);
        if (options.TimeScale is { } scale && scale != state.Epoch.Scale)
            import.Warn("TimeScaleNotUsed", $"The file's own time scale, {EpochText.NameOf(state.Epoch.Scale)}, is used.", row.Line);
    }

    private static OrbitState AsListed(TableRow row, Import import)
    {
        if (!row.Segment.IsUseable(row.State.Epoch))
            import.Warn("Padding", "This state lies outside its segment's useable span, and may only pad the interpolation.", row.Line);
        return row.State;
    }
}
