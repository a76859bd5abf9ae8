using Cislunar.Numerics;
using Cislunar.Uncertainty;
using MathNet.Numerics.LinearAlgebra;

namespace Cislunar.Studies;

/// <summary>A mixture and samples on a plane, as offsets from the mixture's nominal state.</summary>
/// <param name="Mixture">What is projected.</param>
/// <param name="Across">An offset's dot product with this is its x.</param>
/// <param name="Up">The same for its y.</param>
internal sealed record MixtureProjection(GaussianMixture Mixture, Vector6 Across, Vector6 Up)
{
    /// <summary>The outlines of more components than this only blacken a figure.</summary>
    public const int MostComponents = 300;

    private const int Corners = 72;

    /// <summary>The plane where the mixture is most curved, in Cartesian sigmas: its widest principal axis, and the most bent.</summary>
    public static MixtureProjection MostBent(GaussianMixture mixture, RunControl control)
    {
        Vector6[] axes = [.. EllipseProjection.PrincipalAxes(mixture.Spread).EnumerateRows().Select(row => Matrix6.Of(row.ToArray()))];
        var cloud = RepresentativePoints.Of(mixture, control);
        double Along(Vector6 axis, int row) => Matrix6.Dot(axis, cloud[row] - mixture.NominalVector);
        double[] squares = [.. Enumerable.Range(0, cloud.Count).Select(row => Math.Pow(Along(axes[0], row), 2))];
        double Bend(Vector6 axis) => squares.Select((square, row) => square * Along(axis, row)).Sum();
        var bent = axes[1..].MaxBy(axis => Math.Abs(Bend(axis)));
        return new(mixture, axes[0], Math.CopySign(1, Bend(bent)) * bent);
    }

    public (double X, double Y) Place(Vector6 state) =>
        (Matrix6.Dot(Across, state - Mixture.NominalVector), Matrix6.Dot(Up, state - Mixture.NominalVector));

    /// <summary>The 99% ellipse of one Cartesian Gaussian with the same second moments.</summary>
    public (double X, double Y)[] SingleOutline() => EllipseProjection.Outline(
        Matrix<double>.Build.Dense(2, 1),
        Matrix<double>.Build.Dense(2, 6, (axis, k) => Matrix6.Dot(axis == 0 ? Across : Up, Mixture.Spread.Root[k])),
        PositionSpread.Radius99);

    /// <summary>The 99% ellipse of each of the heaviest components, bent as its coordinates bend it. NaN marks a gap.</summary>
    public IEnumerable<(double Weight, (double X, double Y)[] Outline)> Outlines() => Mixture.Components
        .OrderByDescending(component => component.Weight)
        .Take(MostComponents)
        .Select(component => (component.Weight, Outline(component)));

    /// <summary>The circle of draws that a linear map would take to the ellipse, taken through the true map.</summary>
    private (double X, double Y)[] Outline(MixtureComponent component)
    {
        var slopes = Matrix6.Identity.Select(draw => component.StateOf(0.1 * draw) - component.StateOf(-0.1 * draw)).ToArray();
        Vector6 Gradient(Vector6 axis) => Vector6.From(k => Matrix6.Dot(axis, slopes[k]));
        Vector6 first = Matrix6.Unit(Gradient(Across)), second = Matrix6.Unit(Gradient(Up) - Matrix6.Dot(Gradient(Up), first) * first);
        return
        [
            .. from corner in Enumerable.Range(0, Corners + 1)
               let angle = Math.Tau * corner / Corners
               select Place(component.StateOf(PositionSpread.Radius99 * (Math.Cos(angle) * first + Math.Sin(angle) * second))),
        ];
    }
}
