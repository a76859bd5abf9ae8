using Cislunar.Text;

namespace Cislunar.Files;

/// <summary>Joins the parts of a message into states.</summary>
internal static class OdmRows
{
    /// <param name="import">The file.</param>
    /// <param name="parse">Gives its parts. Those of the kind that the pass does not want may be left out.</param>
    public static IEnumerable<TableRow> Read(Import import, Func<Import, OdmPass, IEnumerable<OdmPart>> parse)
    {
        using var covariances = new CovarianceLookahead(parse(import, OdmPass.Covariances), import);
        OdmMetadata? metadata = null;
        OdmState? last = null;

        // The state of an OPM waits for the manoeuvres that follow it.
        List<TableRow> held = [];
        List<OdmManeuver> maneuvers = [];
        TableRow[] Release()
        {
            TableRow[] rows =
                [.. held.Select(row => row with { State = OdmManeuver.Attach(maneuvers, row.State, metadata!.Scale, import) })];
            (held, maneuvers) = ([], []);
            return rows;
        }

        void EndSegment()
        {
            if (metadata is null)
                return;
            if (last is null)
            {
                throw new CislunarException(NoStates, "The segment has no states. Check that the file is whole.")
                    .At(import.Path, metadata.Line);
            }
            covariances.EndSegment();
            if (metadata.StopsAfter(last.Epoch))
                import.Warn("Short", $"The states end before the stop time, {metadata.Stop}. The file may be truncated.", last.Line);
        }

        foreach (var part in parse(import, OdmPass.States))
        {
            if (part is OdmMetadata next)
            {
                foreach (var row in Release())
                    yield return row;
                EndSegment();
                (metadata, last) = (next, null);
                covariances.StartSegment(next.Segment);
                if (next.HasFrameEpoch)
                    import.Warn("FrameEpoch", "The states keep the name of their frame, but not its REF_FRAME_EPOCH.", next.Line);
            }
            else if (part is OdmState listed)
            {
                last = listed;
                var state = metadata!.Template with { Epoch = listed.Epoch, Vector = listed.Vector };
                var row = new TableRow(covariances.Attach(state), metadata.Segment, listed.Line);
                if (metadata.IsOfEphemeris)
                    yield return row;
                else
                    held.Add(row);
            }
            else if (part is OdmManeuver maneuver)
            {
                maneuvers.Add(maneuver);
            }
        }
        foreach (var row in Release())
            yield return row;
        EndSegment();
    }
}
