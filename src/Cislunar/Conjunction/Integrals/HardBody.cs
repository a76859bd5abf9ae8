using System.Runtime.CompilerServices;
using Cislunar.Numerics;
using MathNet.Numerics;
using MathNet.Numerics.Integration;

namespace Cislunar.Conjunctions;

/// <summary>The sphere of the hard-body radius in a relative Gaussian: how far off it is, what it holds and what flows into it.</summary>
internal sealed class HardBody
{
    /// <summary>A point whose squared distance in sigmas is this much more than the nearest one's has no weight.</summary>
    private const double Negligible = 36;

    private static readonly (double At, double Weight)[] Few = Rule(6), Some = Rule(12), Many = Rule(24);

    private readonly Overlap overlap;
    private readonly double radius;

    /// <summary>At least the radius over the least sigma.</summary>
    private readonly double reach;

    private (Matrix3d Axes, Vector3d Mean, Vector3d Sigma)? principal;

    public HardBody(Overlap overlap, double radius)
    {
        (this.overlap, this.radius) = (overlap, radius);
        reach = Norm(overlap.Whiten);
        (Sigmas, Densest) = reach < 0.5 || !double.IsFinite(reach) ? (Math.Max(overlap.Sigmas - reach, 0), default) : Nearest();
    }

    /// <summary>No point of the surface is nearer the mean than this, in sigmas.</summary>
    public double Sigmas { get; }

    /// <summary>The point of the ball where the density is highest. It is the centre if the ball is small beside the cloud.</summary>
    public Vector3d Densest { get; }

    /// <summary>The axes of the position from the widest to the thinnest, with the mean and the sigma along each.</summary>
    private (Matrix3d Axes, Vector3d Mean, Vector3d Sigma) Principal => principal ??= PrincipalAxes.OfPositions(overlap.Root) switch
    {
        var (axes, (x, y, z)) => (axes, axes * overlap.Mean.Position, new(Math.Sqrt(x), Math.Sqrt(y), Math.Sqrt(Math.Max(z, 1e-16 * x)))),
    };

    /// <summary>The chance of being inside, as a stack of discs along the thinnest axis.</summary>
    public double Inside()
    {
        var (_, mean, sigma) = Principal;
        double Disc(double latitude)
        {
            var (sin, cos) = Math.SinCos(latitude);
            double z = (radius * sin - mean.Z) / sigma.Z;
            return cos * Math.Exp(-z * z / 2) * EncounterPlane.InDisc(radius * cos, (mean.X, mean.Y), (sigma.X, sigma.Y));
        }

        double Latitude(double sigmas) => Math.Asin(Math.Clamp((mean.Z + sigmas * sigma.Z) / radius, -1, 1));
        double limit = Math.Sqrt(Negligible + (mean.Length > radius ? Sigmas * Sigmas : 0)), from = Latitude(-limit), to = Latitude(limit);
        double sum = Many.Sum(node => node.Weight * Disc(from + node.At * (to - from)));
        return Math.Min(1, sum * (to - from) * radius / (sigma.Z * Constants.Sqrt2Pi));
    }

    /// <summary>The expected entries in a second (Coppola, 2012).</summary>
    public double EntryRate(bool isRough)
    {
        double variation = reach * (1 + overlap.Sigmas), speed = overlap.Velocity.Length;
        bool isUniform = Norm(offset => overlap.VelocityOf(overlap.Whiten(offset))) < 0.05 * speed;
        var rule = variation > 4 || !(isUniform || isRough) ? Many : variation > 0.5 || !isUniform ? Some : Few;
        double sum = variation > 12 || reach > 4 ? OverCloud() : OverHemispheres(rule, speed > 0 ? overlap.Velocity.Unit : new(0, 0, 1));
        var root = overlap.Root;
        return sum * radius * radius / (Math.Pow(Math.Tau, 1.5) * root[0][0] * root[1][1] * root[2][2]);
    }

    /// <summary>Gauss and Legendre's, from 0 to 1.</summary>
    private static (double, double)[] Rule(int order)
    {
        var rule = new GaussLegendreRule(0, 1, order);
        return [.. rule.Abscissas.Zip(rule.Weights)];
    }

    /// <summary>The values of |x| that lie within so many sigmas of a mean, for x of one sign.</summary>
    private static (double Low, double High) Range(double sign, double mean, double sigma, double sigmas) =>
        (Math.Max(sign * mean - sigmas * sigma, 0), Math.Max(sign * mean + sigmas * sigma, 0));

    /// <summary>The angles in a quarter circle at which the cosine's and the sine's sides both lie in their ranges.</summary>
    private static (double From, double To) Arc(double hypotenuse, (double Low, double High) cos, (double Low, double High) sin)
    {
        double Share(double side) => Math.Min(side / hypotenuse, 1);
        return (
            Math.Max(Math.Acos(Share(cos.High)), Math.Asin(Share(sin.Low))),
            Math.Min(Math.Acos(Share(cos.Low)), Math.Asin(Share(sin.High))));
    }

    /// <summary>Frobenius' norm of a linear map, times the radius.</summary>
    private double Norm(Func<Vector3d, Vector3d> map) =>
        radius * Math.Sqrt(map(new(1, 0, 0)).LengthSquared + map(new(0, 1, 0)).LengthSquared + map(new(0, 0, 1)).LengthSquared);

    /// <summary>From outside, the nearest point is m/(1 + λσ²) on each axis. Newton's method on its inverse length gives λ.</summary>
    private (double Sigmas, Vector3d Densest) Nearest()
    {
        var (axes, mean, sigma) = Principal;
        if (mean.Length <= radius)
            return ((radius - mean.Length) / sigma.X, overlap.Mean.Position);
        Vector3d nearest = mean, variance = new(sigma.X * sigma.X, sigma.Y * sigma.Y, sigma.Z * sigma.Z);
        double lambda = 0;
        Vector3d Shrunk(Vector3d v) =>
            new(v.X / (1 + lambda * variance.X), v.Y / (1 + lambda * variance.Y), v.Z / (1 + lambda * variance.Z));
        for (int i = 0; i < 60 && nearest.Length > radius * (1 + 1e-6); i++)
        {
            double slope = Shrunk(nearest).Dot(new(nearest.X * variance.X, nearest.Y * variance.Y, nearest.Z * variance.Z));
            lambda += (nearest.Length / radius - 1) * nearest.LengthSquared / slope;
            nearest = Shrunk(mean);
        }
        return (lambda * new Vector3d(nearest.X * sigma.X, nearest.Y * sigma.Y, nearest.Z * sigma.Z).Length, axes.Transposed * nearest);
    }

    /// <summary>For a cloud that covers the sphere. With the pole along the velocity, the edge of the inflow is near the equator.</summary>
    [MethodImpl(HotLoop)]
    private double OverHemispheres((double At, double Weight)[] rule, Vector3d pole)
    {
        var (one, other) = PrincipalAxes.Across(pole);
        double sum = 0;
        for (int azimuth = 0; azimuth < 2 * rule.Length; azimuth++)
        {
            var (sin, cos) = double.SinCosPi((double)azimuth / rule.Length);
            var outward = cos * one + sin * other;
            foreach (var (height, weight) in rule)
            {
                var across = Math.Sqrt(1 - height * height) * outward;
                sum += weight * (Inflow(across + height * pole) + Inflow(across - height * pole));
            }
        }
        return sum * Math.PI / rule.Length;
    }

    /// <summary>For a thin cloud. In each octant of its own axes, the nodes go only where it meets the sphere.</summary>
    [MethodImpl(HotLoop)]
    private double OverCloud()
    {
        var (axes, mean, sigma) = Principal;
        double sigmas = Math.Sqrt(Negligible + Sigmas * Sigmas), sum = 0;
        for (int octant = 0; octant < 8; octant++)
        {
            var sign = new Vector3d(1 - 2 * (octant & 1), 1 - (octant & 2), 1 - (octant & 4) / 2);
            var (x, y) = (Range(sign.X, mean.X, sigma.X, sigmas), Range(sign.Y, mean.Y, sigma.Y, sigmas));
            var fromAxis = (double.Hypot(x.Low, y.Low), double.Hypot(x.High, y.High));
            var (south, north) = Arc(radius, fromAxis, Range(sign.Z, mean.Z, sigma.Z, sigmas));
            foreach (var parallel in north > south ? Many : [])
            {
                var (height, width) = Math.SinCos(south + parallel.At * (north - south));
                var (west, east) = Arc(radius * width, x, y);
                foreach (var meridian in east > west ? Many : [])
                {
                    var (sin, cos) = Math.SinCos(west + meridian.At * (east - west));
                    var unit = sign.X * width * cos * axes.X + sign.Y * width * sin * axes.Y + sign.Z * height * axes.Z;
                    sum += parallel.Weight * (north - south) * width * meridian.Weight * (east - west) * Inflow(unit);
                }
            }
        }
        return sum;
    }

    /// <summary>The density at a point of the sphere, but for its constant, times the mean inward speed of what goes in.</summary>
    [MethodImpl(HotLoop)]
    private double Inflow(Vector3d unit)
    {
        var (white, root) = (overlap.Whiten(radius * unit - overlap.Mean.Position), overlap.Root);
        double inward = -unit.Dot(overlap.Mean.Velocity + overlap.VelocityOf(white));
        double sigma = new Vector3d(unit.Dot(root[3].Velocity), unit.Dot(root[4].Velocity), unit.Dot(root[5].Velocity)).Length;
        if (inward <= -30 * sigma)
            return 0;
        double ratio = inward / sigma;
        double speed = ratio > 6 ? inward : sigma * Math.Exp(-ratio * ratio / 2) / Constants.Sqrt2Pi + inward * EncounterPlane.Below(ratio);
        return Math.Exp(-white.LengthSquared / 2) * speed;
    }
}
