using Cislunar.Frames;
using Cislunar.Numerics;

namespace Cislunar.Conjunctions;

/// <summary>One object at a conjunction, in ICRF axes, with a covariance that has been looked at for flaws.</summary>
internal sealed class UncertainState
{
    /// <summary>A negative share of a variance that is smaller than this is put down to rounding.</summary>
    private const double Rounding = 1e-9;

    private readonly Covariance covariance;
    private readonly Orientation axes;
    private readonly double least;

    public UncertainState(OrbitState state)
    {
        Name = state.Name;
        covariance = state.Covariance ?? throw new CislunarException(
            NoCovarianceInConjunction, $"{state.Name} has no covariance, and a collision probability needs one for each object.");
        axes = ReferenceFrame.Named(state.Frame).At(state.Epoch);
        (var columns, least) = ClippedRoot.Of([.. Enumerable.Range(0, 6).Select(i => Vector6.From(j => covariance[i, j]))]);
        (Vector, Root) = (axes.ToIcrf(state.Vector), Array.ConvertAll(columns, axes.ToIcrf));
    }

    public string Name { get; }

    public Vector6 Vector { get; }

    /// <summary>Without whatever variance was negative.</summary>
    public Vector6[] Root { get; }

    public bool IsRegular => least > ClippedRoot.Zero;

    /// <summary>The least variance of the position in any direction, as it was given, or zero where that is only rounding.</summary>
    public double LeastVariance =>
        PrincipalAxes.Of((i, j) => covariance[i, j]).Variances is var all && Math.Abs(all.Z) > ClippedRoot.Zero * all.X ? all.Z : 0;

    /// <summary>Of the position along two directions, as it was given.</summary>
    public double Covariance(Vector3d one, Vector3d other)
    {
        Vector3d Row(int i) => new(covariance[i, 0], covariance[i, 1], covariance[i, 2]);
        return (axes.Axes * one).Dot(new Matrix3d(Row(0), Row(1), Row(2)) * (axes.Axes * other));
    }

    /// <summary>Refuses a flaw that would decide the answer, and warns of any other.</summary>
    public void Check(UncertainState other, RunControl control)
    {
        if (IsRegular)
            return;
        double variance = LeastVariance;
        if (variance < 0 && -variance > 0.01 * PrincipalAxes.OfPositions([.. Root, .. other.Root]).Variances.Z)
        {
            throw new CislunarException(
                InvalidCovariance,
                Invariant($"The covariance of {Name} is indefinite: its position has a variance of {variance:G3} km² in one direction. ")
                + "Check its signs, order and digits, or ask its source for another.");
        }
        if (variance < 0 || least < -Rounding)
        {
            control.Warn(
                "CovarianceRepaired",
                $"The covariance of {Name} is indefinite. The negative variance of its {(variance < 0 ? "position" : "velocity")} "
                + "in some direction is taken as zero.");
        }
        else
        {
            WarnOfSingular(Name, control);
        }
    }

    public static void WarnOfSingular(string name, RunControl control) =>
        control.Warn("SingularCovariance", $"The covariance of {name} is singular, so it is taken as exactly known in some direction.");
}
