using Cislunar.Coordinates;
using Cislunar.Forces;
using Cislunar.Frames;
using Cislunar.Orbits;
using Cislunar.Propagation;
using Cislunar.Uncertainty;

namespace Cislunar.Tests;

public class ValueEqualityTests
{
    private static readonly OrbitState Frozen = OrbitPresets.Get("ELFO");

    private static readonly Dictionary<string, Func<int, object>> Makers = new()
    {
        ["Covariance"] = n => new Covariance(Covariance.FromSigmas(n, 1).ToMatrix()),
        ["OrbitState"] = n => Frozen.WithCovariance(Covariance.FromSigmas(n, 1)),
        ["MGeqoeState"] = n => MGeqoeState.From(Frozen, n),
        ["Gaussian"] = n => CovariancePropagator.Propagate(Gaussian.From(Frozen)).ElementAt(n),
        ["NumberList"] = n => Gaussian.From(MGeqoeState.From(Frozen, n)).Mean,
        ["ForceModel"] = n => ForceModel.Create(new() { MoonDegree = 2, GM = new Dictionary<string, double> { ["Sun"] = n } }),
        ["MonteCarloOptions"] = n => new MonteCarloOptions { Seeds = [1, 2], Propagation = new() { At = [Frozen.Epoch.AddSeconds(n)] } },
        ["PredictionOptions"] = n => new PredictionOptions { Coordinates = [CoordinateSet.All[n].Name] },
        ["EventOptions"] = n => new EventOptions { Kinds = [(OrbitEventKind)n], Bodies = ["Moon"] },
        ["RunControl"] = n => new RunControl { ThrottleLimit = n },
    };

    public static TheoryData<string> Types => [.. Makers.Keys];

    [Theory]
    [MemberData(nameof(Types))]
    public void Values_that_are_made_alike_are_equal(string type)
    {
        var make = Makers[type];
        Assert.Equal(2, new HashSet<object> { make(1), make(1), make(2) }.Count);
    }
}
