using System.Management.Automation;
using Cislunar.Frames;
using Cislunar.Orbits;
using Cislunar.Propagation;
using Cislunar.Time;

namespace Cislunar.PowerShell;

/// <summary>Makes a burn, for the -Maneuver of every command that propagates.</summary>
/// <remarks>
/// <para>
/// It starts at an epoch, after a time, or at each sample's own apsis. Each sample takes its own axes and draws its own execution errors,
/// by Gates' model; the nominal trajectory has none. An output at the instant of an impulse is after it.
/// </para>
/// <para>Going back in time undoes a burn that has an epoch or a time.</para>
/// </remarks>
/// <example>
/// 1 m/s along the velocity after a day, with an error of 1% in size and half a degree in direction.
/// <code>
/// $burn = New-Maneuver -After 1d -DeltaV 0.001, 0, 0 -MagnitudeFraction 0.01 -PointingSigmaDegrees 0.5
/// Get-OrbitPreset NRHO | Invoke-MonteCarlo -Maneuver $burn -Steps 3 | Measure-Dispersion
/// </code>
/// </example>
/// <example>
/// Ten minutes of braking from the second perilune.
/// <code>
/// $burn = New-Maneuver -AtEvent Periapsis -Occurrence 2 -DeltaV -0.02, 0, 0 -Duration 10m
/// Get-OrbitPreset ELFO | Find-OrbitEvent Apoapsis -Duration 4d -Maneuver $burn
/// </code>
/// </example>
[Cmdlet(VerbsCommon.New, "Maneuver", DefaultParameterSetName = nameof(Epoch))]
[OutputType(typeof(Maneuver))]
public sealed class NewManeuverCommand : CislunarCmdlet
{
    /// <summary>When the burn starts.</summary>
    [Parameter(Mandatory = true, ParameterSetName = nameof(Epoch))]
    [EpochArgument]
    public Epoch? Epoch { get; set; }

    /// <summary>When it starts, from the epoch of the state that is propagated: days, a TimeSpan, or as in 12h, 90m or 30s.</summary>
    [Parameter(Mandatory = true, ParameterSetName = nameof(After))]
    [DurationArgument]
    public TimeSpan? After { get; set; }

    /// <summary>Periapsis or Apoapsis. Each sample starts the burn at its own.</summary>
    [Parameter(Mandatory = true, ParameterSetName = nameof(AtEvent))]
    [ValidateSet(nameof(OrbitEventKind.Periapsis), nameof(OrbitEventKind.Apoapsis))]
    public string? AtEvent { get; set; }

    /// <summary>Which of those events after the start, from 1, the default.</summary>
    [Parameter(ParameterSetName = nameof(AtEvent))]
    [WholeNumberArgument]
    public int? Occurrence { get; set; }

    /// <summary>The change of velocity: three values along the axes of -Frame, in km/s.</summary>
    [Parameter(Mandatory = true)]
    [NumberListArgument]
    public double[] DeltaV { get; set; } = [];

    /// <summary>
    /// Vnc, the default (velocity, orbit normal, co-normal), Rtn (radial, transverse, orbit normal), Tnw (velocity, inward, orbit normal)
    /// or Icrf. Local axes are each sample's own, and turn with its orbit during a burn that lasts.
    /// </summary>
    [Parameter]
    [ArgumentCompleter(typeof(AxesCompleter))]
    [ValidateNotNullOrEmpty]
    public string Frame { get; set; } = new Maneuver().Frame;

    /// <summary>Earth or Moon: the body that local axes and -AtEvent refer to. The default is the state's centre.</summary>
    [Parameter]
    [ArgumentCompleter(typeof(PrimaryCompleter))]
    [ValidateNotNullOrEmpty]
    public string? Center { get; set; }

    /// <summary>How long it lasts, at a constant acceleration, as in 90s or 10m. A bare number is days. Without it, an impulse.</summary>
    [Parameter]
    [DurationArgument]
    public TimeSpan? Duration { get; set; }

    /// <summary>The fixed error of its size, in km/s. Each of the four errors is one standard deviation.</summary>
    [Parameter]
    [NumberArgument]
    public double MagnitudeSigma { get; set; }

    /// <summary>The error of its size as a share of that size: 0.01 is 1%.</summary>
    [Parameter]
    [NumberArgument]
    public double MagnitudeFraction { get; set; }

    /// <summary>The fixed error along each of the two axes across it, in km/s.</summary>
    [Parameter]
    [NumberArgument]
    public double TransverseSigma { get; set; }

    /// <summary>The error of its direction about each of those axes, in degrees.</summary>
    [Parameter]
    [NumberArgument]
    public double PointingSigmaDegrees { get; set; }

    private protected override void Process()
    {
        var maneuver = new Maneuver
        {
            Epoch = Epoch,
            After = After,
            AtEvent = AtEvent is null ? null : Enum.Parse<OrbitEventKind>(AtEvent, ignoreCase: true),
            Occurrence = Occurrence,
            DeltaV = DeltaV,
            Frame = Frame,
            Center = Center,
            Duration = Duration ?? TimeSpan.Zero,
            MagnitudeSigma = MagnitudeSigma,
            MagnitudeFraction = MagnitudeFraction,
            TransverseSigma = TransverseSigma,
            PointingSigmaDegrees = PointingSigmaDegrees,
        }.Checked();
        if (MagnitudeFraction >= 0.5)
            WriteWarning(Invariant($"-MagnitudeFraction {MagnitudeFraction} is {100 * MagnitudeFraction}%. For 1%, give 0.01."));

        // Leaving a low Earth orbit for the Moon takes 3.2 km/s, and no real burn is a round number of those.
        double size = maneuver.Vector.Length, sigma = Math.Max(MagnitudeSigma, TransverseSigma);
        if (size >= 4 || (size >= 1 && DeltaV.All(double.IsInteger)))
            WriteWarning(Invariant($"-DeltaV is {size:G6} km/s. For {size:G6} m/s, divide it by 1,000."));
        if (sigma > size && size > 0)
            WriteWarning(Invariant($"The burn of {size:G6} km/s has a larger error, of {sigma:G6} km/s. Give both in km/s."));
        WriteObject(maneuver);
    }

    private sealed class AxesCompleter() : NameCompleter([.. LocalAxes.All.Select(axes => axes.Name), ReferenceFrame.Icrf.Name]);
}
