using System.Management.Automation;
using Cislunar.Forces;
using Cislunar.Frames;
using Cislunar.Propagation;
using Cislunar.Time;

namespace Cislunar.PowerShell;

/// <summary>Computes periodic orbits of the Earth–Moon three-body problem, or their counterparts in the ephemeris model.</summary>
/// <remarks>Every member of the family that matches comes out. With -Epoch, each is a state with a duration of one period.</remarks>
/// <example>
/// Get the 9:2 near-rectilinear halo orbit at a date.
/// <code>Get-PeriodicOrbit L2HaloSouth -PeriodDays 6.56 -Epoch 2028-06-01</code>
/// </example>
[Cmdlet(VerbsCommon.Get, "PeriodicOrbit", DefaultParameterSetName = nameof(Period))]
[OutputType(typeof(PeriodicOrbit), typeof(OrbitState))]
public sealed class GetPeriodicOrbitCommand : CislunarCmdlet
{
    /// <summary>
    /// L1Lyapunov, L2Lyapunov, L1HaloNorth, L1HaloSouth, L2HaloNorth, L2HaloSouth, DistantRetrograde, Resonant41 or Resonant31.
    /// </summary>
    [Parameter(Mandatory = true, Position = 0)]
    [ArgumentCompleter(typeof(FamilyCompleter))]
    public string Family { get; set; } = "";

    /// <summary>The period, in units in which the Moon's is 2π.</summary>
    [Parameter(Mandatory = true, ParameterSetName = nameof(Period))]
    [NumberArgument]
    public double Period { get; set; }

    /// <summary>The period in days.</summary>
    [Parameter(Mandatory = true, ParameterSetName = nameof(PeriodDays))]
    [NumberArgument]
    public double PeriodDays { get; set; }

    /// <summary>The Jacobi constant, as in JPL's catalogue.</summary>
    [Parameter(Mandatory = true, ParameterSetName = nameof(JacobiConstant))]
    [NumberArgument]
    public double JacobiConstant { get; set; }

    /// <summary>Carries the orbit into the ephemeris model, starting at this epoch.</summary>
    [Parameter]
    [EpochArgument]
    [ValidateNotNull]
    public Epoch? Epoch { get; set; }

    /// <summary>How many revolutions after the epoch are corrected; 5 by default.</summary>
    [Parameter]
    [WholeNumberArgument]
    public int? Revolutions { get; set; }

    /// <summary>The forces on the counterpart, from New-ForceModel.</summary>
    [Parameter]
    [ValidateNotNull]
    [ForceModelArgument]
    public ForceModel? ForceModel { get; set; }

    private protected override void Process()
    {
        if (Epoch is null && (Revolutions is not null || ForceModel is not null))
            throw new CislunarException(NoEpoch, "-Revolutions and -ForceModel apply to the ephemeris counterpart. Add -Epoch.");
        var orbits = ParameterSetName switch
        {
            nameof(Period) => PeriodicOrbit.WithPeriod(Family, Period, Control),
            nameof(PeriodDays) => PeriodicOrbit.WithPeriodDays(Family, PeriodDays, Control),
            _ => PeriodicOrbit.WithJacobiConstant(Family, JacobiConstant, Control),
        };
        int revolutions = Revolutions ?? PeriodicOrbit.DefaultRevolutions;
        foreach (var orbit in orbits)
            Try(orbit, () => WriteObject(Epoch is { } epoch ? orbit.ToEphemeris(epoch, revolutions, ForceModel, Control) : orbit));
    }
}
