using System.Runtime.CompilerServices;

namespace Cislunar.Numerics;

/// <summary>A vector that is the same for every lane.</summary>
internal readonly record struct Vector3d(double X, double Y, double Z)
{
    public double LengthSquared => Dot(this);

    public double Length => Math.Sqrt(LengthSquared);

    public Vector3d Unit => this / Length;

    [MethodImpl(AggressiveInlining)]
    public static Vector3d operator +(Vector3d a, Vector3d b) => new(a.X + b.X, a.Y + b.Y, a.Z + b.Z);

    [MethodImpl(AggressiveInlining)]
    public static Vector3d operator -(Vector3d a, Vector3d b) => new(a.X - b.X, a.Y - b.Y, a.Z - b.Z);

    [MethodImpl(AggressiveInlining)]
    public static Vector3d operator -(Vector3d a) => new(-a.X, -a.Y, -a.Z);

    [MethodImpl(AggressiveInlining)]
    public static Vector3d operator *(double scale, Vector3d a) => new(scale * a.X, scale * a.Y, scale * a.Z);

    [MethodImpl(AggressiveInlining)]
    public static Vector3d operator /(Vector3d a, double divisor) => new(a.X / divisor, a.Y / divisor, a.Z / divisor);

    [MethodImpl(AggressiveInlining)]
    public double Dot(Vector3d other) => X * other.X + Y * other.Y + Z * other.Z;

    public Vector3d Cross(Vector3d other) => new(Y * other.Z - Z * other.Y, Z * other.X - X * other.Z, X * other.Y - Y * other.X);

    /// <summary>A record's own would print <see cref="Unit"/>, and so never end.</summary>
    public override string ToString() => Invariant($"({X}, {Y}, {Z})");
}
