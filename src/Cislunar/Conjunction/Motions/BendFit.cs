using System.Runtime.CompilerServices;
using Cislunar.Ephemerides;
using Cislunar.Numerics;
using Cislunar.Orbits;
using Cislunar.Uncertainty;
using MathNet.Numerics.LinearAlgebra;

namespace Cislunar.Conjunctions;

/// <summary>The coordinate system for a component's points, and how far they stray from a Gaussian in it.</summary>
/// <remarks>
/// A prediction's <see cref="GaussianFit"/> judges all six dimensions by the cloud's own thickness. Here a bend counts only beside the
/// encounter's scales, so the cloud may be singular, and a bend that cannot matter causes no split.
/// </remarks>
internal sealed class BendFit
{
    private const int Count = Cubature.Count;

    private static readonly Vector6[] Identity = Matrix6.Identity;

    private readonly CoordinateSystem system;
    private readonly Body center;

    /// <summary>What the linear fit leaves of each point, as a position and a velocity in units of their scales.</summary>
    private readonly Vector6[] residuals;

    /// <summary>The radians of orbit that each draw adds to the arc along which the clouds overlap.</summary>
    private readonly Vector3d[] arms;

    [MethodImpl(HotLoop)]
    private BendFit(CoordinateSystem system, Body center, CloudNode node, EncounterScale scale)
    {
        (this.system, this.center) = (system, center);
        (var mean, residuals) = Centered(system, node);
        Vector6[] slopes = new Vector6[6], toState = new Vector6[6];
        for (int k = 0; k < 6; k++)
        {
            for (int i = 0; i < Count; i++)
                slopes[k] += Cubature.Weights[i] * Cubature.Points[i][k] * residuals[i];
            toState[k] = system.ToCartesian(mean.Along(Identity[k])).Slope();
        }

        Vector6[] linear = Array.ConvertAll(slopes, slope => Matrix6.Times(toState, slope)), whole = node.LinearRoot ?? linear;
        var floor = Identity[..3].Select(axis => scale.Position * axis);
        var spread = new Overlap(default, MatrixRoot.Triangularize([.. whole, .. floor]));
        double squares = 0;
        for (int i = 0; i < Count; i++)
        {
            var (position, velocity) = Matrix6.Times(toState, residuals[i] - Matrix6.Times(slopes, Cubature.Points[i]));
            residuals[i] = new(spread.Whiten(position), velocity / scale.Velocity);
            squares += Cubature.Weights[i] * Matrix6.Dot(residuals[i], residuals[i]);
        }

        // Clouds that lie side by side overlap along an arc, which one linearization takes as straight. Those that cross do not.
        double own = CurvilinearGaussian.SizeOf(linear).Position, all = CurvilinearGaussian.SizeOf(whole).Position;
        double distance = node.Primaries.DistanceToNearer(node.Points[0].Position);
        double overlap = all > distance / 2 ? all : Math.Min(all, scale.Position * node.Points[0].Velocity.Length / scale.Velocity);
        arms = Array.ConvertAll(linear, column => own > 0 ? overlap / own / distance * column.Position : default);

        // A bend grows as the square of a cloud's length, whatever made it long.
        Bend = all == 0 ? 0 : (own > 1e-6 * all ? Math.Sqrt(squares) * Math.Pow(all / own, 2) : 1) + Math.Pow(overlap / distance, 2);
    }

    /// <inheritdoc cref="Component.Bend"/>
    public double Bend { get; }

    /// <summary>The coordinate systems that exist for the points, straightest first.</summary>
    public static IEnumerable<BendFit> Ranked(CloudNode node, Body center, EncounterScale scale) => CoordinateSystem
        .About(node.Points[0], center, node.Primaries)
        .Select(system => new BendFit(system, center, node, scale))
        .Where(fit => double.IsFinite(fit.Bend))
        .OrderBy(fit => fit.Bend);

    /// <summary>The same set and axes at another time.</summary>
    public CoordinateSystem SystemAt(Primaries primaries) => new(system.Set, system.Body, system.Axes, center, primaries);

    /// <summary>The mean in this coordinate system, then the rows of the covariance.</summary>
    [MethodImpl(HotLoop)]
    public Vector6[] Moments(CloudNode node)
    {
        var (then, moments) = (SystemAt(node.Primaries), new Vector6[7]);
        (moments[0], var columns) = Centered(then, node);
        if (node.LinearRoot is { } linear)
            columns = CurvilinearGaussian.RootIn(then, then.ToCartesian(moments[0]), linear);
        for (int i = 0; i < columns.Length; i++)
        {
            for (int k = 0; k < 6; k++)
                moments[1 + k] += (node.LinearRoot is null ? Cubature.Weights[i] : 1) * columns[i][k] * columns[i];
        }
        return moments;
    }

    /// <summary>The unit vector of draws along which the cloud bends most.</summary>
    public Vector6 WorstDirection()
    {
        static Matrix<double> Squared(Func<int, int, double> element) => Matrix<double>.Build.Dense(6, 6, element).Power(2);
        double Curvature(int k, int i, int j) =>
            Cubature.Points.Select((point, n) => Cubature.Weights[n] * residuals[n][k] * point[i] * point[j]).Sum();
        var sum = Enumerable.Range(0, 6).Aggregate(
            Squared((i, j) => arms[i].Dot(arms[j])), (before, k) => before + Squared((i, j) => Curvature(k, i, j)));
        var vectors = sum.Evd(Symmetricity.Symmetric).EigenVectors;
        return Vector6.From(i => vectors[i, 5]);
    }

    /// <summary>Measuring from the first point keeps the digits of a thin cloud. The axes put its longitude near zero.</summary>
    [MethodImpl(HotLoop)]
    private static (Vector6 Mean, Vector6[] Offsets) Centered(CoordinateSystem system, CloudNode node)
    {
        var offsets = system.FromCartesian(node.Points);
        Vector6 first = offsets[0], shift = default;
        for (int i = 0; i < Count; i++)
            shift += Cubature.Weights[i] * (offsets[i] -= first);
        for (int i = 0; i < Count; i++)
            offsets[i] -= shift;
        return (first + shift, offsets);
    }
}

/// <summary>The errors of position and of velocity beside which a bend of a cloud matters.</summary>
internal readonly record struct EncounterScale(double Position, double Velocity);

/// <summary>A component's points at one time.</summary>
/// <param name="Points">Positions and velocities, in the order of <see cref="Cubature.Points"/>.</param>
/// <param name="Primaries">The bodies then.</param>
/// <param name="LinearRoot">Where there are errors that the points lack, the Cartesian root of the linear prediction with them.</param>
internal sealed record CloudNode(Vector6[] Points, Primaries Primaries, Vector6[]? LinearRoot);
