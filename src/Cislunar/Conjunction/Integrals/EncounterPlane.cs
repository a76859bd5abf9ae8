using System.Runtime.CompilerServices;
using Cislunar.Numerics;
using MathNet.Numerics;

namespace Cislunar.Conjunctions;

/// <summary>The relative position as a Gaussian in the plane normal to the relative velocity, along its principal axes.</summary>
/// <param name="Major">The unit vector along which it is widest, on the side of the miss.</param>
/// <param name="Minor">The other axis, also on the side of the miss.</param>
/// <param name="Miss">The mean along each, in km.</param>
/// <param name="Sigma">The standard deviation along each.</param>
internal sealed record EncounterPlane(Vector3d Major, Vector3d Minor, (double X, double Y) Miss, (double X, double Y) Sigma)
{
    private const int MostNodes = 1 << 20;

    /// <param name="relative">The mean. Projecting it also refines the time of closest approach.</param>
    /// <param name="covariance">Of the position along two directions.</param>
    /// <returns>Null if there is no relative velocity, or a variance in the plane is not positive.</returns>
    public static EncounterPlane? Of(Vector6 relative, Func<Vector3d, Vector3d, double> covariance)
    {
        var (one, other) = PrincipalAxes.Across(relative.Velocity.Unit);
        var (sin, cos) = Math.SinCos(Math.Atan2(2 * covariance(one, other), covariance(one, one) - covariance(other, other)) / 2);
        Vector3d Toward(Vector3d axis) => axis.Dot(relative.Position) < 0 ? -axis : axis;
        Vector3d major = Toward(cos * one + sin * other), minor = Toward(cos * other - sin * one);
        double wide = covariance(major, major), thin = covariance(minor, minor);
        return thin > 0 && thin > ClippedRoot.Zero * wide
            ? new(major, minor, (major.Dot(relative.Position), minor.Dot(relative.Position)), (Math.Sqrt(wide), Math.Sqrt(thin)))
            : null;
    }

    public static EncounterPlane? Of(Overlap overlap) => Of(
        new(overlap.Mean.Position, overlap.Velocity),
        (one, other) => overlap.Root.Sum(column => column.Position.Dot(one) * column.Position.Dot(other)));

    /// <summary>The share of a Gaussian with independent coordinates that lies in a disc about the origin.</summary>
    /// <remarks>With x = R cos θ the integrand is smooth and periodic, so the midpoint rule converges faster than any power.</remarks>
    [MethodImpl(HotLoop)]
    public static double InDisc(double radius, (double X, double Y) miss, (double X, double Y) sigma)
    {
        // Fewer nodes than this could all miss a cloud that is much smaller than the disc.
        int nodes = (int)Math.Min(8 + 2 * radius / Math.Min(sigma.X, sigma.Y), MostNodes);
        for (double last = -1; ; nodes *= 2)
        {
            double sum = 0, far = Math.Abs(miss.Y);
            for (int i = 0; i < nodes; i++)
            {
                var (sin, cos) = double.SinCosPi((i + 0.5) / nodes);
                double half = radius * sin, x = (radius * cos - miss.X) / sigma.X;
                sum += half * Math.Exp(-x * x / 2) * (Below((half - far) / sigma.Y) - Below((-half - far) / sigma.Y));
            }
            sum *= Math.PI / nodes / (sigma.X * Constants.Sqrt2Pi);
            if (Math.Abs(sum - last) <= 1e-9 * sum + 1e-300 || nodes >= MostNodes)
                return Math.Min(sum, 1);
            last = sum;
        }
    }

    /// <summary>The normal distribution function, from erfc, which keeps its digits far into the lower tail.</summary>
    public static double Below(double x) => SpecialFunctions.Erfc(-x / Constants.Sqrt2) / 2;

    /// <summary>The planar formula: the chance of a collision in a straight pass at a known velocity.</summary>
    public double Probability(double radius) => InDisc(radius, Miss, Sigma);
}
