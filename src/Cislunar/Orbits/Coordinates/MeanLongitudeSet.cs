using System.Runtime.CompilerServices;
using Cislunar.Numerics;

namespace Cislunar.Orbits;

/// <summary>
/// Mean motion and mean longitude in place of p and L, after Baù, Hernando-Ayuso and Bombardelli (2021). Unperturbed motion is
/// linear in them, which is why they stay Gaussian for so long, but they exist only on bound orbits.
/// </summary>
internal sealed class MeanLongitudeSet(string name, EmbeddedPotential.Choice potential) : TrueLongitudeSet(name, potential)
{
    private const int MostIterations = 60;

    public override IReadOnlyList<(string Symbol, string Unit)> Axes { get; } =
        [("ν", "rad/s"), ("p₁", ""), ("p₂", ""), ("q₁", ""), ("q₂", ""), ("λ", "rad")];

    public override string Needs => "a bound orbit with " + base.Needs;

    [MethodImpl(HotLoop)]
    public override WideState<T> FromCartesian<T>(in WideState<T> state, in Primaries primaries, double offset)
    {
        var (p, p1, p2, q1, q2, trueLongitude) = base.FromCartesian(state, primaries, offset);
        var bSquared = 1 - p1 * p1 - p2 * p2;
        T b = T.Select(T.Less(0, bSquared), T.Sqrt(bSquared), double.NaN), inverseA = b * b / p;

        Lanes.SinCos(trueLongitude, out var sin, out var cos);
        var eccentricLongitude = trueLongitude - 2 * T.Atan2(p2 * sin - p1 * cos, 1 + b + p1 * sin + p2 * cos);
        Lanes.SinCos(eccentricLongitude, out sin, out cos);
        var meanLongitude = Lanes.WrapAngle(eccentricLongitude + p1 * cos - p2 * sin);
        return new(inverseA * T.Sqrt(primaries.CentralGM * inverseA), p1, p2, q1, q2, meanLongitude);
    }

    public override WideState<T> ToCartesian<T>(in WideState<T> coordinates, in Primaries primaries, double offset)
    {
        var (meanMotion, p1, p2, q1, q2, meanLongitude) = coordinates;
        var bSquared = 1 - p1 * p1 - p2 * p2;
        var eccentricLongitude = SolveKepler(meanLongitude, p1, p2);
        Lanes.SinCos(eccentricLongitude, out var sin, out var cos);
        var trueLongitude = eccentricLongitude + 2 * T.Atan2(p2 * sin - p1 * cos, 1 + T.Sqrt(bSquared) - p1 * sin - p2 * cos);

        var a = CubeRoot(T.Select(T.Less(0, meanMotion), primaries.CentralGM / (meanMotion * meanMotion), double.NaN));
        return base.ToCartesian(new WideState<T>(a * bSquared, p1, p2, q1, q2, trueLongitude), primaries, offset);
    }

    /// <summary>
    /// Newton's method on λ = K + p₁ cos K - p₂ sin K, from Danby's start, which converges at every eccentricity below 1.
    /// </summary>
    private static T SolveKepler<T>(T meanLongitude, T p1, T p2)
        where T : unmanaged, ILanes<T>
    {
        Lanes.SinCos(meanLongitude, out var sin, out var cos);
        var reach = 0.85 * T.Sqrt(p1 * p1 + p2 * p2 + 1e-30);
        var longitude = meanLongitude + T.Select(T.Less(p2 * sin, p1 * cos), -reach, reach);

        // Each lane stops by itself, so that its neighbours do not change its bits.
        T previous = 1;
        for (int i = 0; i < MostIterations && T.Bits(T.Less(1e-10, previous)) != 0; i++)
        {
            Lanes.SinCos(longitude, out sin, out cos);
            var change = T.Select(
                T.Less(1e-10, previous), (longitude + p1 * cos - p2 * sin - meanLongitude) / (1 - p1 * sin - p2 * cos), 0);
            longitude -= change;
            previous = T.Abs(change);
        }
        return longitude;
    }

    /// <summary>The library's root in each lane, then a Newton step, which gives a dual number its derivative.</summary>
    private static T CubeRoot<T>(T value)
        where T : unmanaged, ILanes<T>
    {
        T root = 0;
        for (int lane = 0; lane < T.Count; lane++)
            Lanes.At(ref root, lane) = Math.Cbrt(Lanes.At(ref value, lane));
        return (2 * root + value / (root * root)) / 3;
    }
}
