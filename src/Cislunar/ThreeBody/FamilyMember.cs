using Cislunar.Numerics;
using Vector = MathNet.Numerics.LinearAlgebra.Vector<double>;

namespace Cislunar.ThreeBody;

/// <summary>An orbit that crosses the xz-plane at right angles twice, as a point on its family's curve.</summary>
/// <param name="Point">x, z and vy at the first crossing, and the half period.</param>
/// <param name="Tangent">The unit direction in which the family goes on.</param>
/// <param name="VerticalResponse">∂vz/∂z over half a period. A spatial family leaves a planar one where this is zero.</param>
internal sealed record FamilyMember(Vector Point, Vector Tangent, double VerticalResponse = double.NaN)
{
    public Vector6 Start => StateOf(Point);

    public double HalfPeriod => Point[3];

    /// <summary>With its slope along the family.</summary>
    public Dual Period => new(2 * Point[3], 2 * Tangent[3]);

    /// <summary>With its slope along the family.</summary>
    public Dual Jacobi => ThreeBodyEquations.Jacobi(Start.Along(StateOf(Tangent)));

    public static Vector Coordinates(double x, double z, double vy, double halfPeriod) => Vector.Build.Dense([x, z, vy, halfPeriod]);

    public static Vector6 StateOf(Vector point) => new(point[0], 0, point[1], 0, point[2], 0);

    public FamilyMember Reversed() => this with { Tangent = -Tangent };
}
