using System.Runtime.CompilerServices;
using Cislunar.Numerics;

namespace Cislunar.Forces;

/// <summary>The pull of a gravity field in its body's axes, without the central term.</summary>
/// <remarks>
/// Each Cartesian component of the gradient of degree n is a harmonic of degree n + 1 (Cunningham), whose coefficients are worked
/// out once. The harmonics are polynomials in the direction cosines (Pines), so the poles are like any other place. The Legendre
/// factors peak at 1e76 for degree 360, far inside the range of a double.
/// </remarks>
internal sealed class HarmonicSeries
{
    private readonly Term[] terms;

    /// <summary>By degree, the most that it can pull at the reference radius, in km/s².</summary>
    private readonly double[] bounds;

    public HarmonicSeries(GravityField field)
    {
        (Degree, Radius) = (field.Degree, field.Radius);
        (terms, bounds) = (new Term[GravityField.Index(Degree + 2, 0)], new double[Degree + 1]);
        for (int n = 1; n <= Degree + 1; n++)
            SetRecursion(n);
        for (int n = 2; n <= Degree; n++)
            SetGradient(field, n);
    }

    public int Degree { get; }

    public double Radius { get; }

    /// <summary>Where each degree fades out, so that all that is left out anywhere pulls less than so many km/s².</summary>
    public Fade[] Fades(double negligible)
    {
        var fades = new Fade[Degree + 1];
        double reach = double.PositiveInfinity;
        for (int n = Degree; n >= 2; n--)
        {
            // The shares 1/n(n-1) add up to less than 1. The reach is a little generous, so that its rounding changes no result.
            double floor = bounds[n] > 0 ? negligible / (n * (n - 1) * bounds[n]) : double.PositiveInfinity;
            reach = Math.Min(reach, 0.999 * Math.Pow(floor, 1.0 / (n + 2)));
            fades[n] = new(floor, reach);
        }
        return fades;
    }

    /// <summary>A lane's result does not depend on the others: a degree that only they need adds an exact zero to it.</summary>
    /// <param name="position">km.</param>
    /// <param name="fades">From <see cref="Fades"/>.</param>
    /// <param name="orders">Scratch, of <see cref="Degree"/> + 2 entries.</param>
    [MethodImpl(HotLoop)]
    public WideVector3<T> Acceleration<T>(in WideVector3<T> position, Fade[] fades, Span<Order<T>> orders)
        where T : unmanaged, ILanes<T>
    {
        var inverseDistance = 1 / T.Sqrt(position.LengthSquared());
        T x = inverseDistance * position.X, y = inverseDistance * position.Y, z = inverseDistance * position.Z;
        T ratio = Radius * inverseDistance, power = ratio;
        double nearest = Lanes.Largest(ratio);

        WideVector3<T> total = default;
        orders[0] = new() { Cos = 1, Legendre = 1 };
        for (int n = 0; n <= Degree && !(nearest < fades[n].Reach); n++)
        {
            var row = terms.AsSpan(GravityField.Index(n + 1, 0), n + 2);
            ref Order<T> last = ref orders[n], next = ref orders[n + 1];
            next.Cos = T.MultiplyAdd(x, last.Cos, -y * last.Sin);
            next.Sin = T.MultiplyAdd(x, last.Sin, y * last.Cos);
            next.Legendre = 0;
            next.Before = last.Legendre;

            power *= ratio;
            var weight = T.Min(power, T.Max(0, 2 * (power - fades[n].Floor)));
            total = total.Plus(weight, NextDegree(row, orders[..row.Length], z));
        }
        return total;
    }

    /// <summary>Raises every order by one degree, and sums that degree's terms on the unit sphere.</summary>
    [MethodImpl(HotLoop)]
    private static WideVector3<T> NextDegree<T>(ReadOnlySpan<Term> row, Span<Order<T>> orders, T sine)
        where T : unmanaged, ILanes<T>
    {
        T xCos = 0, yCos = 0, zCos = 0, xSin = 0, ySin = 0, zSin = 0;
        for (int m = 0; m < row.Length; m++)
        {
            ref readonly var term = ref row[m];
            ref var order = ref orders[m];
            T last = order.Legendre, legendre = T.MultiplyAdd(term.OfLast * sine, last, term.OfBefore * order.Before);
            order.Before = last;
            order.Legendre = legendre;

            T cos = legendre * order.Cos, sin = legendre * order.Sin;
            xCos = T.MultiplyAdd(cos, term.OfCos.X, xCos);
            yCos = T.MultiplyAdd(cos, term.OfCos.Y, yCos);
            zCos = T.MultiplyAdd(cos, term.OfCos.Z, zCos);
            xSin = T.MultiplyAdd(sin, term.OfSin.X, xSin);
            ySin = T.MultiplyAdd(sin, term.OfSin.Y, ySin);
            zSin = T.MultiplyAdd(sin, term.OfSin.Z, zSin);
        }
        return new(xCos + xSin, yCos + ySin, zCos + zSin);
    }

    /// <summary>The sectoral term takes the same form as the rest, with the sectoral term before it as its second neighbour.</summary>
    private void SetRecursion(int n)
    {
        var row = terms.AsSpan(GravityField.Index(n, 0), n + 1);
        for (int m = 0; m < n; m++)
        {
            double scale = (2.0 * n + 1) / ((n - m) * (n + m));
            row[m].OfLast = Math.Sqrt(scale * (2 * n - 1));
            row[m].OfBefore = m == n - 1 ? 0 : -Math.Sqrt(scale * (n + m - 1) * (n - m - 1) / (2 * n - 3));
        }
        row[n].OfBefore = Math.Sqrt(n == 1 ? 3 : (2.0 * n + 1) / (2 * n));
    }

    private void SetGradient(GravityField field, int n)
    {
        var row = terms.AsSpan(GravityField.Index(n + 1, 0), n + 2);
        double surfacePull = field.GM / (Radius * Radius), scale = surfacePull * Math.Sqrt((2.0 * n + 1) / (2 * n + 3)), variance = 0;
        for (int m = 0; m <= n; m++)
        {
            double c = field[n, m].C, s = m == 0 ? 0 : field[n, m].S;
            variance += c * c + s * s;
            row[m].Add(scale * Math.Sqrt((n - m + 1) * (n + m + 1)), new(0, 0, -c), new(0, 0, -s));
            row[m + 1].Add(scale * Math.Sqrt((n + m + 1) * (n + m + 2) / (m == 0 ? 2.0 : 4)), new(-c, s, 0), new(-s, -c, 0));
            if (m > 0)
                row[m - 1].Add(scale * Math.Sqrt((n - m + 1) * (n - m + 2) / (m == 1 ? 2.0 : 4)), new(c, s, 0), new(s, -c, 0));
        }

        // Cauchy–Schwarz: by the addition theorem, the squared gradients of a degree add up to (n + 1)(2n + 1)² everywhere.
        bounds[n] = surfacePull * (2 * n + 1) * Math.Sqrt((n + 1) * variance);
    }

    /// <summary>A degree n fades out, with no jump, as (R/r)^(n+2) falls from twice the floor to the floor.</summary>
    /// <param name="Floor">The power at which the degree is gone.</param>
    /// <param name="Reach">The R/r below which this degree and all above it are gone.</param>
    internal readonly record struct Fade(double Floor, double Reach);

    /// <summary>For an order m: the parts of (x + iy)^m, and the Legendre factors of the last two degrees.</summary>
    internal struct Order<T>
    {
        public T Cos, Sin, Legendre, Before;
    }

    /// <summary>For a degree and order: the weights of the recursion, and the pull for each unit of its two harmonics.</summary>
    private struct Term
    {
        public double OfLast, OfBefore;
        public Vector3d OfCos, OfSin;

        public void Add(double scale, Vector3d ofCos, Vector3d ofSin) => (OfCos, OfSin) = (OfCos + scale * ofCos, OfSin + scale * ofSin);
    }
}
