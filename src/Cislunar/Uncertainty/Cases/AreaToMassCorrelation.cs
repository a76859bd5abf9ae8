using Cislunar.Numerics;
using Cislunar.Propagation;
using MathNet.Numerics.LinearAlgebra;

namespace Cislunar.Uncertainty;

/// <summary>How the error of a case's area-to-mass, in its own sigmas, is made of the six initial draws and one draw of its own.</summary>
/// <param name="WithDraws">Its correlation with each initial draw.</param>
internal readonly record struct AreaToMassCorrelation(Vector6 WithDraws)
{
    /// <summary>How far the squares of the correlations may pass 1 by rounding.</summary>
    private const double Excess = 1e-3;

    /// <summary>The factor on its own draw.</summary>
    public double Own => Math.Sqrt(Math.Max(0, 1 - Explained));

    private double Explained => Matrix6.Dot(WithDraws, WithDraws);

    public static AreaToMassCorrelation Of(Gaussian initial, PropagationPlan plan)
    {
        if (plan.Start.Model?.AreaToMassCovariance is not { } covariance || plan.Model.AreaToMassSigma == 0)
            return default;

        // The root times the correlations is the covariance. Rows are scaled alike, and the root may be singular.
        var root = Matrix<double>.Build.DenseOfColumnArrays(initial.CartesianRoot().Select(column => column.ToArray()));
        var scales = root.RowNorms(2).Map(sigma => sigma > 0 ? 1 / sigma : 0);
        var solution = root.MapIndexed((row, _, value) => value * scales[row]).PseudoInverse()
            * scales.MapIndexed((row, scale) => scale * covariance[row] / plan.Model.AreaToMassSigma);
        var correlation = new AreaToMassCorrelation(Vector6.From(k => solution[k]));
        return correlation.Explained <= 1 + Excess ? correlation : throw new CislunarException(
            InvalidCovariance,
            $"The AreaToMassCovariance of {initial.Name} is more than its covariance and AreaToMassSigma allow. Take all from one fit.");
    }

    /// <summary>The error in sigmas, for a sample's draws.</summary>
    public double Error(Vector6 draws, double own) =>
        WithDraws.Position.Dot(draws.Position) + WithDraws.Velocity.Dot(draws.Velocity) + Own * own;
}
