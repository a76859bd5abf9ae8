using Cislunar.Estimation;
using Cislunar.Files;
using Cislunar.Forces;
using Cislunar.Propagation;
using Cislunar.Time;
using Cislunar.Uncertainty;

namespace Cislunar.Tests.Estimation;

/// <summary>Astrometry that Bill Gray collected, against an independent fit in Python and against where the objects came down.</summary>
public class RealArcTests
{
    private const string Falcon = "2025-010D.psv", Tess = "tess-2020.txt", ChangE = "change5t1-booster.txt";

    private static readonly FitOptions Solving = new() { SolveAreaToMass = true };

    public static TheoryData<int> ReferenceRows => [0, 1, 2, 3, 4, 5];

    [Theory]
    [MemberData(nameof(ReferenceRows))]
    public void With_the_same_weights_and_forces_a_fit_is_that_of_the_reference(int index)
    {
        var row = Repository.Reference("fits.csv")[index];
        var options = new FitOptions
        {
            ForceModel = ForceModel.Create(new() { Bodies = ["Sun", "Venus", "Mars", "Jupiter", "Saturn"], EarthDegree = 2 }),
            SolveAreaToMass = bool.Parse(row.Text("SolveAreaToMass")),
            SigmaArcseconds = 1,
            Epoch = row.Epoch,
            InitialState = row.Text("File") == Tess ? row.State with { Vector = 1.0001 * row.State.Vector } : null,
        };
        var fit = OrbitFitter.Fit(Read(row.Text("File")), options);
        double Sigma(int first) => Math.Sqrt(Enumerable.Range(first, 3).Sum(k => fit.Covariance[k, k])) / fit.Inflation;
        Assert.Equal(row["Count"], fit.UsedCount);
        Assert.Equal(row["RmsArcseconds"], fit.RmsArcseconds, 0.002);
        Expect.Near(row.State.Vector, fit.Vector, 0.01 * row["PositionSigma"], 0.01 * row["VelocitySigma"]);
        Assert.Equal(1, Sigma(0) / row["PositionSigma"], 0.003);
        Assert.Equal(1, Sigma(3) / row["VelocitySigma"], 0.003);
        Assert.Equal(row["AreaToMass"], fit.AreaToMass, 0.01 * fit.AreaToMassSigma);
        if (options.SolveAreaToMass)
            Assert.Equal(1, fit.AreaToMassSigma / row["AreaToMassSigma"], 0.003);
    }

    [Theory]
    [InlineData(Falcon, 0.2575)]
    [InlineData(Tess, 0.7386)]
    [InlineData(ChangE, 0.6296)]
    public void With_the_defaults_the_rms_is_within_a_tenth_of_the_reference(string file, double rms)
    {
        var fit = OrbitFitter.Fit(Read(file), Solving);
        Assert.InRange(fit.RmsArcseconds, 0.99 * rms, 1.1 * rms);
        Assert.Equal(0, fit.RejectedCount);
    }

    [Theory]
    [InlineData(true)]
    [InlineData(false)]
    public void The_Falcon_stage_hits_within_5_km_of_its_crater_and_10_s_of_its_time(bool solves)
    {
        var search = new EventOptions { Kinds = [OrbitEventKind.Impact], Propagation = new() { Duration = TimeSpan.FromDays(30) } };
        var impact = OrbitEvents.Find(OrbitFitter.Fit(Read(Falcon), new() { SolveAreaToMass = solves }), search).Single();
        var place = TangentPlane.At(impact.LongitudeDegrees.Value, impact.LatitudeDegrees.Value).Center;
        Assert.InRange(1737.4 * double.DegreesToRadians(TangentPlane.At(266.7138, 19.4759).DegreesTo(place)), 0, 5);
        Assert.Equal(0, impact.Epoch.SecondsSince(Epoch.Parse("2026-08-05T06:35:40")), 10.0);
    }

    [Theory]
    [InlineData(Falcon, 6)]
    [InlineData(Tess, 1)]
    [InlineData(ChangE, 4)]
    public void The_first_nights_predict_the_rest_within_the_99_percent_region(string file, int cuts)
    {
        var nights = Read(file).GroupBy(row => new Measurement(row).Evening).OrderBy(night => night.Key).ToArray();
        Assert.Equal(cuts + 2, nights.Length);
        for (int known = 2; known < nights.Length; known++)
        {
            Observation[] later = [.. nights[known..].SelectMany(night => night).OrderBy(row => row.Epoch)];
            var fit = OrbitFitter.Fit(nights[..known].SelectMany(night => night), Solving);
            var clouds =
                MonteCarlo.Run(fit, new() { SampleCount = 1000, Propagation = new() { At = [.. later.Select(row => row.Epoch)] } });
            foreach (var (row, cloud) in later.Zip(clouds))
            {
                var region = SkyPositions.Get(cloud, row.Site);
                var predicted = TangentPlane.At(region.RightAscensionDegrees, region.DeclinationDegrees).Center;
                Assert.InRange(3600 * new Measurement(row).Plane.DegreesTo(predicted), 0, region.Radius99Arcseconds.Value);
            }
        }
    }

    /// <summary>Seven rows across three revolutions, which a wrong orbit fits to a few arcseconds.</summary>
    [Fact]
    public void Two_short_runs_six_weeks_apart_give_no_wrong_orbit() =>
        Expect.Fault("FitDidNotConverge", () => OrbitFitter.Fit(Read(Tess).Skip(4).Take(7), Solving));

    private static IReadOnlyList<Observation> Read(string file) =>
        ObservationFile.Read(Repository.RealFile($"astrometry/{file}"), SiteFile.Read(Repository.RealFile("astrometry/ObsCodes.txt")));
}
