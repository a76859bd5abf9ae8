using System.Runtime.CompilerServices;
using Cislunar.Ephemerides;
using Cislunar.Numerics;

namespace Cislunar.Propagation;

/// <summary>The functions of a state whose zeros are events. States are relative to the body in question.</summary>
internal static class EventFunctions
{
    /// <summary>km/s. It rises through zero at a periapsis, and falls at an apoapsis.</summary>
    [MethodImpl(AggressiveInlining)]
    public static T RangeRate<T>(in WideVector3<T> position, in WideVector3<T> velocity)
        where T : unmanaged, ILanes<T> => position.Dot(velocity) / T.Sqrt(position.LengthSquared());

    /// <summary>
    /// Negative while the body hides any of the Sun: the cosine of the sum of the discs' radii, less that of their separation.
    /// Cosines, unlike angles, are smooth on the shadow's axis.
    /// </summary>
    [MethodImpl(AggressiveInlining)]
    public static T SunClearance<T>(in WideVector3<T> position, in WideVector3<T> sun, double radius)
        where T : unmanaged, ILanes<T>
    {
        var fromSun = position - sun;
        T bodySquared = position.LengthSquared(), sunSquared = fromSun.LengthSquared();
        var tangents = T.Sqrt(T.Max(bodySquared - radius * radius, 0) * (sunSquared - Body.Sun.Radius * Body.Sun.Radius));
        return (tangents - radius * Body.Sun.Radius - position.Dot(fromSun)) / T.Sqrt(bodySquared * sunSquared);
    }
}
