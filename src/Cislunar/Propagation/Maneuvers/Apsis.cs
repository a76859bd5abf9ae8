using System.Runtime.CompilerServices;
using Cislunar.Numerics;
using Cislunar.Orbits;

namespace Cislunar.Propagation;

/// <summary>One kind of apsis about one of the primaries.</summary>
internal readonly record struct Apsis(bool IsPeriapsis, bool IsAboutOther)
{
    /// <summary>The product of position and velocity, with the sign that makes it rise through zero there.</summary>
    [MethodImpl(AggressiveInlining)]
    public T Signal<T>(in WideState<T> state, in Primaries primaries)
        where T : unmanaged, ILanes<T>
    {
        var origin = IsAboutOther ? primaries.Other : default;
        return (IsPeriapsis ? 1 : -1) * (state.Position - origin.Position).Dot(state.Velocity - origin.Velocity);
    }
}
