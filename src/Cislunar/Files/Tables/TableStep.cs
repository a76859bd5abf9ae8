using Cislunar.Numerics;
using Cislunar.Time;

namespace Cislunar.Files;

/// <summary>Interpolates between two neighbouring rows, from the rows that no gap or burn parts from them.</summary>
/// <param name="rows">Of one stretch. They must not change while this is in use.</param>
/// <param name="step">The first of the two.</param>
/// <param name="import">The file.</param>
/// <param name="errors">Hears of each estimated error, and each jump.</param>
internal sealed class TableStep(List<TableRow> rows, int step, Import import, InterpolationErrors errors)
{
    /// <summary>A step is a gap when it is so many times as long as each of the steps around it.</summary>
    private const int GapRatio = 10, GapNeighbours = 4;

    /// <summary>A row this much closer than the step is left out, since it would magnify rounding. Hermite's method does so most.</summary>
    private const int HermiteCrowding = 4, LagrangeCrowding = 100;

    private readonly Discontinuities discontinuities = new(rows);

    public bool IsGap => IsGapAt(step);

    private TableSegment Segment => rows[0].Segment;

    /// <summary>How many rows to either side of a step can bear on it.</summary>
    public static int Reach(InterpolationRule rule) =>
        Math.Min(rule.NodeCount, Interpolation.MostNodes) + Math.Max(GapNeighbours, Discontinuities.Neighbours + 1) + 2;

    public Vector6 At(Epoch epoch)
    {
        var rule = Segment.Rule;
        rule.RequireUsable();
        if (HoldsJump(step))
            return BesideJump(epoch);

        var (nodes, isCut) = Nodes(epoch, rule.NodeCount + 1);
        if (isCut && nodes.Count < rule.NodeCount)
            rule = InterpolationRule.Default;
        else if (rule.Degree is { } degree && rows.Count < rule.NodeCount)
            import.Warn("Degree", Invariant($"Too few states are here for degree {degree}, so it is lowered."), rows[step].Line);

        int used = Math.Min(nodes.Count, rule.NodeCount);
        double[] times = [.. nodes.Select(node => SecondsTo(node, epoch))];
        Vector6[] states = [.. nodes.Select(node => rows[node].State.Vector)];
        errors.Add(epoch, InterpolationErrors.Estimate(rule, times, states, used, Conic.Through(rows[step].State).GM));
        return rule.Evaluate(times.AsSpan(..used), states.AsSpan(..used), 0);
    }

    /// <summary>The step's two rows, then rows from either side in turn, the nearer first; and whether a burn kept any out.</summary>
    private (List<int> Nodes, bool IsCut) Nodes(Epoch epoch, int most)
    {
        bool isCut = false;
        bool Joins(int row, int other)
        {
            if (!IsStep(other) || Segment.Boundaries.Contains(rows[row].State.Epoch) || IsGapAt(other))
                return false;
            if (!discontinuities.IsAt(row))
                return (Segment.Rule.IsHermite ? HermiteCrowding : LagrangeCrowding) * Length(other) >= Length(step);
            isCut = true;
            NoteJump(other, row);
            return false;
        }

        List<int> nodes = [step, step + 1];
        bool leansDown = Math.Abs(SecondsTo(step, epoch)) <= Math.Abs(SecondsTo(step + 1, epoch)), down = true, up = true;
        for (int low = step, high = step + 1; nodes.Count < most && (down || up);)
        {
            int below = step - low, above = high - step - 1;
            if (down && (!up || below < above || (below == above && leansDown)))
            {
                if (down = Joins(low, low - 1))
                    nodes.Add(--low);
            }
            else if (up = Joins(high, high))
            {
                nodes.Add(++high);
            }
        }
        return (nodes, isCut);
    }

    /// <summary>Each side is carried into the step. An impulse happened where the two meet, and the miss there is the error.</summary>
    private Vector6 BesideJump(Epoch epoch)
    {
        NoteJump(step, step);
        double first = SecondsTo(step, epoch), last = SecondsTo(step + 1, epoch), middle = (first + last) / 2;
        Vector6 Apart(double time) => FromSide(step + 1, 1, epoch, time) - FromSide(step, -1, epoch, time);
        var (position, velocity) = Apart(middle);
        double shift = velocity.LengthSquared > 0 ? position.Dot(velocity) / velocity.LengthSquared : 0;
        double meeting = Math.Abs(shift) <= Math.Abs(last - first) ? middle - shift : middle;
        errors.Add(epoch, new(Apart(meeting).Position, default));
        return meeting * (last - first) > 0 ? FromSide(step, -1, epoch, 0) : FromSide(step + 1, 1, epoch, 0);
    }

    /// <summary>The conic through a row, corrected by the rows behind it, at so many seconds from the epoch.</summary>
    private Vector6 FromSide(int edge, int away, Epoch epoch, double time)
    {
        const int MostNodes = 3;
        List<int> nodes = [edge];
        for (int row = edge; nodes.Count < MostNodes && (row == edge || !discontinuities.IsAt(row)); nodes.Add(row += away))
        {
            int other = Math.Min(row, row + away);
            if (!IsStep(other) || HermiteCrowding * Length(other) < Length(step))
                break;
        }
        var conic = Conic.Through(rows[edge].State);
        double[] times = [.. nodes.Select(node => SecondsTo(node, epoch))];
        Vector6[] rest = [.. nodes.Select((node, i) => rows[node].State.Vector - conic.After(times[i] - times[0]))];
        return conic.After(time - times[0]) + Interpolation.Hermite(times, rest, time);
    }

    private bool HoldsJump(int other) => discontinuities.IsAt(other) && discontinuities.IsAt(other + 1);

    private void NoteJump(int other, int row)
    {
        var (from, to) = (rows[other].State, rows[other + 1].State);
        double span = to.Epoch.SecondsSince(from.Epoch);
        var (position, velocity) = Conic.Through(to).After(-span / 2) - Conic.Through(from).After(span / 2);
        string size = position.Length > Math.Abs(span) * velocity.Length
            ? $"{InterpolationErrors.Size(position.Length)} km"
            : $"{InterpolationErrors.Size(1000 * velocity.Length)} m/s";
        string what = HoldsJump(other)
            ? $"The motion jumps by about {size} between {from.Epoch} and {to.Epoch}"
            : $"The acceleration jumps near {rows[row].State.Epoch}";
        errors.AddJump(rows[HoldsJump(other) ? other : row].Line, new(position, velocity), what);
    }

    private bool IsGapAt(int gap)
    {
        int first = Math.Max(0, gap - GapNeighbours), last = Math.Min(rows.Count - 2, gap + GapNeighbours);
        double longest = Length(gap) / GapRatio;
        for (int other = first; other <= last; other++)
        {
            if (other != gap && Length(other) > longest)
                return false;
        }

        // One neighbour is too little to tell a gap from a short first or last step.
        return last - first >= 2;
    }

    private bool IsStep(int other) => other >= 0 && other + 1 < rows.Count;

    private double SecondsTo(int row, Epoch epoch) => rows[row].State.Epoch.SecondsSince(epoch);

    private double Length(int other) => Math.Abs(SecondsTo(other + 1, rows[other].State.Epoch));
}
