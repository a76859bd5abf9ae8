using Cislunar.Numerics;
using Cislunar.Propagation;

namespace Cislunar.Uncertainty;

/// <summary>
/// The flow over a narrow cloud, as a polynomial in its six draws. Only the nodes are integrated, and at any time their states give its
/// coefficients.
/// </summary>
/// <param name="Plan">How the nodes are to be propagated.</param>
/// <param name="Nodes">The initial state of each term's node.</param>
/// <param name="Basis">The terms.</param>
/// <param name="Axes">The variables are the products of the draws with these. They lie in the unit ball.</param>
/// <param name="Peaks">About the largest value of each term in that ball.</param>
/// <param name="Negligible">Terms whose errors add up to less than this, in km, may be left out.</param>
internal sealed record FlowMap(
    PropagationPlan Plan, IReadOnlyList<Vector6> Nodes, NewtonBasis Basis, Vector6[] Axes, double[] Peaks, double Negligible)
{
    /// <summary>The size of a change of state in km. A velocity counts for the distance that it makes in a time.</summary>
    public static double SizeOf(in Vector6 change, double passingTime) =>
        Math.Sqrt(Math.Max(change.Position.LengthSquared, change.Velocity.LengthSquared * passingTime * passingTime));
}
