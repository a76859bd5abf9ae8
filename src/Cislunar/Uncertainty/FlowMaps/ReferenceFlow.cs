using System.Buffers;
using Cislunar.Numerics;
using Cislunar.Propagation;
using MathNet.Numerics.LinearAlgebra;

namespace Cislunar.Uncertainty;

/// <summary>
/// The times and the variables in which a <see cref="FlowMap"/> is fitted, and the true flow there. Nearly all of a cloud's bending is
/// along the one or two directions that stretch most, so those become the first variables.
/// </summary>
internal sealed class ReferenceFlow
{
    private const int LanesInBlock = 63;

    /// <summary>A cloud that wraps this far round a body is no polynomial of a useful degree.</summary>
    private const double WidestSpread = 1.9;

    /// <summary>The step of the differences that find the directions, in standard deviations.</summary>
    private const double DifferenceStep = 0.01;

    private readonly Func<Vector6, Vector6> stateOf;
    private readonly ProbeRecord[] records;
    private readonly Vector6[] directions;
    private readonly double reach;

    private ReferenceFlow(PropagationPlan plan, Func<Vector6, Vector6> stateOf, double reach, ProbeRecord[] records)
    {
        (Plan, this.stateOf, this.reach, this.records) = (plan, stateOf, reach, records);
        Checkpoint[] checkpoints = [.. records.SelectMany(record => record.Checkpoints)];
        PassingTimes = [.. checkpoints.Select(at => at.Primaries.PassingTime([at.Nominal]))];

        // A row for each component of the position at each checkpoint, as an angle seen from the nearer body.
        var slopes = Matrix<double>.Build.Dense(3 * checkpoints.Length, 6, (row, k) =>
        {
            var at = checkpoints[row / 3];
            return (at.States[k] - at.Nominal)[row % 3] / at.Primaries.DistanceToNearer(at.Nominal.Position);
        });
        directions = [.. slopes.TransposeThisAndMultiply(slopes).Svd().VT.EnumerateRows().Select(row => Vector6.From(k => row[k]))];
    }

    public PropagationPlan Plan { get; }

    /// <summary>One for each checkpoint, in seconds.</summary>
    public double[] PassingTimes { get; }

    /// <inheritdoc cref="FlowMap.Axes"/>
    public Vector6[] Axes => [.. directions.Select(direction => 1 / reach * direction)];

    /// <summary>
    /// A polynomial knows of no surface, so this also propagates twelve probes whose hull holds all the draws. The height of a pass is
    /// nearly linear in the draws, so if none of those hits a body, no sample does.
    /// </summary>
    /// <param name="plan">How to propagate the probes, and later the nodes.</param>
    /// <param name="stateOf">The Cartesian state at the start for six standard draws, or NaN if there is none.</param>
    /// <param name="reach">The radius of the draws to cover.</param>
    /// <param name="control">Threads and cancellation.</param>
    /// <returns>Null if a sample might hit a body, or if the cloud grows too long.</returns>
    public static ReferenceFlow? Of(PropagationPlan plan, Func<Vector6, Vector6> stateOf, double reach, RunControl control)
    {
        double corner = reach * Math.Sqrt(6);
        Vector6[] probes =
        [
            .. from length in (double[])[DifferenceStep, corner, -corner]
               from axis in Enumerable.Range(0, 6)
               select stateOf(Vector6.From(k => k == axis ? length : 0)),
            stateOf(default),
        ];
        var records = control.Map(
            plan.Timelines, timeline => ProbeRecord.Propagate(plan, timeline, probes, WidestSpread, at => at.Spread, control.Cancellation));
        return records.Contains(null) ? null : new(plan, stateOf, reach, records!);
    }

    /// <summary>The initial state for any values of the variables.</summary>
    public Vector6 StateAt(Vector6 point) =>
        stateOf(directions.Select((direction, k) => reach * point[k] * direction).Aggregate((sum, part) => sum + part));

    /// <summary>By checkpoint, each point's state less that of the centre in its own block. Null if one hits a body.</summary>
    public Vector6[][]? Deviations(IEnumerable<Vector6> points, RunControl control)
    {
        var blocks = control.Map([.. points.Chunk(LanesInBlock)], block =>
        {
            Vector6[] lanes = [.. block.Append(default).Select(StateAt)];
            ProbeRecord?[] repeated = [.. records.Select(record => record.Repeat(Plan, lanes, control.Cancellation))];
            return repeated.Contains(null) ? null : repeated.SelectMany(record => record!.Checkpoints).ToArray();
        });
        return blocks.Contains(null) ? null : [.. PassingTimes.Select((_, at) => blocks.SelectMany(block => Of(block![at])).ToArray())];

        static IEnumerable<Vector6> Of(Checkpoint at) => at.States.SkipLast(1).Select(state => state - at.Nominal);
    }
}
