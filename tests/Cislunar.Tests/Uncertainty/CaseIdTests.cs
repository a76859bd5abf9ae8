using Cislunar.Coordinates;
using Cislunar.Forces;
using Cislunar.Frames;
using Cislunar.Numerics;
using Cislunar.Orbits;
using Cislunar.Propagation;
using Cislunar.Time;
using Cislunar.Uncertainty;

namespace Cislunar.Tests.Uncertainty;

public sealed class CaseIdTests : IDisposable
{
    private static readonly OrbitState Frozen = OrbitPresets.Get("ELFO");

    private readonly DirectoryInfo folder = Directory.CreateTempSubdirectory();

    public void Dispose() => folder.Delete(recursive: true);

    /// <summary>Users store ids, so these never change, on any machine.</summary>
    [Fact]
    public void Ids_are_those_that_were_first_given() => Assert.Equal(
        "ggtbfbwhpd qdfncdcxbb xmsjfrlmdc mbctrdmdhv trnljhwcql",
        string.Join(
            ' ',
            Id(Frozen),
            Id(Frozen, new() { SampleCount = 500 }),
            Id(MGeqoeState.From(Frozen, 1)),
            Id(Frozen, new() { InitialSample = new double[,] { { 3000, 0, 0, 0, 1, 0 } } }),
            IdWith(new() { MoonDegree = 8, EarthDegree = 4, AreaToMass = 0.01, Bodies = ["Sun", "Jupiter"] })));

    [Fact]
    public void Whatever_decides_the_distribution_changes_the_id() => Assert.Distinct(
    [
        Id(Frozen),
        Id(Frozen with { Vector = Frozen.Vector + new Vector6(1e-7, 0, 0, 0, 0, 0) }),
        Id(Frozen with { Vector = Frozen.Vector + new Vector6(0, 0, 0, 0, 0, 1e-11) }),
        Id(Frozen with { Epoch = Frozen.Epoch.AddSeconds(1e-6) }),
        Id(Frozen with { Center = "Earth" }),
        Id(Frozen, new() { Covariance = Covariance.FromSigmas(1, 1.0001e-5) }),
        Id(Frozen, new() { SampleCount = 10_001 }),
        Id(MGeqoeState.From(Frozen, 1)),
        Id(MGeqoeState.From(Frozen, 2)),
        Id(Frozen, new() { InitialSample = new double[,] { { 3000, 0, 0, 0, 1, 0 } } }),
        Id(Frozen, new() { InitialSample = new double[,] { { 3001, 0, 0, 0, 1, 0 } } }),
        IdWith(new() { Bodies = [] }),
        IdWith(new() { GM = new Dictionary<string, double> { ["Earth"] = 398600.4415 } }),
        IdWith(new() { GM = new Dictionary<string, double> { ["Sun"] = 1.327e11 } }),
        IdWith(new() { MoonDegree = 2 }),
        IdWith(new() { MoonDegree = 3 }),
        IdWith(new() { EarthDegree = 2 }),
        IdWith(new() { AreaToMass = 0.01 }),
        IdWith(new() { AreaToMass = 0.01, Reflectivity = 1.3 }),
        IdWith(new() { Ephemeris = Path.Combine(Repository.Root, "src", "Cislunar", "Data", "de440_1970_2060.bsp") }),
    ]);

    [Fact]
    public void Nothing_else_does() => Assert.All(
    [
        Id(Frozen with { Name = "Other" }, new() { Seed = 9 }),
        Id(Frozen with { Epoch = Frozen.Epoch.InScale(TimeScale.Utc) }),
        Id(Frozen, new() { Propagation = new() { Duration = TimeSpan.FromHours(-1), Steps = 3, Formulation = Formulation.Cartesian } }),
        Id(Frozen.WithCovariance(null), new() { Covariance = new(Frozen.Covariance.ToMatrix()) }),
        Id(Frozen.Convert(frame: "EarthMoonRotating")),
        Id(Frozen with { Vector = Vector6.From(k => Math.BitIncrement(Frozen.Vector[k])) }),
        Id(Gaussian.From(Frozen)),
        IdWith(new()),
        CovariancePropagator.Propagate(Gaussian.From(Frozen)).First().CaseId,
    ], id => Assert.Equal(Id(Frozen), id));

    [Fact]
    public void A_file_counts_by_its_content_and_not_its_path()
    {
        string text = File.ReadAllText(Path.Combine(Repository.Root, "src", "Cislunar", "Data", "GRGM1200A_100.gfc"));
        string IdOf(string name, string content)
        {
            File.WriteAllText(Path.Combine(folder.FullName, name), content);
            return IdWith(new() { MoonDegree = 4, MoonGravityFile = Path.Combine(folder.FullName, name) });
        }

        Assert.Equal(IdWith(new() { MoonDegree = 4 }), IdOf("a.gfc", text));
        Assert.NotEqual(IdOf("a.gfc", text), IdOf("a.gfc", text.Replace("-9.08", "-9.09")));
    }

    private static string IdWith(ForceModelSettings settings) =>
        Id(Frozen, new() { Propagation = new() { ForceModel = ForceModel.Create(settings) } });

    private static string Id(IState state, MonteCarloOptions options = null)
    {
        options ??= new();
        var quick = options.Propagation with { Tolerance = 1e-9, PotentialOffset = 1 };
        return MonteCarloCase.Create(state, options with { Propagation = quick }, RunControl.Default).Id;
    }
}
