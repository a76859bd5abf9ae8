using System.Runtime.CompilerServices;
using Cislunar.Forces;
using Cislunar.Numerics;

namespace Cislunar.Uncertainty;

/// <summary>A state, and four neighbours along each axis for central differences of fourth order.</summary>
/// <remarks>After the six axes of the state may come those of other inputs, whose neighbours start at the state itself.</remarks>
internal static class FiniteDifferenceStencil
{
    /// <summary>The size of a fresh difference beside the state's own. Rounding costs up to 1e-14 over this.</summary>
    private const double Fresh = 1e-4;

    /// <summary>The size at which a difference must be renewed. Curvature costs about its fourth power.</summary>
    private const double Stretched = 1e-3;

    /// <summary>The 25 points about a state, and four for each other input, at a time in seconds from the field's start.</summary>
    public static Vector6[] About(Vector6 state, ForceField<Scalar> field, double time, int inputs = 0)
    {
        var (length, speed) = Scales(state, field, time);
        Vector6[] arms =
            [.. Enumerable.Range(0, 6 + inputs).Select(axis => Vector6.From(k => k != axis ? 0 : Fresh * (k < 3 ? length : speed)))];
        return Predictor.Around(state, [.. arms, .. arms.Select(arm => 2 * arm)]);
    }

    /// <summary>The axis of a point other than the first, and how many arms along it the point lies.</summary>
    public static (int Axis, int Arms) PlaceOf(int point, int axes) =>
        ((point - 1) % axes, ((point - 1) / axes % 2 + 1) * (point <= 2 * axes ? 1 : -1));

    /// <summary>Twelve times the derivative along one arm, from the pairs at one and at two lengths of it.</summary>
    public static Vector6 Difference(Vector6[] points, int axis)
    {
        int axes = points.Length / 4, first = 1 + axis;
        return 8 * (points[first] - points[first + 2 * axes]) - (points[first + axes] - points[first + 3 * axes]);
    }

    /// <summary>Read back from fresh points, so that they are what rounding made of them.</summary>
    public static Vector6 Widths(Vector6[] points) => Vector6.From(axis => Difference(points, axis)[axis]);

    [MethodImpl(HotLoop)]
    public static bool IsStretched(Vector6[] points, ForceField<Scalar> field, double time)
    {
        var (length, speed) = Scales(points[0], field, time);
        for (int axis = 0; axis < points.Length / 4; axis++)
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
