using Cislunar.Ephemerides;
using Cislunar.Frames;
using Cislunar.Numerics;

namespace Cislunar.Files;

/// <summary>
/// Finds the rows at which the acceleration changes more abruptly than gravity can change it. A long burn has one at each end, and a step
/// with an impulse or a jump in position has one on both sides.
/// </summary>
/// <param name="rows">Of one stretch. They must not change while this is in use.</param>
internal sealed class Discontinuities(List<TableRow> rows)
{
    /// <summary>How many rows to either side show what change is usual.</summary>
    public const int Neighbours = 3;

    /// <summary>A change is abrupt at so many times the usual one.</summary>
    private const double Ratio = 10;

    /// <summary>Less than these, in km and km/s, may be the rounding of a row or of its time.</summary>
    private const double LeastPosition = 0.02, LeastVelocity = 1e-5;

    /// <summary>The most of a centre's pull that its figure adds: three times the Earth's J₂.</summary>
    private const double FigureShare = 3.3e-3;

    /// <summary>Another body may pull so many times harder within a step than at its rows.</summary>
    private const double PassShare = 3;

    private readonly Dictionary<int, Vector6> unexplained = [];
    private readonly Dictionary<int, bool> found = [];

    /// <summary>Whether no polynomial may reach through the row.</summary>
    public bool IsAt(int row)
    {
        // An end row counts if its step is the odd one, so that a jump there has a row on both sides too.
        if (row == 0 || row == rows.Count - 1)
        {
            var (inner, outerStep, innerStep) = row == 0 ? (1, 0, 1) : (row - 1, row - 1, row - 2);
            return rows.Count > 2 && IsAt(inner) && Size(Unexplained(outerStep)) > Size(Unexplained(innerStep));
        }
        if (!found.TryGetValue(row, out bool isAbrupt))
            found[row] = isAbrupt = IsAbrupt(row, each => each.Velocity, LeastVelocity) || IsAbrupt(row, each => each.Position, Least(row));
        return isAbrupt;
    }

    private static double Size(Vector6 both) => both.Position.Length + both.Velocity.Length;

    /// <summary>In a turning frame the apparent forces would hide a burn.</summary>
    private static OrbitState Seen(OrbitState state, Body? from = null)
    {
        try
        {
            return ReferenceFrame.Find(state.Frame) is null
                ? state
                : state.WithCovariance(null).Convert(from?.Name, ReferenceFrame.Icrf.Name);
        }
        catch (CislunarException)
        {
            // The centre or the date is outside the built-in ephemeris, so the state is judged as it stands.
            return state;
        }
    }

    /// <summary>The speed that covers <see cref="LeastPosition"/> in the shorter step beside a row, weighted as positions are.</summary>
    private double Least(int row) => 6 * LeastPosition / Math.Min(Length(row - 1), Length(row));

    private bool IsAbrupt(int row, Func<Vector6, Vector3d> part, double leastSpeed)
    {
        double Change(int at) => part(Unexplained(at) - Unexplained(at - 1)).Length;
        double change = Change(row);
        if (!(change * Math.Min(Length(row - 1), Length(row)) > leastSpeed))
            return false;

        // Among few rows the jump itself would set the median, but any step that a conic explains shows what is usual.
        int first = Math.Max(1, row - Neighbours), count = Math.Min(rows.Count - 2, row + Neighbours) - first + 1;
        double usual = count > Neighbours
            ? Enumerable.Range(first, count).Where(other => other != row).Select(Change).Order().ElementAt((count - 2) / 2)
            : Enumerable.Range(first - 1, count + 1).Min(step => part(Unexplained(step)).Length);
        return change > Ratio * usual
            && change > Enumerable.Range(row - 1, 3).Max(near => NaturalChange(near, Length(row - 1), Length(row)));
    }

    /// <summary>What a step has beyond two-body motion: the uneven part of the acceleration, and then its mean.</summary>
    private Vector6 Unexplained(int step)
    {
        if (unexplained.TryGetValue(step, out var known))
            return known;
        OrbitState from = Seen(rows[step].State), to = Seen(rows[step + 1].State);
        double span = to.Epoch.SecondsSince(from.Epoch);
        var (position, velocity) = to.Vector - Conic.Through(from).After(span);
        return unexplained[step] = new(6 / (span * span) * (position - span / 2 * velocity), velocity / span);
    }

    /// <summary>The most that the figure of the centre, and the Earth and the Moon, change the acceleration by near a row.</summary>
    private double NaturalChange(int row, double before, double after)
    {
        double Of(OrbitState state, double share)
        {
            var (position, velocity) = state.Vector;
            double turn = Math.Min(1, 4 * Math.Max(before, after) * velocity.Length / position.Length);
            return share * turn * Conic.Through(state).GM / position.LengthSquared;
        }

        var state = rows[row].State;
        return Of(state, FigureShare)
            + new[] { Body.Earth, Body.Moon }.Select(body => Seen(state, body)).Where(seen => seen.Center != state.Center)
                .Sum(seen => Of(seen, PassShare));
    }

    private double Length(int step) => Math.Abs(rows[step + 1].State.Epoch.SecondsSince(rows[step].State.Epoch));
}
