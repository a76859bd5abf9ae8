using System.Runtime.CompilerServices;
using Cislunar.Forces;
using Cislunar.Numerics;

namespace Cislunar.Uncertainty;

/// <summary>A state, and four neighbours along each axis for central differences of fourth order.</summary>
internal static class FiniteDifferenceStencil
{
    /// <summary>The size of a fresh difference beside the state's own. Rounding costs up to 1e-14 over this.</summary>
    private const double Fresh = 1e-4;

    /// <summary>The size at which a difference must be renewed. Curvature costs about its fourth power.</summary>
    private const double Stretched = 1e-3;

    /// <summary>The 25 points about a state, at a time in seconds from the field's start.</summary>
    public static Vector6[] About(Vector6 state, ForceField<Scalar> field, double time)
    {
        var (length, speed) = Scales(state, field, time);
        Vector6[] arms = [.. Enumerable.Range(0, 6).Select(axis => Vector6.From(k => k != axis ? 0 : Fresh * (k < 3 ? length : speed)))];
        return Predictor.Around(state, [.. arms, .. arms.Select(arm => 2 * arm)]);
    }

    /// <summary>Twelve times the derivative along one arm, from the pairs at one and at two lengths of it.</summary>
    public static Vector6 Difference(Vector6[] points, int axis) =>
        8 * (points[1 + axis] - points[13 + axis]) - (points[7 + axis] - points[19 + axis]);

    /// <summary>Read back from fresh points, so that they are what rounding made of them.</summary>
    public static Vector6 Widths(Vector6[] points) => Vector6.From(axis => Difference(points, axis)[axis]);

    [MethodImpl(HotLoop)]
    public static bool IsStretched(Vector6[] points, ForceField<Scalar> field, double time)
    {
        var (length, speed) = Scales(points[0], field, time);
        for (int axis = 0; axis < 6; axis++)
        {
            var (position, velocity) = points[1 + axis] - points[0];
            if (position.Length > Stretched * length || velocity.Length > Stretched * speed)
                return true;
        }
        return false;
    }

    /// <summary>The distance to the nearer primary, and the speed. The circular speed stands in for a state nearly at rest.</summary>
    private static (double Length, double Speed) Scales(Vector6 state, ForceField<Scalar> field, double time)
    {
        field.MoveTo(time);
        double circularSpeed = Math.Sqrt(field.Primaries.CentralGM / state.Position.Length);
        return (field.Primaries.DistanceToNearer(state.Position), Math.Max(state.Velocity.Length, circularSpeed));
    }
}
