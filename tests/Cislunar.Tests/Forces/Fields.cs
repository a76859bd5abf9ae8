using Cislunar.Ephemerides;
using Cislunar.Forces;
using Cislunar.Numerics;

namespace Cislunar.Tests.Forces;

/// <summary>Gravity fields for tests, and their pull at one place.</summary>
internal static class Fields
{
    public static GravityField BuiltIn(Body body, int degree) => GravityFiles.Load(body, null, degree, RunControl.Default)!;

    public static Vector3d Pull(HarmonicSeries series, Vector3d position, double negligible = 0) =>
        Lane(series.Acceleration<Scalar>(position, series.Fades(negligible), new HarmonicSeries.Order<Scalar>[series.Degree + 2]));

    public static Vector3d Lane(WideVector3<Scalar> vector) => new(Lanes.Sum(vector.X), Lanes.Sum(vector.Y), Lanes.Sum(vector.Z));

    public static Vector3d Direction(Random random)
    {
        double z = 2 * random.NextDouble() - 1, longitude = Math.Tau * random.NextDouble(), across = Math.Sqrt(1 - z * z);
        return new(across * Math.Cos(longitude), across * Math.Sin(longitude), z);
    }
}
