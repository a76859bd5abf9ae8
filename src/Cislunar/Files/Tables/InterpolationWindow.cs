using Cislunar.Frames;
using Cislunar.Numerics;
using Cislunar.Text;
using Cislunar.Time;

namespace Cislunar.Files;

/// <summary>Interpolates one object as its rows go by, forward or backward in time, and keeps only the latest of them.</summary>
/// <param name="wanted">Distinct epochs, in order.</param>
/// <param name="import">The file.</param>
internal sealed class InterpolationWindow(Epoch[] wanted, Import import)
{
    /// <summary>A step is a gap when it is so many times as long as each of the steps around it.</summary>
    private const int GapRatio = 10, GapNeighbours = 4;

    /// <summary>Where the file names no method, a row this much closer than the step is left out: it would magnify rounding.</summary>
    private const int CrowdingRatio = 4;

    /// <summary>An estimated error past this is worth a warning, in km.</summary>
    private const double NotableError = 1;

    private readonly List<TableRow> rows = [];
    private readonly Dictionary<Epoch, TableRow> found = [];

    /// <summary>Step i runs from row i to row i + 1. Those before this one are done.</summary>
    private int nextStep;
    private int direction;
    private (Epoch First, Epoch Last)? covered;

    private TableSegment Segment => rows[0].Segment;

    /// <summary>How many rows to either side of a step can bear on it.</summary>
    private int Reach => Math.Min(Segment.Rule.NodeCount, Interpolation.MostNodes) + GapNeighbours + 1;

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
                "UnorderedEpochs", "The epochs turn back here, so they cannot be interpolated. Sort the rows by time.")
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
        for (int i = place < 0 ? ~place : place + 1; i < wanted.Length && wanted[i] < to && !IsGap(step); i++)
        {
            import.Control.Cancellation.ThrowIfCancellationRequested();
            if (!Segment.IsUseable(wanted[i]))
                continue;
            try
            {
                var (row, vector) = (rows[step], Between(step, wanted[i]));
                var near = row.State;
                found[wanted[i]] = row with { State = new(near.Name, wanted[i], near.Center, near.Frame, vector) { Mark = near.Mark } };
            }
            catch (CislunarException fault)
            {
                throw fault.At(import.Path, rows[step].Line);
            }
        }
    }

    private Vector6 Between(int step, Epoch epoch)
    {
        var rule = Segment.Rule;
        var nodes = Nodes(step, epoch);
        double[] times = [.. nodes.Select(node => rows[node].State.Epoch.SecondsSince(epoch))];
        Vector6[] states = [.. nodes.Select(node => rows[node].State.Vector)];
        var state = rule.Evaluate(times, states, 0);

        if (rule.Degree is { } degree && nodes.Count < rule.NodeCount)
            import.Warn("Degree", Invariant($"Too few states are here for degree {degree}, so it is lowered."), rows[step].Line);

        // What the last node adds is a cautious measure of what further ones would.
        double error = nodes.Count > 2 ? (rule.Evaluate(times.AsSpan(..^1), states.AsSpan(..^1), 0) - state).Position.Length : 0;
        if (error > NotableError)
        {
            import.Warn(
                "Coarse", Invariant($"The rows are far apart, so the state at {epoch} may be off by {error:N0} km."), rows[step].Line);
        }
        return state;
    }

    /// <summary>The step's two rows, then rows from either side in turn, and the nearer side first.</summary>
    private List<int> Nodes(int step, Epoch epoch)
    {
        bool Joins(int other) => other >= 0 && other + 1 < rows.Count && !IsGap(other)
            && (Segment.Rule != InterpolationRule.Default || CrowdingRatio * Length(other) >= Length(step));
        double Distance(int row) => Math.Abs(rows[row].State.Epoch.SecondsSince(epoch));

        List<int> nodes = [step, step + 1];
        for (int low = step, high = step + 1; nodes.Count < Math.Min(Segment.Rule.NodeCount, Interpolation.MostNodes);)
        {
            bool down = Joins(low - 1), up = Joins(high);
            if (!down && !up)
                break;
            int below = step - low, above = high - step - 1;
            bool goesDown = down && (!up || below < above || (below == above && Distance(step) <= Distance(step + 1)));
            nodes.Add(goesDown ? --low : ++high);
        }
        return nodes;
    }

    private bool IsGap(int step)
    {
        int first = Math.Max(0, step - GapNeighbours), last = Math.Min(rows.Count - 2, step + GapNeighbours);
        double longest = Length(step) / GapRatio;
        for (int other = first; other <= last; other++)
        {
            if (other != step && Length(other) > longest)
                return false;
        }

        // One neighbour is too little to tell a gap from a short first or last step.
        return last - first >= 2;
    }

    private double Length(int step) => Math.Abs(rows[step + 1].State.Epoch.SecondsSince(rows[step].State.Epoch));
}
