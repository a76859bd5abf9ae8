using Cislunar.Forces;
using Cislunar.Numerics;
using Cislunar.Propagation;
using MathNet.Numerics.LinearAlgebra;

namespace Cislunar.Uncertainty;

/// <summary>
/// The covariance that white noise adds along a trajectory, ∫ Φ G q² Gᵀ Φᵀ dt. Each instant's part is taken back to where the differences
/// were last laid out, so that one root there serves any later time.
/// </summary>
/// <param name="propagator">Carries a <see cref="FiniteDifferenceStencil"/>.</param>
/// <param name="plan">Gives q.</param>
internal sealed class NoiseIntegral(IBlockPropagator propagator, PropagationPlan plan)
{
    /// <summary>The longest span of one quadrature, in times to pass a body. It then errs by about 1e-7.</summary>
    private const double LongestSpan = 0.25;

    /// <summary>Gauss and Legendre's rule of three points, on 0 to 1.</summary>
    private static readonly (double Node, double Weight)[] Rule =
        [(0.5 - Math.Sqrt(0.15), 5.0 / 18), (0.5, 8.0 / 18), (0.5 + Math.Sqrt(0.15), 5.0 / 18)];

    private readonly ForceField<Scalar> field = plan.Field<Scalar>();
    private readonly Vector6[] points = new Vector6[propagator.Block.Count];

    /// <summary>The root for the noise up to <see cref="Time"/>, as errors of the state where the differences were laid out.</summary>
    public Vector6[] Root { get; set; } = [];

    /// <summary>In seconds from the start. It lies within the current step.</summary>
    public double Time { get; set; }

    /// <summary>The same as <see cref="Root"/> for a later time in the step.</summary>
    /// <param name="time">Seconds from the start.</param>
    /// <param name="widths">Those of the differences where they were laid out.</param>
    public Vector6[] Until(double time, Vector6 widths)
    {
        List<Vector6> columns = [.. Root];
        for (double from = Time, to; from != time; from = to)
        {
            propagator.CopyAt(from, points);
            field.MoveTo(from);
            double parts = Math.Ceiling(Math.Abs(time - from) / (LongestSpan * field.Primaries.PassingTime([points[0]])));
            to = parts > 1 ? from + (time - from) / parts : time;
            foreach (var (node, weight) in Rule)
                columns.AddRange(Kicks(double.Lerp(from, to, node), plan.ProcessNoise * Math.Sqrt(weight * Math.Abs(to - from)), widths));
        }
        return MatrixRoot.Triangularize(columns);
    }

    /// <summary>The earlier errors that become a change of velocity along each axis at a time.</summary>
    private IEnumerable<Vector6> Kicks(double time, double size, Vector6 widths)
    {
        propagator.CopyAt(time, points);
        var differences = Enumerable.Range(0, 6).Select(axis => FiniteDifferenceStencil.Difference(points, axis)).ToArray();

        // Measured in widths, Φ is near a rotation, since the differences are renewed before they stretch far.
        var inverse = Matrix<double>.Build.Dense(6, 6, (row, axis) => differences[axis][row] / widths[row]).Inverse();
        return Enumerable.Range(3, 3).Select(kick => size / widths[kick] * Vector6.From(row => inverse[row, kick] * widths[row]));
    }
}
