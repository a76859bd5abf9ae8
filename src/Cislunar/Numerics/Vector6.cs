using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace Cislunar.Numerics;

/// <summary>The six coordinates of one state. The halves are named for the Cartesian set.</summary>
internal readonly record struct Vector6(Vector3d Position, Vector3d Velocity)
{
    public Vector6(double c0, double c1, double c2, double c3, double c4, double c5)
        : this(new(c0, c1, c2), new(c3, c4, c5))
    {
    }

    public bool IsFinite => double.IsFinite(Position.LengthSquared + Velocity.LengthSquared);

    public double this[int index]
    {
        [MethodImpl(AggressiveInlining)]
        get => MemoryMarshal.Cast<Vector6, double>(new ReadOnlySpan<Vector6>(in this))[index];
    }

    [MethodImpl(AggressiveInlining)]
    public static Vector6 operator +(Vector6 a, Vector6 b) => new(a.Position + b.Position, a.Velocity + b.Velocity);

    [MethodImpl(AggressiveInlining)]
    public static Vector6 operator -(Vector6 a, Vector6 b) => new(a.Position - b.Position, a.Velocity - b.Velocity);

    [MethodImpl(AggressiveInlining)]
    public static Vector6 operator *(double scale, Vector6 a) => new(scale * a.Position, scale * a.Velocity);

    public static Vector6 From(Func<int, double> component) =>
        new(component(0), component(1), component(2), component(3), component(4), component(5));

    public double[] ToArray() => [Position.X, Position.Y, Position.Z, Velocity.X, Velocity.Y, Velocity.Z];
}
