using System.Management.Automation;
using Cislunar.Ephemerides;
using Cislunar.Frames;
using Cislunar.Orbits;
using Cislunar.Time;

namespace Cislunar.PowerShell;

/// <summary>Makes a state from a position and a velocity, or from Keplerian elements.</summary>
/// <remarks>
/// Keplerian angles are measured from the axes of -Frame as they lie at the epoch. The default, Icrf, has the Earth's equator as its
/// plane, even about the Moon. Published elements of a lunar orbit usually mean the Moon's equator, which is -Frame MoonInertial.
/// </remarks>
/// <example>
/// A geostationary orbit, known to 100 m and 1 cm/s.
/// <code>
/// New-OrbitState -Epoch 2027-01-01 -Center Earth -Position 42164, 0, 0 -Velocity 0, 3.0747, 0 -PositionSigma 0.1 -VelocitySigma 1e-5
/// </code>
/// </example>
/// <example>
/// A lunar orbit, with its inclination measured from the Moon's orbit plane.
/// <code>
/// New-OrbitState -Epoch '2027-01-01 TDB' -Center Moon -Frame EarthMoonRotating -SemiMajorAxis 6541.4 -Eccentricity 0.6 `
///     -InclinationDegrees 56.2 -ArgumentOfPeriapsisDegrees 90 -TrueAnomalyDegrees 180 -Duration 3d -Name Relay
/// </code>
/// </example>
/// <example>
/// A polar lunar orbit, known best in the radial direction and worst along track.
/// <code>
/// New-OrbitState -Epoch 2027-01-01 -Center Moon -Frame MoonInertial -SemiMajorAxis 1900 -Eccentricity 0.02 -InclinationDegrees 90 `
///     -MeanAnomalyDegrees 45 -PositionSigma 0.01, 0.5, 0.1 -VelocitySigma 1e-5 -CovarianceFrame Rtn
/// </code>
/// </example>
[Cmdlet(VerbsCommon.New, "OrbitState", DefaultParameterSetName = Cartesian)]
[OutputType(typeof(OrbitState))]
public sealed class NewOrbitStateCommand : CislunarCmdlet
{
    private const string Cartesian = nameof(Cartesian), Keplerian = nameof(Keplerian);

    /// <summary>When the state holds: ISO 8601, 'JD …' or 'MJD …', in UTC unless TAI, TT, GPS or TDB follows; or a DateTime.</summary>
    [Parameter(Mandatory = true, Position = 0)]
    [EpochArgument]
    public Epoch Epoch { get; set; }

    /// <summary>The body at the origin. Propagation needs the Earth or the Moon.</summary>
    [Parameter(Mandatory = true, Position = 1)]
    [ArgumentCompleter(typeof(BodyCompleter))]
    public string Center { get; set; } = "";

    /// <summary>Three components, in km.</summary>
    [Parameter(Mandatory = true, Position = 2, ParameterSetName = Cartesian)]
    [NumberArgument]
    public double[] Position { get; set; } = [];

    /// <summary>Three components, in km/s.</summary>
    [Parameter(Mandatory = true, Position = 3, ParameterSetName = Cartesian)]
    [NumberArgument]
    public double[] Velocity { get; set; } = [];

    /// <summary>In km, and negative for a hyperbola.</summary>
    [Parameter(Mandatory = true, ParameterSetName = Keplerian)]
    [NumberArgument]
    public double SemiMajorAxis { get; set; }

    /// <summary>Zero by default, as are the four angles.</summary>
    [Parameter(ParameterSetName = Keplerian)]
    [NumberArgument]
    public double Eccentricity { get; set; }

    /// <summary>0 to 180, from the xy plane of -Frame: by default the Earth's equator, and the Moon's in MoonInertial.</summary>
    [Parameter(ParameterSetName = Keplerian)]
    [NumberArgument]
    public double InclinationDegrees { get; set; }

    /// <summary>The right ascension, or longitude, of the ascending node.</summary>
    [Parameter(ParameterSetName = Keplerian)]
    [Alias("RaanDegrees")]
    [NumberArgument]
    public double AscendingNodeDegrees { get; set; }

    /// <summary>The angle from the node to periapsis.</summary>
    [Parameter(ParameterSetName = Keplerian)]
    [NumberArgument]
    public double ArgumentOfPeriapsisDegrees { get; set; }

    /// <summary>The angle from periapsis to the object.</summary>
    [Parameter(ParameterSetName = Keplerian)]
    [NumberArgument]
    public double TrueAnomalyDegrees { get; set; }

    /// <summary>In place of the true anomaly. On a hyperbola it is e sinh H - H, and negative before periapsis.</summary>
    [Parameter(ParameterSetName = Keplerian)]
    [NumberArgument]
    public double? MeanAnomalyDegrees { get; set; }

    /// <summary>What results will call the object.</summary>
    [Parameter]
    [ValidateNotNullOrEmpty]
    public string Name { get; set; } = OrbitState.DefaultName;

    /// <summary>The axes; Icrf by default.</summary>
    [Parameter]
    [ArgumentCompleter(typeof(FrameCompleter))]
    [ValidateNotNullOrEmpty]
    public string Frame { get; set; } = ReferenceFrame.Icrf.Name;

    /// <summary>A 6×6 Cartesian covariance in the state's frame, in km and km/s, as a matrix or rows.</summary>
    [Parameter]
    [Alias("Cov")]
    public object? Covariance { get; set; }

    /// <summary>The position's standard deviation in km: one value, or one for each axis. It goes with -VelocitySigma.</summary>
    [Parameter]
    [NumberListArgument]
    public double[]? PositionSigma { get; set; }

    /// <summary>The velocity's standard deviation in km/s: one value, or one for each axis.</summary>
    [Parameter]
    [NumberListArgument]
    public double[]? VelocitySigma { get; set; }

    /// <summary>
    /// The axes of the sigmas or of -Covariance, in place of -Frame: Rtn (radial, transverse, orbit normal), Vnc (velocity, orbit
    /// normal, co-normal) or Tnw (velocity, inward, orbit normal). Velocity errors are inertial. The state keeps the result in -Frame.
    /// </summary>
    [Parameter]
    [ArgumentCompleter(typeof(LocalAxesCompleter))]
    [ValidateNotNullOrEmpty]
    public string? CovarianceFrame { get; set; }

    /// <summary>How long to propagate the state when a cmdlet is not told.</summary>
    [Parameter]
    [DurationArgument]
    public TimeSpan? Duration { get; set; }

    private protected override void Process()
    {
        var (center, _) = (Body.ByAnyName(Center), ReferenceFrame.Named(Frame));
        if (MeanAnomalyDegrees is not null && MyInvocation.BoundParameters.ContainsKey(nameof(TrueAnomalyDegrees)))
            throw new CislunarException(ConflictingParameters, "Give either -TrueAnomalyDegrees or -MeanAnomalyDegrees.");
        var state = ParameterSetName == Keplerian
            ? OrbitState.FromKeplerian(Name, Epoch, Center, Elements(), Frame)
            : new OrbitState(Name, Epoch, Body.Find(Center)?.Name ?? center.CenterName, Position, Velocity, Frame);
        var covariance = Matrices.CovarianceFrom(Covariance, PositionSigma, VelocitySigma, CovarianceFrame);
        WriteObject(state.WithCovariance(covariance).WithDuration(Duration));
    }

    private double[] Elements() =>
    [
        SemiMajorAxis,
        Eccentricity,
        double.DegreesToRadians(InclinationDegrees),
        double.DegreesToRadians(AscendingNodeDegrees),
        double.DegreesToRadians(ArgumentOfPeriapsisDegrees),
        MeanAnomalyDegrees is { } mean
            ? Anomalies.TrueFromMean(double.DegreesToRadians(mean), Eccentricity)
            : double.DegreesToRadians(TrueAnomalyDegrees),
    ];
}
