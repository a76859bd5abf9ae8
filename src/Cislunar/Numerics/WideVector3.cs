using System.Runtime.CompilerServices;

namespace Cislunar.Numerics;

/// <summary>One vector in each lane, stored by component.</summary>
[method: MethodImpl(AggressiveInlining)]
internal readonly struct WideVector3<T>(T x, T y, T z)
    where T : unmanaged, ILanes<T>
{
    public readonly T X = x, Y = y, Z = z;

    [MethodImpl(AggressiveInlining)]
    public static implicit operator WideVector3<T>(in Vector3d a) => new(a.X, a.Y, a.Z);

    [MethodImpl(AggressiveInlining)]
    public static WideVector3<T> operator +(in WideVector3<T> a, in WideVector3<T> b) => new(a.X + b.X, a.Y + b.Y, a.Z + b.Z);

    [MethodImpl(AggressiveInlining)]
    public static WideVector3<T> operator -(in WideVector3<T> a, in WideVector3<T> b) => new(a.X - b.X, a.Y - b.Y, a.Z - b.Z);

    [MethodImpl(AggressiveInlining)]
    public static WideVector3<T> operator *(T scale, in WideVector3<T> a) => new(scale * a.X, scale * a.Y, scale * a.Z);

    /// <summary>This vector plus a multiple of another.</summary>
    [MethodImpl(AggressiveInlining)]
    public WideVector3<T> Plus(T scale, in WideVector3<T> other) =>
        new(T.MultiplyAdd(scale, other.X, X), T.MultiplyAdd(scale, other.Y, Y), T.MultiplyAdd(scale, other.Z, Z));

    [MethodImpl(AggressiveInlining)]
    public T Dot(in WideVector3<T> other) => T.MultiplyAdd(Z, other.Z, T.MultiplyAdd(Y, other.Y, X * other.X));

    [MethodImpl(AggressiveInlining)]
    public WideVector3<T> Cross(in WideVector3<T> other) =>
        new(Y * other.Z - Z * other.Y, Z * other.X - X * other.Z, X * other.Y - Y * other.X);

    [MethodImpl(AggressiveInlining)]
    public T LengthSquared() => Dot(this);

    /// <summary>The numerator over the cube of the length, in one square root and one division.</summary>
    [MethodImpl(AggressiveInlining)]
    public T OverLengthCubed(T numerator)
    {
        var squared = LengthSquared();
        return numerator / (squared * T.Sqrt(squared));
    }
}
