using MathNet.Numerics.LinearAlgebra;

namespace Cislunar.Numerics;

/// <summary>The eigenvectors of a symmetric 3×3 matrix as rows, and their eigenvalues, from the largest to the smallest.</summary>
internal readonly record struct PrincipalAxes(Matrix3d Axes, Vector3d Variances)
{
    public static PrincipalAxes Of(Func<int, int, double> element)
    {
        var eigen = Matrix<double>.Build.Dense(3, 3, element).Evd(Symmetricity.Symmetric);
        Vector3d Axis(int k) => new(eigen.EigenVectors[0, k], eigen.EigenVectors[1, k], eigen.EigenVectors[2, k]);
        return new(new(Axis(2), Axis(1), Axis(0)), new(eigen.EigenValues[2].Real, eigen.EigenValues[1].Real, eigen.EigenValues[0].Real));
    }

    /// <summary>Of the sum of the outer products of the columns' positions.</summary>
    public static PrincipalAxes OfPositions(IReadOnlyList<Vector6> columns) => Of((i, j) => columns.Sum(column => column[i] * column[j]));

    /// <summary>Two unit vectors that make right-handed axes with a third.</summary>
    public static (Vector3d First, Vector3d Second) Across(Vector3d unit)
    {
        var first = unit.Cross(Math.Abs(unit.X) < 0.6 ? new(1, 0, 0) : new(0, 1, 0)).Unit;
        return (first, unit.Cross(first));
    }

    public (Vector3d Axis, double Variance)[] Each() => [(Axes.X, Variances.X), (Axes.Y, Variances.Y), (Axes.Z, Variances.Z)];
}
