using System.Runtime.CompilerServices;
using Cislunar.Numerics;

namespace Cislunar.Orbits;

/// <summary>The paper's rule for the constant that keeps h̃² positive, with a floor that makes it hold on hyperbolas too.</summary>
internal static class OffsetRule
{
    /// <summary>The rule's value at one instant, in km²/s². A run takes the largest along its nominal trajectory.</summary>
    [MethodImpl(HotLoop)]
    public static double At(Vector6 state, in Primaries primaries)
    {
        var (position, velocity) = state;
        double r = position.Length, rDot = position.Dot(velocity) / r, mu = primaries.CentralGM;
        double effective = primaries.Potential<Scalar>(position).Value + position.Cross(velocity).LengthSquared / (2 * r * r);
        return Math.Max(mu / (2 * r) - rDot * rDot / 4, mu / (200 * r)) - effective;
    }
}
