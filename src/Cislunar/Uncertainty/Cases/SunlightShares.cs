using Cislunar.Numerics;
using Cislunar.Propagation;
using MathNet.Numerics.LinearAlgebra;

namespace Cislunar.Uncertainty;

/// <summary>How the error of a case's sunlight, in its own sigmas, is made of the six initial draws and one draw of its own.</summary>
/// <param name="OfDraws">Its correlation with each initial draw.</param>
internal readonly record struct SunlightShares(Vector6 OfDraws)
{
    /// <summary>How far the squares of the correlations may pass 1 by rounding.</summary>
    private const double Excess = 1e-3;

    public double Own => Math.Sqrt(Math.Max(0, 1 - Explained));

    private double Explained => Matrix6.Dot(OfDraws, OfDraws);

    public static SunlightShares Of(Gaussian initial, PropagationPlan plan)
    {
        if (plan.Start.Model?.AreaToMassCovariance is not { } covariance || plan.Model.AreaToMassSigma == 0)
            return default;

        // The root times the correlations is the covariance. Rows are scaled alike, and the root may be singular.
        var root = Matrix<double>.Build.DenseOfColumnArrays(initial.CartesianRoot().Select(column => column.ToArray()));
        var scales = root.RowNorms(2).Map(sigma => sigma > 0 ? 1 / sigma : 0);
        var solution = root.MapIndexed((row, _, value) => value * scales[row]).PseudoInverse()
            * scales.MapIndexed((row, scale) => scale * covariance[row] / plan.Model.AreaToMassSigma);
        var shares = new SunlightShares(Vector6.From(k => solution[k]));
        return shares.Explained <= 1 + Excess ? shares : throw new CislunarException(
            InvalidCovariance,
            $"The AreaToMassCovariance of {initial.Name} is more than its covariance and AreaToMassSigma allow. Take all from one fit.");
    }

    /// <summary>The error in sigmas, for a sample's draws.</summary>
    public double Error(Vector6 draws, double own) =>
        OfDraws.Position.Dot(draws.Position) + OfDraws.Velocity.Dot(draws.Velocity) + Own * own;
}
