using System.Runtime.CompilerServices;
using Cislunar.Numerics;

namespace Cislunar.Orbits;

/// <summary>The radial, transverse and normal directions at true longitude L in the plane that q₁ and q₂ define.</summary>
/// <remarks>The paper's e_X and e_Y differ from the x and y axes by multiples of one vector, which makes this short.</remarks>
internal readonly struct OrbitAxes<T>
    where T : unmanaged, ILanes<T>
{
    public readonly T SinL, CosL;

    /// <summary>tan(i/2) times the sine and the cosine of the argument of latitude.</summary>
    public readonly T TiltSin, TiltCos;

    /// <summary>e_h plus the z axis.</summary>
    private readonly WideVector3<T> bisector;

    [MethodImpl(AggressiveInlining)]
    public OrbitAxes(T q1, T q2, T sinL, T cosL)
    {
        SinL = sinL;
        CosL = cosL;
        TiltSin = q2 * sinL - q1 * cosL;
        TiltCos = T.MultiplyAdd(q2, cosL, q1 * sinL);
        var onePlusCosI = 2 / T.MultiplyAdd(q1, q1, T.MultiplyAdd(q2, q2, 1));
        bisector = new(onePlusCosI * q1, -onePlusCosI * q2, onePlusCosI);
    }

    [MethodImpl(AggressiveInlining)]
    public WideVector3<T> Radial() => InPlane(CosL, SinL, TiltSin);

    [MethodImpl(AggressiveInlining)]
    public WideVector3<T> Transverse() => InPlane(-SinL, CosL, TiltCos);

    [MethodImpl(AggressiveInlining)]
    public WideVector3<T> Normal() => new(bisector.X, bisector.Y, bisector.Z - 1);

    [MethodImpl(AggressiveInlining)]
    private WideVector3<T> InPlane(T x, T y, T tilt) =>
        new(T.MultiplyAdd(tilt, bisector.X, x), T.MultiplyAdd(tilt, bisector.Y, y), tilt * bisector.Z);
}
