using Cislunar.Frames;
using Cislunar.Text;
using Cislunar.Time;

namespace Cislunar.Files;

/// <summary>Interpolates one object as its rows go by, forward or backward in time, and keeps only the latest of them.</summary>
/// <param name="wanted">Distinct epochs, in order.</param>
/// <param name="import">The file.</param>
/// <param name="errors">Hears the estimated error of each state.</param>
internal sealed class InterpolationWindow(Epoch[] wanted, Import import, InterpolationErrors errors)
{
    private readonly List<TableRow> rows = [];
    private readonly Dictionary<Epoch, TableRow> found = [];

    /// <summary>Step i runs from row i to row i + 1. Those before this one are done.</summary>
    private int nextStep;
    private int direction;
    private (Epoch First, Epoch Last)? covered;

    private TableSegment Segment => rows[0].Segment;

    private int Reach => TableStep.Reach(Segment.Rule);

    public void Add(TableRow row)
    {
        var state = row.State;
        if (rows is [.., var last] && !Continues(last, row))
            EndStretch();
        if (rows is not [.., var previous] || previous.State.Epoch != state.Epoch)
            rows.Add(row);

        // A later row wins, so at a manoeuvre the state is the one after it.
        if (Array.BinarySearch(wanted, state.Epoch) >= 0 && row.Segment.IsUseable(state.Epoch))
            found[state.Epoch] = row;
        Cover(row);

        while (nextStep + Reach < rows.Count)
            Interpolate(nextStep++);
        if (nextStep > 8 * Reach)
        {
            rows.RemoveRange(0, nextStep - Reach);
            nextStep = Reach;
        }
    }

    /// <summary>Works through the rows that are left, which nothing further continues.</summary>
    public void EndStretch()
    {
        while (nextStep + 1 < rows.Count)
            Interpolate(nextStep++);
        rows.Clear();
        nextStep = 0;
    }

    public OrbitState? StateAt(Epoch epoch)
    {
        if (!found.TryGetValue(epoch, out var row))
            return null;
        var state = row.State with { Epoch = epoch };
        return row.Segment.LooseCovariances.TryGetValue(epoch, out var covarianceOf) ? state.WithCovariance(covarianceOf(state)) : state;
    }

    public string WhyNot(Epoch epoch) => covered switch
    {
        null => "none of its states is in the span that the file calls useable",
        var (first, last) when first == last => $"it has one state, at {first}",
        var (first, last) when epoch < first || epoch > last => $"its useable states run from {first} to {last}",
        _ => "that is in a gap, between segments or between two states that lie far apart",
    };

    private bool Continues(TableRow last, TableRow row)
    {
        if (last.Segment != row.Segment)
        {
            direction = 0;
            return false;
        }
        int step = Math.Sign(row.State.Epoch.CompareTo(last.State.Epoch));
        if (step * direction < 0)
        {
            throw new CislunarException(
                UnorderedEpochs, "The epochs turn back here, so they cannot be interpolated. Sort the rows by time.")
                .At(import.Path, row.Line);
        }
        direction = step == 0 ? direction : step;

        // Two states at one epoch are a jump.
        return (last.State.Center, last.State.Frame) == (row.State.Center, row.State.Frame)
            && (step != 0 || last.State.Vector == row.State.Vector);
    }

    private void Cover(TableRow row)
    {
        var (epoch, (from, to)) = (row.State.Epoch, row.Segment.Useable);
        epoch = epoch < from ? from.Value : epoch > to ? to.Value : epoch;
        covered = covered is var (first, last) ? (epoch < first ? epoch : first, epoch > last ? epoch : last) : (epoch, epoch);
    }

    private void Interpolate(int step)
    {
        Epoch one = rows[step].State.Epoch, other = rows[step + 1].State.Epoch;
        var (from, to) = one < other ? (one, other) : (other, one);
        int place = Array.BinarySearch(wanted, from);
        TableStep? between = null;
        for (int i = place < 0 ? ~place : place + 1; i < wanted.Length && wanted[i] < to; i++)
        {
            if ((between ??= new(rows, step, import, errors)).IsGap)
                return;
            import.Control.Cancellation.ThrowIfCancellationRequested();
            if (!Segment.IsUseable(wanted[i]))
                continue;
            try
            {
                var (row, vector) = (rows[step], between.At(wanted[i]));
                var near = row.State;
                found[wanted[i]] = row with { State = new(near.Name, wanted[i], near.Center, near.Frame, vector) { Mark = near.Mark } };
            }
            catch (CislunarException fault)
            {
                throw fault.At(import.Path, rows[step].Line);
            }
        }
    }
}
