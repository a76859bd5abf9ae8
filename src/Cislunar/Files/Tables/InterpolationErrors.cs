using Cislunar.Numerics;
using Cislunar.Time;

namespace Cislunar.Files;

/// <summary>Estimates the error of each interpolated state. One warning names the worst, and another the largest jump.</summary>
internal sealed class InterpolationErrors
{
    /// <summary>An error past either of these is worth a warning, in km and km/s.</summary>
    private const double NotablePosition = 1, NotableVelocity = 1e-3;

    /// <summary>A conic describes a step if it explains all but this share of the step's departure from a straight line.</summary>
    private const double Unexplained = 0.2;

    private readonly HashSet<long> jumpLines = [];
    private (Epoch Epoch, Vector6 Error) worst;
    private (double Weight, string Text, long Line) largestJump;
    private long count;

    /// <summary>Null while every error is small.</summary>
    public string? Warning => count == 0
        ? null
        : $"The rows do not resolve the motion, so the state at {worst.Epoch} may be off by {Size(worst.Error.Position.Length)} km"
            + (worst.Error.Velocity.Length > 0 ? $" and {Size(1000 * worst.Error.Velocity.Length)} m/s" : "")
            + (count > 1 ? Invariant($", and {count - 1:N0} more by less") : "") + ". Get the ephemeris with shorter steps.";

    /// <summary>Whole from 100 up, and with about three digits below.</summary>
    public static string Size(double value) => value >= 100 ? Invariant($"{value:N0}") : Invariant($"{value:G3}");

    /// <summary>
    /// How far the rule is from a better curve: the conic through the step's first row, plus Hermite's polynomial through what the rows
    /// differ from it by. That needs no spare row, and holds for steps of much of a revolution.
    /// </summary>
    /// <param name="rule">How the state was made.</param>
    /// <param name="times">Seconds from the wanted epoch. The first two are the ends of its step.</param>
    /// <param name="states">The states at those times.</param>
    /// <param name="used">How many of them the rule took. Any further one is spare.</param>
    /// <param name="gm">Of the centre, or zero.</param>
    public static Vector6 Estimate(InterpolationRule rule, double[] times, Vector6[] states, int used, double gm)
    {
        Vector6 By(Vector6[] values, int nodes) => rule.Evaluate(times.AsSpan(..nodes), values.AsSpan(..nodes), 0);
        var (state, conic, span) = (By(states, used), new Conic(states[0], gm), times[1] - times[0]);
        Vector6[] onConic = [.. times.Select(time => conic.After(time - times[0]))];
        var curved = states[1] - new Conic(states[0], 0).After(span);
        bool isConic = (states[1] - onConic[1]).Position.Length < Unexplained * curved.Position.Length
            && Array.TrueForAll(onConic, each => each.IsFinite);

        var (reference, rest) = isConic ? (conic.After(-times[0]), [.. states.Zip(onConic, (a, b) => a - b)]) : (default(Vector6), states);

        // Half of Lagrange's nodes give Hermite's method a higher degree already, and more would swing at the ends of a table.
        int count = Math.Min(times.Length, rule.IsHermite ? used + 1 : Math.Max(4, used / 2 + 1));
        if (count > used || !rule.IsHermite || isConic)
            return state - (reference + Interpolation.Hermite(times.AsSpan(..count), rest.AsSpan(..count), 0));

        // With nothing better to compare with, what the last datum added is a cautious measure of what further ones would.
        if (used > 2)
            return state - By(states, used - 1);
        var bend = (states[1].Velocity - states[0].Velocity) / span;
        var parabola = new Vector6(
            states[0].Position - times[0] * states[0].Velocity + times[0] * times[0] / 2 * bend, states[0].Velocity - times[0] * bend);
        return state - parabola;
    }

    public void Add(Epoch epoch, Vector6 error)
    {
        if (!(Weight(error) > 1))
            return;
        count++;
        worst = Weight(error) > Weight(worst.Error) ? (epoch, error) : worst;
    }

    /// <param name="line">Of the row at which it starts.</param>
    /// <param name="jump">Its size.</param>
    /// <param name="text">What jumps, and when.</param>
    public void AddJump(long line, Vector6 jump, string text)
    {
        if (jumpLines.Add(line) && !(Weight(jump) <= largestJump.Weight))
            largestJump = (Weight(jump), text, line);
    }

    public void WarnOf(Import import)
    {
        if (largestJump is (_, { } text, var line))
        {
            string others = jumpLines.Count > 1 ? Invariant($" and near {jumpLines.Count - 1:N0} smaller jumps") : "";
            import.Warn("Jump", $"{text}, as at a burn. States near it{others} are interpolated from one side only.", line);
        }
        if (Warning is { } warning)
            import.Warn("Coarse", warning);
    }

    private static double Weight(Vector6 error) =>
        Math.Max(error.Position.Length / NotablePosition, error.Velocity.Length / NotableVelocity);
}
