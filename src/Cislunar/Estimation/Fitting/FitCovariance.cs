using Cislunar.Frames;
using Cislunar.Numerics;
using Cislunar.Statistics;
using Cislunar.Time;

namespace Cislunar.Estimation;

/// <summary>The uncertainty of a fit, as columns of a root, and the same at any epoch.</summary>
internal sealed class FitCovariance
{
    /// <summary>Pairs of opposite draws that measure how nonlinear the uncertainty is.</summary>
    private const int Pairs = 32;

    /// <summary>A nonlinear term goes with the square of a draw, and so has long tails. So many times its variance covers 99%.</summary>
    private const double TailFactor = 5;

    private readonly BatchFit fit;

    /// <param name="fit">Its weights and prior decide the formal covariance.</param>
    /// <param name="areaToMassSigma">That of the area-to-mass, whether it was solved for or held.</param>
    public FitCovariance(BatchFit fit, double areaToMassSigma)
    {
        var (root, inflation) = (fit.Information, fit.Inflation);
        (this.fit, Root) = (fit, [.. root.StateRoot().Select(column => inflation * column), areaToMassSigma * root.Sensitivity()]);
    }

    /// <summary>At the model's epoch. Only the last column has an area-to-mass.</summary>
    public TrialOrbit[] Root { get; }

    /// <summary>The standard deviations of the position and the velocity, as the roots of their traces.</summary>
    public (double Position, double Velocity) Sigmas => (
        Math.Sqrt(Root.Sum(column => column.State.Position.LengthSquared)),
        Math.Sqrt(Root.Sum(column => column.State.Velocity.LengthSquared)));

    /// <summary>The state, its covariance, and its covariance with the area-to-mass. Null if the orbit does not last so long.</summary>
    public (Vector6 State, Covariance Covariance, Vector6 WithAreaToMass)? At(Epoch epoch)
    {
        Vector6[] lanes = [];
        if (fit.Problem.Model.Propagate(ArcModel.Stencil(fit.Orbit), [epoch], (_, states) => lanes = [.. states]).Contains(false))
            return null;
        TrialOrbit[] transition = [.. Enumerable.Range(0, 6).Select(k => ArcModel.Gradient(lane => lanes[lane][k]))];
        Vector6 Carried(TrialOrbit change) => Vector6.From(k => transition[k].Dot(change));

        Vector6[] nonlinear = [.. Nonlinearities(epoch, Carried)];
        double weight = Math.Sqrt(TailFactor / nonlinear.Length);
        var covariance = Covariance.FromRoot([.. Root.Select(Carried), .. nonlinear.Select(offset => weight * offset)]);
        return (lanes[0], covariance, Root[^1].AreaToMass * Carried(Root[^1]));
    }

    /// <summary>
    /// The orbits that fit a short arc lie along a curve, which soon leaves a thin ellipsoid. For each pair of draws, this is how far the
    /// orbits that truly have their residuals lie from the straight line, at an epoch. On a well-observed arc it is next to nothing.
    /// </summary>
    private IEnumerable<Vector6> Nonlinearities(Epoch epoch, Func<TrialOrbit, Vector6> carried)
    {
        var changes = Enumerable.Range(0, Pairs).Select(pair => TrialOrbit.Combine(Root, k => StandardDraws.Sample(k / 6, pair)[k % 6]));
        TrialOrbit[] orbits = [fit.Orbit, .. changes.SelectMany(change => new[] { fit.Orbit + change, fit.Orbit - change })];
        var offsets = Enumerable.Range(0, Pairs).Select(_ => new (double East, double North)[fit.Rows.Length]).ToArray();
        Vector6[] states = [];
        Epoch[] times = [.. fit.Rows.Select(row => row.Observation.Epoch), epoch];
        bool[] survives = fit.Problem.Model.Propagate(orbits, times, (index, lanes) =>
        {
            if (index == fit.Rows.Length)
            {
                states = [.. lanes];
                return;
            }
            var seen = Array.ConvertAll(lanes, lane => fit.Rows[index].Plane.Offset(fit.Rows[index].Observer.LineOfSight(lane)));
            for (int pair = 0; pair < Pairs; pair++)
            {
                var (one, other) = (seen[2 * pair + 1], seen[2 * pair + 2]);
                offsets[pair][index] = ((one.East + other.East) / 2 - seen[0].East, (one.North + other.North) / 2 - seen[0].North);
            }
        });
        return from pair in Enumerable.Range(0, Pairs)
               where survives[2 * pair + 1] && survives[2 * pair + 2]
               let correction = fit.Problem.Reduce(fit.Solution.Linear, offsets[pair]).Solve(0)
               select 0.5 * (states[2 * pair + 1] + states[2 * pair + 2]) - states[0] + carried(correction);
    }
}
