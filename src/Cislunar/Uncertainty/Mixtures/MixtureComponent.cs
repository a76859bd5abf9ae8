using System.Runtime.CompilerServices;
using Cislunar.Frames;
using Cislunar.Numerics;
using Cislunar.Orbits;

namespace Cislunar.Uncertainty;

/// <summary>One Gaussian of a mixture, in the coordinates that suit it.</summary>
public sealed class MixtureComponent
{
    /// <summary>Beyond this <see cref="Arc"/>, 44 points no longer stand for a component.</summary>
    internal const double LongArc = 0.5;

    internal MixtureComponent(double weight, MixtureChart chart, Vector6 mean, Vector6[] root) =>
        (Weight, Chart, Vector, Root) = (weight, chart, mean, root);

    /// <summary>Its share of the mixture. The weights add up to one.</summary>
    public double Weight { get; }

    /// <summary>Cartesian, ModifiedEquinoctial, Equinoctial or Geqoe.</summary>
    public string Coordinates => Chart.Set.Name;

    /// <summary>The body that the coordinates are about, which need not be the mixture's centre.</summary>
    public string Center => Chart.Body.Name;

    /// <summary>The x, y and z axes of the coordinates, each as three values in ICRF.</summary>
    public NumberList Axes => new([.. new[] { Chart.Axes.X, Chart.Axes.Y, Chart.Axes.Z }.SelectMany(row => new[] { row.X, row.Y, row.Z })]);

    /// <summary>Six values in those coordinates.</summary>
    public NumberList Mean => new(Vector);

    /// <summary>The lower Cholesky factor of the covariance in those coordinates, row by row.</summary>
    public NumberList CovarianceRoot => new([.. from row in Enumerable.Range(0, 6) from column in Root select column[row]]);

    internal MixtureChart Chart { get; }

    internal Vector6 Vector { get; }

    /// <summary>The columns of <see cref="CovarianceRoot"/>.</summary>
    internal Vector6[] Root { get; }

    /// <summary>The sigma of its longitude in radians, or zero if it has none.</summary>
    /// <remarks>A mean longitude counts for up to four times as much on an eccentric orbit, whose periapsis takes little of it.</remarks>
    internal double Arc => !Chart.Set.EndsInAngle ? 0
        : Math.Sqrt(Root.Sum(column => column[5] * column[5]))
            / (Chart.Set is MeanLongitudeSet ? Math.Max(0.25, 1 - double.Hypot(Vector[1], Vector[2])) : 1);

    /// <summary>The covariance itself. Its digits may not hold the thinnest directions, as those of the root do.</summary>
    public Covariance GetCovariance() => Covariance.FromRoot(Root);

    /// <summary>Every property in full, so that a component survives where a file keeps only its text.</summary>
    public override string ToString() => Invariant($"{Weight} {Coordinates} {Center} {Axes} {Mean} {CovarianceRoot}");

    /// <summary>The ICRF state about the mixture's centre for six standard draws, with NaN where they give none.</summary>
    [MethodImpl(HotLoop)]
    internal Vector6 StateOf(Vector6 draw) => Chart.ToCartesian(Vector + Matrix6.Times(Root, draw));

    internal MixtureComponent WithWeight(double weight) => new(weight, Chart, Vector, Root);
}
