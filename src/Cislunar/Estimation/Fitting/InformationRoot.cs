using System.Runtime.CompilerServices;
using Cislunar.Numerics;
using MathNet.Numerics.LinearAlgebra;

namespace Cislunar.Estimation;

/// <summary>
/// A linear least-squares problem in a <see cref="TrialOrbit"/>, reduced to a triangle by Givens rotations, which never square the data.
/// The area-to-mass comes last, so the first six rows are the problem with that held fixed.
/// </summary>
internal sealed class InformationRoot
{
    private const int Size = TrialOrbit.Size;

    /// <summary>By rows. The last column is the right-hand side.</summary>
    private readonly double[][] triangle = [.. Enumerable.Range(0, Size).Select(_ => new double[Size + 1])];

    /// <summary>Adds the equation that the gradient times a step is the value, with an error of unit variance.</summary>
    [MethodImpl(HotLoop)]
    public void Add(in TrialOrbit gradient, double value)
    {
        Span<double> row = stackalloc double[Size + 1];
        for (int k = 0; k <= Size; k++)
            row[k] = k < Size ? gradient[k] : value;
        for (int k = 0; k < Size; k++)
        {
            if (row[k] != 0)
                MatrixRoot.Rotate(triangle[k].AsSpan(k), row[k..], Math.Sqrt(triangle[k][k] * triangle[k][k] + row[k] * row[k]));
        }
    }

    /// <summary>The standard deviation of the area-to-mass, and its best step, with the state free.</summary>
    public (double Sigma, double Step) AreaToMass => (1 / triangle[6][6], triangle[6][Size] / triangle[6][6]);

    /// <summary>The best step with a given one of the area-to-mass.</summary>
    public TrialOrbit Solve(double areaToMass) => BackSubstitute(k => triangle[k][Size], areaToMass);

    /// <summary>Columns of a root of the state's covariance, with the area-to-mass held.</summary>
    public IEnumerable<TrialOrbit> StateRoot() => Enumerable.Range(0, 6).Select(column => BackSubstitute(k => k == column ? 1 : 0, 0));

    /// <summary>How the best orbit moves with the area-to-mass, for each m²/kg.</summary>
    public TrialOrbit Sensitivity() => BackSubstitute(_ => 0, 1);

    /// <summary>The length of a change, in sigmas.</summary>
    public double Distance(TrialOrbit change) => Math.Sqrt(Enumerable.Range(0, Size)
        .Sum(row => Math.Pow(Enumerable.Range(0, Size).Sum(k => triangle[row][k] * change[k]), 2)));

    /// <summary>The singular directions of the scaled problem, the best known first. Each has unit length in those scales.</summary>
    /// <param name="scales">The unit of each parameter.</param>
    /// <param name="free">Six, or seven with the area-to-mass.</param>
    public SingularDirection[] Axes(TrialOrbit scales, int free)
    {
        var svd = Matrix<double>.Build.Dense(free, free, (i, j) => triangle[i][j] * scales[j]).Svd();
        var residuals = svd.U.TransposeThisAndMultiply(Vector<double>.Build.Dense(free, i => triangle[i][Size]));
        TrialOrbit Direction(int k) => TrialOrbit.From(i => i < free ? scales[i] * svd.VT[k, i] : 0);
        return [.. Enumerable.Range(0, free).Select(k => new SingularDirection(Direction(k), svd.S[k], residuals[k]))];
    }

    private TrialOrbit BackSubstitute(Func<int, double> right, double areaToMass)
    {
        double[] step = [0, 0, 0, 0, 0, 0, areaToMass];
        for (int k = 5; k >= 0; k--)
            step[k] = (right(k) - Enumerable.Range(k + 1, 6 - k).Sum(j => triangle[k][j] * step[j])) / triangle[k][k];
        return TrialOrbit.From(k => step[k]);
    }
}

/// <param name="Direction">A change of the orbit.</param>
/// <param name="SingularValue">The length of that change, in sigmas.</param>
/// <param name="Residual">The part of the weighted residuals that it can remove, in sigmas.</param>
internal readonly record struct SingularDirection(TrialOrbit Direction, double SingularValue, double Residual);
