using Cislunar.Ephemerides;
using Cislunar.Frames;
using Cislunar.Orbits;
using Cislunar.Time;
using CsCheck;

namespace Cislunar.Tests;

/// <summary>Property tests whose cases are the same on every run. CsCheck's own seed fixes only the first case.</summary>
internal static class Property
{
    public static Gen<Epoch> Epochs { get; } = Uniform(-9e8, 1.8e9).Select(Epoch.FromTdbSeconds);

    /// <summary>Ellipses and hyperbolas about either primary, clear of its surface and well inside its sphere of influence.</summary>
    public static Gen<OrbitState> Orbits { get; } =
        from epoch in Epochs
        from center in Gen.OneOf(Body.Earth, Body.Moon)
        from periapsis in Uniform(1.3, 5)
        from eccentricity in Gen.OneOf(Uniform(0, 0.6), Uniform(0, 0.6), Uniform(1.1, 2))
        from inclination in Uniform(0, 3.1)
        from angles in Uniform(-1.5, 1.5).Array[3]
        let elements = new KeplerianElements(
            periapsis * center.Radius / (1 - eccentricity), eccentricity, inclination, 2 * angles[0], 2 * angles[1], angles[2])
        select elements.ToOrbitState("Trial", epoch, center, ReferenceFrame.Icrf);

    public static Gen<double> Uniform(double from, double to) => Gen.Int[0, 1 << 30].Select(i => from + (to - from) * i / (1 << 30));

    public static void Holds<T>(this Gen<T> cases, int count, Action<T> assert)
    {
        var random = new PCG(1, 1);
        for (int i = 0; i < count; i++)
            assert(cases.Generate(random, null, out _));
    }
}
