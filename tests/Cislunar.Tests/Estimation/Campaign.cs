using Cislunar.Estimation;
using Cislunar.Forces;
using Cislunar.Frames;
using Cislunar.Numerics;
using Cislunar.Propagation;
using Cislunar.Statistics;
using Cislunar.Time;

namespace Cislunar.Tests.Estimation;

/// <summary>Simulated observations of a known orbit, from two sites in turn.</summary>
/// <param name="Truth">The orbit.</param>
/// <param name="Days">When each run of rows starts.</param>
internal sealed record Campaign(OrbitState Truth, params double[] Days)
{
    /// <summary>χ² of six degrees of freedom, at 99%.</summary>
    public const double Ellipsoid99 = 16.81;

    public static Epoch Start { get; } = Epoch.Parse("2027-05-10");

    public static Site[] Sites { get; } = [new(249.2, 32.4, 2.5, "North"), new(149.1, -31.3, 1.1, "South")];

    /// <summary>A rocket stage that reaches past the Moon.</summary>
    public static OrbitState Stage { get; } = Orbit("Earth", 30_000, 450_000);

    public ForceModel Forces { get; init; } = ForceModel.Default;

    public int Rows { get; init; } = 4;

    public double Minutes { get; init; } = 30;

    public double Sigma { get; init; } = 0.5;

    public FitOptions Options => new() { ForceModel = Forces };

    public static OrbitState Orbit(string center, double periapsis, double apoapsis, string name = "Stage") => OrbitState.FromKeplerian(
        name, Start, center, [(periapsis + apoapsis) / 2, (apoapsis - periapsis) / (apoapsis + periapsis), 0.5, 1, 2, 2.5]);

    /// <summary>The same row, so many arcseconds away, with a sigma or none.</summary>
    public static Observation Moved(Observation row, double east, double north, double? sigma) => new(
        row.Name,
        row.Epoch,
        (row.RightAscensionDegrees + east / 3600 / double.CosPi(row.DeclinationDegrees / 180)) % 360,
        row.DeclinationDegrees + north / 3600,
        row.Site,
        sigma);

    /// <summary>The squared Mahalanobis distance of a state from a fit.</summary>
    public static double ChiSquared(OrbitState fit, Vector6 state)
    {
        var (rest, root, sum) = (state - fit.Vector, fit.Covariance.Root, 0.0);
        for (int k = 0; k < 6; k++)
        {
            double part = rest[k] / root[k][k];
            (rest, sum) = (rest - part * root[k], sum + part * part);
        }
        return sum;
    }

    /// <summary>With no errors.</summary>
    public Observation[] Exact()
    {
        Epoch[] times =
        [
            .. from day in Days
               from row in Enumerable.Range(0, Rows)
               select Truth.Epoch.AddSeconds(86_400 * day + 60 * Minutes * row / Math.Max(Rows - 1, 1)),
        ];
        return
        [
            .. from state in Propagator.Propagate(Truth, new() { At = times, ForceModel = Forces }).Index()
               let seen = SkyPositions.Get(state.Item, Sites[state.Index / Rows % 2])
               select new Observation(seen.Name, seen.Epoch, seen.RightAscensionDegrees, seen.DeclinationDegrees, seen.Site, Sigma),
        ];
    }

    public Observation[] Noisy(int seed = 1, Observation[] exact = null) =>
    [
        .. from row in (exact ?? Exact()).Index()
           let error = Sigma * StandardDraws.Sample(seed, row.Index)
           select Moved(row.Item, error[0], error[1], Sigma),
    ];

    public Vector6 TruthAt(Epoch epoch) =>
        Propagator.Propagate(Truth, new() { At = [epoch], ForceModel = Forces }).Single().Convert("Earth").Vector;

    public double ChiSquared(OrbitState fit) => ChiSquared(fit, TruthAt(fit.Epoch));
}
