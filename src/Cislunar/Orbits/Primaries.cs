using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using Cislunar.Ephemerides;
using Cislunar.Numerics;
using Cislunar.Time;

namespace Cislunar.Orbits;

/// <summary>The Earth and the Moon at one instant, as point masses, seen from whichever is the centre.</summary>
internal readonly record struct Primaries
{
    /// <summary>Fields, unlike properties, are broadcast to the lanes straight from memory.</summary>
    private readonly Vector3d otherPosition, otherVelocity;

    /// <summary>The indirect term: the acceleration of the centre toward the other primary, and its rate.</summary>
    private readonly Vector3d indirect, indirectRate;

    [MethodImpl(HotLoop)]
    public Primaries(double centralGM, double otherGM, in Vector6 other)
    {
        (CentralGM, OtherGM, otherPosition, otherVelocity) = (centralGM, otherGM, other.Position, other.Velocity);
        double inverseSquare = 1 / otherPosition.LengthSquared, pull = otherGM * inverseSquare * Math.Sqrt(inverseSquare);
        indirect = pull * otherPosition;
        indirectRate = pull * (otherVelocity - 3 * otherPosition.Dot(otherVelocity) * inverseSquare * otherPosition);
    }

    public double CentralGM { get; }

    public double OtherGM { get; }

    /// <summary>The state of the primary that is not the centre.</summary>
    public Vector6 Other => new(otherPosition, otherVelocity);

    /// <summary>The same instant with a massless other primary, and so with no potential.</summary>
    public Primaries CenterAlone => new(CentralGM, 0, Other);

    /// <summary>From the built-in ephemeris and constants.</summary>
    public static Primaries BuiltIn(Body center, Epoch epoch) =>
        new(center.GM, center.OtherPrimary.GM, SpkKernel.BuiltIn.StateOf(center.OtherPrimary, center, epoch));

    /// <summary>The pull of a point mass, in a frame that falls toward it with the central body.</summary>
    /// <remarks><paramref name="frame"/> is the apparent force of that fall: minus the centre's acceleration.</remarks>
    [MethodImpl(AggressiveInlining)]
    public static WideVector3<T> ThirdBodyPull<T>(in WideVector3<T> position, in WideVector3<T> body, in T gm, in WideVector3<T> frame)
        where T : unmanaged, ILanes<T>
    {
        var toBody = body - position;
        return frame.Plus(toBody.OverLengthCubed(gm), toBody);
    }

    [MethodImpl(AggressiveInlining)]
    public double DistanceToNearer(Vector3d position) => Math.Min(position.Length, (position - otherPosition).Length);

    /// <summary>The least of the seconds in which any lane moves or falls its own distance from either body.</summary>
    /// <remarks>A lane that has fallen into a body counts as no closer than the Moon's surface, so this never shrinks to nothing.</remarks>
    [MethodImpl(HotLoop)]
    public double PassingTime<T>(ReadOnlySpan<WideState<T>> states)
        where T : unmanaged, ILanes<T>
    {
        WideVector3<T> widePosition = otherPosition, wideVelocity = otherVelocity;
        T nearCenter = double.PositiveInfinity, nearOther = nearCenter, fastCenter = 0, fastOther = 0;
        foreach (ref readonly var state in states)
        {
            nearCenter = T.Min(nearCenter, state.Position.LengthSquared());
            nearOther = T.Min(nearOther, (state.Position - widePosition).LengthSquared());
            fastCenter = T.Max(fastCenter, state.Velocity.LengthSquared());
            fastOther = T.Max(fastOther, (state.Velocity - wideVelocity).LengthSquared());
        }
        return Math.Min(About(nearCenter, fastCenter, CentralGM), About(nearOther, fastOther, OtherGM));

        static double About(T distanceSquared, T speedSquared, double gm)
        {
            double distance = Math.Max(Math.Sqrt(-Lanes.Largest(-distanceSquared)), Body.Moon.Radius);
            return distance / Math.Sqrt(Math.Max(Lanes.Largest(speedSquared), gm / distance));
        }
    }

    /// <inheritdoc cref="PassingTime{T}"/>
    public double PassingTime(ReadOnlySpan<Vector6> states) => PassingTime(MemoryMarshal.Cast<Vector6, WideState<Scalar>>(states));

    /// <summary>Writes the pull of both at each position.</summary>
    [MethodImpl(HotLoop)]
    public void Pull<T>(ReadOnlySpan<WideVector3<T>> positions, Span<WideVector3<T>> accelerations)
        where T : unmanaged, ILanes<T>
    {
        WideVector3<T> other = otherPosition, frame = -indirect;
        T otherGM = OtherGM, inward = -CentralGM;
        accelerations = accelerations[..positions.Length];
        for (int i = 0; i < positions.Length; i++)
        {
            var position = positions[i];
            accelerations[i] = ThirdBodyPull(position, other, otherGM, frame).Plus(position.OverLengthCubed(inward), position);
        }
    }

    /// <summary>1/d, for the distance d to the other primary.</summary>
    [MethodImpl(AggressiveInlining)]
    public T InverseDistance<T>(in WideVector3<T> position)
        where T : unmanaged, ILanes<T> => 1 / T.Sqrt((otherPosition - position).LengthSquared());

    /// <summary>The other primary's potential energy before any offset, U₀ = -μ (1/d - r·r_P / r_P³).</summary>
    [MethodImpl(AggressiveInlining)]
    public T Potential<T>(in WideVector3<T> position, in T inverseDistance)
        where T : unmanaged, ILanes<T> => position.Dot(indirect) - OtherGM * inverseDistance;

    [MethodImpl(AggressiveInlining)]
    public T Potential<T>(in WideVector3<T> position)
        where T : unmanaged, ILanes<T> => Potential(position, InverseDistance(position));

    /// <summary>-∇U, with ∂U/∂t.</summary>
    [MethodImpl(AggressiveInlining)]
    public WideVector3<T> Tide<T>(in WideVector3<T> position, in T inverseDistance, out T potentialRate)
        where T : unmanaged, ILanes<T>
    {
        var toOther = otherPosition - position;
        var pull = OtherGM * inverseDistance * (inverseDistance * inverseDistance);
        potentialRate = T.MultiplyAdd(pull, toOther.Dot(otherVelocity), position.Dot(indirectRate));
        return pull * toOther - indirect;
    }
}
