using System.Management.Automation;
using Cislunar.Conjunctions;

namespace Cislunar.PowerShell;

/// <summary>Gives the probability that the two objects of each conjunction collide.</summary>
/// <remarks>
/// <para>
/// Planar is the usual 2-D integral, for a fast, straight pass. Rate is the 3-D integral of the rate of entry, which holds in slow
/// encounters and curved clouds, and splits a cloud into a mixture where one Gaussian fails. MonteCarlo flies independent samples of
/// both objects, and gives a 95% interval in Low and High. Auto tests the assumptions, takes the cheapest method that holds, and says
/// why in Reason. A method that is given by name warns where it does not hold.
/// </para>
/// <para>
/// Rate and MonteCarlo count the pairs that enter the hard body during the window. Those that are inside as it opens are in
/// StartsInsideProbability. Where no sample hits, Probability is the upper bound High, with a warning.
/// </para>
/// <para>Unlike Invoke-MonteCarlo, where objects share the draws of a seed, each object here has draws of its own.</para>
/// <para>A screening that finds nothing gives no output here, and no error.</para>
/// <para>There is no drag, so a message about a low Earth orbit is right only near its own time.</para>
/// </remarks>
/// <example>
/// Two lunar orbits that cross, by the method that suits each pass.
/// <code>
/// $orbit = @{ Epoch = '2027-01-01'; Center = 'Moon'; SemiMajorAxis = 3000; Eccentricity = 0; MeanAnomalyDegrees = 90 }
/// $orbit += @{ PositionSigma = 0.1; VelocitySigma = 1e-5 }
/// $probe = New-OrbitState @orbit -Name Probe -InclinationDegrees 60
/// New-OrbitState @orbit -Name Relay -InclinationDegrees 90 | Find-Conjunction $probe -Duration 6h -Distance 50 |
///     Measure-CollisionProbability -HardBodyRadius 0.01
/// </code>
/// </example>
[Cmdlet(VerbsDiagnostic.Measure, "CollisionProbability")]
[OutputType(typeof(CollisionProbability))]
public sealed partial class MeasureCollisionProbabilityCommand : CislunarCmdlet, IThrottleParameter
{
    private CollisionOptions[] methods = [];

    /// <summary>Conjunctions, or any objects whose Primary and Secondary are states with covariances at one epoch.</summary>
    [Parameter(Mandatory = true, ValueFromPipeline = true, Position = 0)]
    [AllowNull]
    public PSObject? InputObject { get; set; }

    /// <summary>The sum of the two objects' radii, in km. It replaces a message's own. One of 1 km or more brings a warning.</summary>
    [Parameter]
    [NumberArgument]
    public double? HardBodyRadius { get; set; }

    /// <summary>Auto, the default, or any of Planar, Rate and MonteCarlo. Each gets a row.</summary>
    [Parameter]
    [ArgumentCompleter(typeof(MethodCompleter))]
    [ValidateNotNullOrEmpty]
    public string[] Method { get; set; } = [CollisionOptions.Auto];

    /// <summary>How long to count collisions on each side of the closest approach, as in 6h. The default is the one encounter.</summary>
    [Parameter]
    [DurationArgument]
    public TimeSpan? Window { get; set; }

    /// <summary>The samples of each object; 10,000 by default. Where hits are rare, each meets thousands of the other's.</summary>
    [Parameter]
    [WholeNumberArgument]
    public long? SampleCount { get; set; }

    /// <summary>One seed for each run of a method that samples. The two objects get independent draws from it.</summary>
    [Parameter]
    [ValidateNotNullOrEmpty]
    [WholeNumberArgument]
    public int[]? Seed { get; set; }

    private protected override void Begin()
    {
        var options = new CollisionOptions
        {
            HardBodyRadius = HardBodyRadius,
            Window = Window,
            SampleCount = ParameterOptions.CountOf(SampleCount),
        };
        methods = [.. Method.Select(name => (options with { Method = name }).Checked()).Distinct()];
        string[] names = [.. methods.Select(method => method.Method)];
        if (Conjunction.DoubtOfRadius(HardBodyRadius) is { } doubt)
            WriteWarning($"{doubt} -HardBodyRadius is in km, so 10 m is 0.01.");
        if (names.All(name => name is CollisionOptions.Planar or CollisionOptions.Rate) && (SampleCount, Seed) is not (null, null))
            WriteWarning($"-SampleCount and -Seed do not change the result of {string.Join(" or ", names)}. Use -Method MonteCarlo.");
        if (names is [CollisionOptions.Planar] && Window is not null)
            WriteWarning("Planar takes the whole of one pass, so -Window is not used. Use -Method Rate.");
    }

    private protected override void Process() => ForEach(InputObject, item =>
    {
        var conjunction = ConjunctionInputs.Read(item, Piped);
        Status = conjunction.Name;
        foreach (var method in methods)
            Try(item, () => Measure(conjunction, method));
    });

    /// <summary>A result that is not sampled is the same for every seed, and comes once.</summary>
    private void Measure(Conjunction conjunction, CollisionOptions options)
    {
        foreach (int seed in Seed?.Distinct() ?? [options.Seed])
        {
            var row = CollisionProbability.Measure(conjunction, options with { Seed = seed }, Control);
            WriteObject(row);
            if (row.Seed is null)
                return;
        }
    }

    private sealed class MethodCompleter() : NameCompleter(CollisionOptions.Methods);
}
