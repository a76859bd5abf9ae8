using System.Management.Automation;
using Cislunar.Frames;
using Cislunar.Time;
using Cislunar.Uncertainty;

namespace Cislunar.PowerShell;

/// <summary>Gets the orbits of the paper's study, each with its covariance and duration.</summary>
/// <remarks>The presets are NRHO, Resonant41, ELFO and Resonant31, at 2027-01-01 00:00 TDB. Without a name, all four come.</remarks>
/// <example>
/// Run the study on the lunar frozen orbit.
/// <code>Get-OrbitPreset ELFO | Invoke-MonteCarlo -SampleCount 2000 -Steps 10 | Test-HenzeZirkler</code>
/// </example>
[Cmdlet(VerbsCommon.Get, "OrbitPreset")]
[OutputType(typeof(OrbitState))]
public sealed class GetOrbitPresetCommand : CislunarCmdlet
{
    /// <summary>The presets to get. Wildcards work.</summary>
    [Parameter(Position = 0, ValueFromPipeline = true)]
    [ArgumentCompleter(typeof(PresetCompleter))]
    [SupportsWildcards]
    [ValidateNotNullOrEmpty]
    public string[] Name { get; set; } = ["*"];

    /// <summary>Builds the presets anew at this epoch, from their definitions.</summary>
    [Parameter]
    [EpochArgument]
    [ValidateNotNull]
    public Epoch? Epoch { get; set; }

    private protected override void Process()
    {
        foreach (string name in Name.SelectMany(Matching))
            Try(name, () => WriteObject(Epoch is { } epoch ? OrbitPresets.At(name, epoch, Control) : OrbitPresets.Get(name)));
    }

    /// <summary>A name that matches nothing is passed on, so that the engine refuses it with the list.</summary>
    private static IEnumerable<string> Matching(string name)
    {
        var pattern = new WildcardPattern(name.Replace("[", "`[", StringComparison.Ordinal), WildcardOptions.IgnoreCase);
        return OrbitPresets.All.Select(preset => preset.Name).Where(pattern.IsMatch).DefaultIfEmpty(name);
    }
}
