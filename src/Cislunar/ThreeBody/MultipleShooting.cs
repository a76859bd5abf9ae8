using Cislunar.Ephemerides;
using Cislunar.Forces;
using Cislunar.Integration;
using Cislunar.Numerics;
using Cislunar.Propagation;
using Cislunar.Time;
using MathNet.Numerics.LinearAlgebra;

namespace Cislunar.ThreeBody;

/// <summary>Joins states at fixed times into one trajectory of the ephemeris model, by the least change in Earth–Moon units.</summary>
internal sealed class MultipleShooting
{
    private const double Tolerance = PropagationOptions.DefaultTolerance, LargestGap = 1e-11, Increment = 1e-8, LargestChange = 0.05;
    private const int MostIterations = 50, Samples = 8;

    private readonly DormandPrince<Lanes256> integrator;
    private readonly double[] times;
    private readonly CancellationToken cancellation;

    public MultipleShooting(ForceModel model, Body center, Epoch epoch, double[] times, CancellationToken cancellation)
    {
        (this.times, this.cancellation) = (times, cancellation);
        var scratch = new TileScratch<Lanes256>();
        integrator = new DormandPrince<Lanes256>(
            () => new CartesianEquations<Lanes256>(new(model, center, epoch), new(), scratch),
            Samples,
            new(Tolerance * EarthMoonUnits.Length, Tolerance * EarthMoonUnits.Speed));
    }

    /// <returns>The joined states, or null if the gaps do not close.</returns>
    public Vector6[]? Join(Vector6[] nodes)
    {
        for (int iteration = 0; iteration < MostIterations && Integrate(nodes) is { } arcs; iteration++)
        {
            if (arcs.All(arc => arc.Gap.L2Norm() < LargestGap))
                return nodes;

            // Moving along a curved orbit opens gaps that the next step closes, so a step is bounded but need not narrow them.
            var changes = LeastChange(arcs, damping: arcs.Sum(arc => arc.Gap * arc.Gap));
            double share = Math.Min(1, LargestChange / changes.Max(change => change.L2Norm()));
            nodes = [.. nodes.Zip(changes, (node, change) => node + Dimensional(share * change))];
        }
        return null;
    }

    /// <summary>A joined state, later on its own arc.</summary>
    public Vector6 Propagate(Vector6 node, double from, double to) =>
        from == to ? node
        : Integrate(node, from, to) ? End(0)
        : throw new CislunarException(NoConvergence, "The corrected trajectory runs into a body's centre. Ask for another member.");

    private static double Unit(int component) => component < 3 ? EarthMoonUnits.Length : EarthMoonUnits.Speed;

    private static Vector6 Dimensional(Vector<double> state) => Vector6.From(i => state[i] * Unit(i));

    private static Vector<double> Scaled(Vector6 state) => Vector<double>.Build.Dense(6, i => state[i] / Unit(i));

    /// <summary>The step −Jᵀ(JJᵀ + damping)⁻¹ gaps. JJᵀ is block tridiagonal, so one sweep each way solves it.</summary>
    private static Vector<double>[] LeastChange(Arc[] arcs, double damping)
    {
        var inverses = new Matrix<double>[arcs.Length];
        var sides = new Vector<double>[arcs.Length];
        for (int i = 0; i < arcs.Length; i++)
        {
            var (gap, transition) = arcs[i];
            var block = transition.TransposeAndMultiply(transition) + Matrix<double>.Build.DenseDiagonal(6, 1 + damping);
            if (i > 0)
            {
                block -= (transition * inverses[i - 1]).TransposeAndMultiply(transition);
                gap += transition * (inverses[i - 1] * sides[i - 1]);
            }
            (inverses[i], sides[i]) = (block.Inverse(), gap);
        }

        var changes = new Vector<double>[arcs.Length + 1];
        var pull = Vector<double>.Build.Dense(6);
        for (int i = arcs.Length - 1; i >= 0; i--)
        {
            var multiplier = inverses[i] * (sides[i] + pull);
            changes[i + 1] = multiplier - pull;
            pull = arcs[i].Transition.TransposeThisAndMultiply(multiplier);
        }
        changes[0] = -pull;
        return changes;
    }

    private Arc[]? Integrate(Vector6[] nodes)
    {
        var arcs = new Arc[nodes.Length - 1];
        for (int i = 0; i < arcs.Length; i++)
        {
            if (!Integrate(nodes[i], times[i], times[i + 1]))
                return null;
            var columns = Enumerable.Range(1, 6).Select(sample => Scaled(End(sample) - End(0)) / Increment);
            arcs[i] = new(Scaled(End(0) - nodes[i + 1]), Matrix<double>.Build.DenseOfColumnVectors(columns));
        }
        return arcs;
    }

    /// <summary>Integrates a state and its six neighbours, for finite differences.</summary>
    private bool Integrate(Vector6 node, double from, double to)
    {
        for (int sample = 0; sample < Samples; sample++)
            integrator.States.SetSample(sample, node + Vector6.From(k => k + 1 == sample ? Increment * Unit(k) : 0));
        return integrator.Integrate(WideStates.VectorsFor<Lanes256>(Samples), from, to, cancellation.ThrowIfCancellationRequested);
    }

    private Vector6 End(int sample) => WideStates.Sample<Lanes256>(integrator.States, sample);

    private sealed record Arc(Vector<double> Gap, Matrix<double> Transition);
}
