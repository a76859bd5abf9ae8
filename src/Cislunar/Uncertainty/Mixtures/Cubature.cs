using System.Numerics;
using Cislunar.Numerics;

namespace Cislunar.Uncertainty;

/// <summary>Stroud's rule of degree five: 44 points whose weighted sums are the moments of a standard normal distribution.</summary>
internal static class Cubature
{
    public const int Count = 44;

    private const int OnAxes = 12;

    /// <summary>±2 on each axis, then the corners ±√2 that have an even number of minus signs.</summary>
    public static Vector6[] Points { get; } =
    [
        .. Enumerable.Range(0, OnAxes).Select(point => Vector6.From(k => k != point / 2 ? 0 : point % 2 == 0 ? 2 : -2)),
        .. from signs in Enumerable.Range(0, 64)
           where BitOperations.PopCount((uint)signs) % 2 == 0
           select Vector6.From(k => (signs >> k & 1) == 0 ? Math.Sqrt(2) : -Math.Sqrt(2)),
    ];

    public static double[] Weights { get; } = [.. Enumerable.Range(0, Count).Select(point => point < OnAxes ? 1.0 / 16 : 1.0 / 128)];
}
