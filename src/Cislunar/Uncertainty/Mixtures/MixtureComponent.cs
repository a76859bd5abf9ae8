using System.Runtime.CompilerServices;
using Cislunar.Frames;
using Cislunar.Numerics;
using Cislunar.Orbits;

namespace Cislunar.Uncertainty;

/// <summary>One Gaussian of a mixture, in the coordinates that suit it.</summary>
public sealed class MixtureComponent
{
    /// <summary>Beyond this <see cref="LongitudeSigma"/>, Stroud's 44 points no longer represent a component.</summary>
    internal const double WideLongitudeSigma = 0.5;

    internal MixtureComponent(double weight, CoordinateSystem system, Vector6 mean, Vector6[] root) =>
        (Weight, CoordinateSystem, Vector, Root) = (weight, system, mean, root);

    /// <summary>Its share of the mixture. The weights add up to one.</summary>
    public double Weight { get; }

    /// <summary>Cartesian, ModifiedEquinoctial, Equinoctial or Geqoe.</summary>
    public string Coordinates => CoordinateSystem.Set.Name;

    /// <summary>The body that the coordinates are about, which need not be the mixture's centre.</summary>
    public string Center => CoordinateSystem.Body.Name;

    /// <summary>The x, y and z axes of the coordinates, each as three values in ICRF.</summary>
    public NumberList Axes => new(
        [.. new[] { CoordinateSystem.Axes.X, CoordinateSystem.Axes.Y, CoordinateSystem.Axes.Z }.SelectMany(a => new[] { a.X, a.Y, a.Z })]);

    /// <summary>Six values in those coordinates.</summary>
    public NumberList Mean => new(Vector);

    /// <summary>The lower Cholesky factor of the covariance in those coordinates, row by row.</summary>
    public NumberList CovarianceRoot => NumberList.ByRows(Root);

    internal CoordinateSystem CoordinateSystem { get; }

    internal Vector6 Vector { get; }

    /// <summary>The columns of <see cref="CovarianceRoot"/>.</summary>
    internal Vector6[] Root { get; }

    /// <summary>The sigma of its longitude in radians, or zero if it has none.</summary>
    /// <remarks>A mean longitude counts for up to four times as much on an eccentric orbit, whose periapsis takes little of it.</remarks>
    internal double LongitudeSigma => !CoordinateSystem.Set.EndsInAngle ? 0
        : Math.Sqrt(Root.Sum(column => column[5] * column[5]))
            / (CoordinateSystem.Set is MeanLongitudeSet ? Math.Max(0.25, 1 - double.Hypot(Vector[1], Vector[2])) : 1);

    internal bool IsWideInLongitude => LongitudeSigma > WideLongitudeSigma;

    /// <summary>The covariance itself. Its digits may not hold the thinnest directions, as those of the root do.</summary>
    public Covariance GetCovariance() => Covariance.FromRoot(Root);

    /// <summary>Every property in full, so that a component survives where a file keeps only its text.</summary>
    public override string ToString() => Invariant($"{Weight} {Coordinates} {Center} {Axes} {Mean} {CovarianceRoot}");

    /// <summary>The ICRF state about the mixture's centre for six standard draws, with NaN where they give none.</summary>
    [MethodImpl(HotLoop)]
    internal Vector6 StateOf(Vector6 draw) => CoordinateSystem.ToCartesian(Vector + Matrix6.Times(Root, draw));

    internal MixtureComponent WithWeight(double weight) => new(weight, CoordinateSystem, Vector, Root);
}
