using System.Runtime.CompilerServices;

namespace Cislunar.Numerics;

/// <summary>Six coordinates in each lane, stored by component. The halves are named for the Cartesian set.</summary>
internal readonly struct WideState<T>
    where T : unmanaged, ILanes<T>
{
    public readonly WideVector3<T> Position, Velocity;

    [MethodImpl(AggressiveInlining)]
    public WideState(in WideVector3<T> position, in WideVector3<T> velocity)
        : this(position.X, position.Y, position.Z, velocity.X, velocity.Y, velocity.Z)
    {
    }

    [MethodImpl(AggressiveInlining)]
    public WideState(T c0, T c1, T c2, T c3, T c4, T c5)
    {
        Position = new(c0, c1, c2);
        Velocity = new(c3, c4, c5);
    }

    [MethodImpl(AggressiveInlining)]
    public static implicit operator WideState<T>(in Vector6 a) => new(a.Position, a.Velocity);

    [MethodImpl(AggressiveInlining)]
    public static WideState<T> operator +(in WideState<T> a, in WideState<T> b) => new(a.Position + b.Position, a.Velocity + b.Velocity);

    /// <summary>This state plus a multiple of another.</summary>
    [MethodImpl(AggressiveInlining)]
    public WideState<T> Plus(T scale, in WideState<T> other) =>
        new(Position.Plus(scale, other.Position), Velocity.Plus(scale, other.Velocity));

    [MethodImpl(AggressiveInlining)]
    public void Deconstruct(out T c0, out T c1, out T c2, out T c3, out T c4, out T c5)
    {
        c0 = Position.X;
        c1 = Position.Y;
        c2 = Position.Z;
        c3 = Velocity.X;
        c4 = Velocity.Y;
        c5 = Velocity.Z;
    }
}
