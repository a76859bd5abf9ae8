using System.Numerics;
using Cislunar.Ephemerides;
using Cislunar.Integration;
using Cislunar.Numerics;
using MathNet.Numerics.RootFinding;
using static Cislunar.ThreeBody.ThreeBodyEquations;

namespace Cislunar.ThreeBody;

/// <summary>Three-body arcs with their exact derivatives. It serves one thread.</summary>
internal sealed class ThreeBodyFlow(CancellationToken cancellation)
{
    private const double Tolerance = 1e-13;

    private static readonly (Vector3d Place, double Radius)[] Surfaces =
        [(Earth, Body.Earth.Radius / EarthMoonUnits.Length), (Moon, Body.Moon.Radius / EarthMoonUnits.Length)];

    private readonly DormandPrince<Dual> integrator = new(() => new ThreeBodyEquations(), 6, new(Tolerance, Tolerance));
    private readonly WideState<Dual>[] interpolated = new WideState<Dual>[1];

    /// <summary>The end of an arc, and its derivatives by the listed components of the start. Null at a singularity.</summary>
    public (Vector6 End, Vector6[] Slopes)? Integrate(Vector6 start, double time, int[] components, Action? afterStep = null)
    {
        cancellation.ThrowIfCancellationRequested();
        for (int i = 0; i < components.Length; i++)
            integrator.States[i] = start.Along(Vector6.From(k => k == components[i] ? 1 : 0));
        return integrator.Integrate(components.Length, 0, time, afterStep)
            ? (ValueOf(integrator.States[0]), [.. components.Select((_, i) => integrator.States[i].Slope())])
            : null;
    }

    public Vector6 After(Vector6 start, double time, Action? afterStep = null) =>
        (Integrate(start, time, [0], afterStep) ?? throw Singular()).End;

    /// <summary>The least height above either surface, in that body's radii. It is exact wherever it is small.</summary>
    public double Clearance(Vector6 start, double time)
    {
        double least = Surfaces.Min(body => (start.Position - body.Place).Length / body.Radius);
        After(start, time, () =>
        {
            foreach (var (place, radius) in Surfaces)
            {
                double Closing(double t) => (At(t).Position - place).Dot(At(t).Velocity);
                double Distance(double t) => (At(t).Position - place).Length / radius;

                double from = integrator.Clock.Time, to = integrator.End;
                least = Math.Min(least, Distance(to));
                bool passesLow = Distance(to) < 2 && Closing(from) < 0 && Closing(to) > 0;
                if (passesLow && Brent.TryFindRoot(Closing, from, to, 1e-12, 60, out double t))
                    least = Math.Min(least, Distance(t));
            }
        });
        return least - 1;
    }

    /// <summary>(|λ| + 1/|λ|) / 2 for the monodromy matrix's largest eigenvalue.</summary>
    /// <remarks>Traces give the sums λ + 1/λ without the double eigenvalue at 1, which rounding would split.</remarks>
    public double StabilityIndex(Vector6 start, double period)
    {
        var columns = (Integrate(start, period, [0, 1, 2, 3, 4, 5]) ?? throw Singular()).Slopes;
        var six = Enumerable.Range(0, 6);
        double sum = six.Sum(i => columns[i][i]) - 2, squares = six.Sum(i => six.Sum(j => columns[i][j] * columns[j][i])) + 2;
        var gap = Complex.Sqrt(2 * squares - sum * sum);
        return Math.Max(Index((sum + gap) / 2), Index((sum - gap) / 2));

        static double Index(Complex pair) => (Complex.Abs(pair + 2) + Complex.Abs(pair - 2)) / 4;
    }

    private static CislunarException Singular() => new(NoConvergence, "The orbit runs into a body's centre. Ask for another member.");

    private Vector6 At(double time)
    {
        integrator.Interpolate(time, 0, interpolated);
        return ValueOf(interpolated[0]);
    }
}
