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

        void EndSegment()
        {
            if (metadata is null)
                return;
            if (last is null)
            {
                throw new CislunarException("NoStates", "The segment has no states. Check that the file is whole.")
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
                yield return new(covariances.Attach(state), metadata.Segment, listed.Line);
            }
        }
        EndSegment();
    }
}
