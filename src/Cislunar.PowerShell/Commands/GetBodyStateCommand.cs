using System.Collections;
using System.Management.Automation;
using Cislunar.Frames;

namespace Cislunar.PowerShell;

/// <summary>Gets the state of the Sun, the Earth, the Moon or a planet from the built-in ephemeris.</summary>
/// <remarks>
/// States are geometric, in ICRF axes, from JPL's DE440 between 1970 and 2060. Venus, Mars, Jupiter and Saturn stand for the
/// barycentres of their systems.
/// </remarks>
/// <example>
/// The Moon, seen from the Earth.
/// <code>Get-BodyState Moon -Center Earth -Epoch '2027-01-01T00:00:00 TDB'</code>
/// </example>
/// <example>
/// The Sun along a trajectory.
/// <code>Get-OrbitPreset NRHO | Invoke-Propagation -Steps 4 | Get-BodyState Sun -Center Moon</code>
/// </example>
[Cmdlet(VerbsCommon.Get, "BodyState")]
[OutputType(typeof(OrbitState))]
public sealed class GetBodyStateCommand : CislunarCmdlet
{
    /// <summary>The bodies to place.</summary>
    [Parameter(Mandatory = true, Position = 0)]
    [ArgumentCompleter(typeof(BodyCompleter))]
    public string[] Body { get; set; } = [];

    /// <summary>The body at the origin; the Earth by default.</summary>
    [Parameter(Position = 1)]
    [ArgumentCompleter(typeof(BodyCompleter))]
    [ValidateNotNullOrEmpty]
    public string Center { get; set; } = Ephemerides.Body.Earth.Name;

    /// <summary>Epochs, or objects that have an Epoch.</summary>
    [Parameter(Mandatory = true, Position = 2, ValueFromPipeline = true)]
    public PSObject[] Epoch { get; set; } = [];

    private protected override void Process()
    {
        foreach (var time in Epoch)
        {
            foreach (string body in Body)
                Try(time, () => WriteObject(BodyStates.Get(body, Center, EpochOf(time))));
        }
    }

    /// <summary>A row may name its time scale or its time of day in other properties.</summary>
    private Time.Epoch EpochOf(PSObject time)
    {
        var bag = new PropertyBag(time);
        return Values.Epoch((Values.Unwrap(time) is PSObject or IDictionary ? Piped.Read(bag) : bag).Find("Epoch") ?? time);
    }
}
