using System.Runtime.CompilerServices;
using Cislunar.Numerics;

namespace Cislunar.Integration;

/// <summary>The error allowed in one step. It is in position and velocity, so that it means the same in every formulation.</summary>
internal readonly struct StepTolerance(double position, double velocity)
{
    private readonly double positionWeight = 1 / (position * position), velocityWeight = 1 / (velocity * velocity);

    /// <summary>An error in tolerances, from its two parts. All three are squared.</summary>
    [MethodImpl(AggressiveInlining)]
    public T Weigh<T>(in T positionSquared, in T velocitySquared)
        where T : unmanaged, ILanes<T> => T.MultiplyAdd(positionSquared, positionWeight, velocitySquared * velocityWeight);

    [MethodImpl(AggressiveInlining)]
    public T DistanceSquared<T>(in WideState<T> a, in WideState<T> b)
        where T : unmanaged, ILanes<T> => Weigh((a.Position - b.Position).LengthSquared(), (a.Velocity - b.Velocity).LengthSquared());
}
