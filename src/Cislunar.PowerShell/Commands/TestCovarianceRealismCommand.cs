using System.Management.Automation;
using Cislunar.Orbits;
using Cislunar.Uncertainty;

namespace Cislunar.PowerShell;

/// <summary>Tests whether predicted Gaussians or mixtures describe the ensembles of a Monte Carlo run.</summary>
/// <remarks>
/// <para>
/// Each ensemble gets a row for each method and coordinate set that has a prediction of its name and epoch. Where several cases
/// share the name, it is tested against its own. Containment is the share of samples inside the predicted 99% ellipsoid.
/// IsRealistic is the Cramér–von Mises test of their Mahalanobis distances, which rejects a covariance that is too large as well as
/// one that is too small.
/// </para>
/// <para>
/// For a mixture, Containment is the share inside its 99% highest-density region, and KLDivergence is the true divergence from the
/// samples' density. PValue and IsRealistic then test that it is within 0.05 nats, with a containment of 0.985 to 0.995.
/// </para>
/// <para>A prediction that is singular, or for other epochs, another centre or another orbit, is an error once in each run.</para>
/// </remarks>
/// <example>
/// How the linear prediction loses the samples in Cartesian coordinates, and keeps them in Geqoe.
/// <code>
/// $orbit = Get-OrbitPreset ELFO
/// $prediction = $orbit | Invoke-CovariancePropagation -Method Linear -Coordinates Cartesian, Geqoe -Steps 4
/// $orbit | Invoke-MonteCarlo -Steps 4 | Test-CovarianceRealism -Prediction $prediction
/// </code>
/// </example>
/// <example>
/// For how long each predictor can be trusted.
/// <code>
/// $orbit = Get-OrbitPreset NRHO
/// $prediction = $orbit | Invoke-CovariancePropagation -Method Linear, Unscented -Coordinates All
/// $orbit | Invoke-MonteCarlo -SampleCount 2000 | Test-CovarianceRealism -Prediction $prediction | Measure-GaussianHorizon
/// </code>
/// </example>
[Cmdlet(VerbsDiagnostic.Test, "CovarianceRealism")]
[OutputType(typeof(RealismResult))]
public sealed partial class TestCovarianceRealismCommand : CislunarCmdlet, IThrottleParameter, IAlphaParameter
{
    private const string WayOut = "Pipe in ensembles from Invoke-MonteCarlo, and give Gaussians or mixtures to -Prediction.";

    private CovarianceRealismTest test = null!;
    private bool areMixtures;

    /// <summary>Ensembles from Invoke-MonteCarlo.</summary>
    [Parameter(Mandatory = true, ValueFromPipeline = true)]
    [AllowNull]
    public PSObject? InputObject { get; set; }

    /// <summary>Gaussians or mixtures from Invoke-CovariancePropagation, or objects like them, for any number of orbits.</summary>
    [Parameter(Mandatory = true, Position = 0)]
    [AllowNull]
    [AllowEmptyCollection]
    public object?[]? Prediction { get; set; }

    private protected override void Begin()
    {
        // Lists inside the list come from -Prediction $linear, $unscented.
        var predictions = new List<IState>();
        foreach (object? item in (Prediction ?? []).SelectMany(Values.Items))
            Try(item, () => predictions.Add(Mixtures.IsOne(new(item)) ? Mixtures.Read(item) : Gaussians.Read(item, Piped)));
        test = CovarianceRealismTest.Of(predictions, Alpha, Control);
        areMixtures = predictions.All(prediction => prediction is GaussianMixture);
    }

    private protected override void Process() =>
        ForEach(InputObject, item => WriteEach(test.Test(Values.Ensemble(item, WayOut)).Select(Viewed)));

    /// <summary>A table of mixtures shows their divergence, in place of a method and a set that never change.</summary>
    private object Viewed(RealismResult row)
    {
        if (!areMixtures)
            return row;
        var viewed = new PSObject(row);
        viewed.TypeNames.Insert(0, $"{typeof(RealismResult).FullName}#Mixture");
        return viewed;
    }
}
