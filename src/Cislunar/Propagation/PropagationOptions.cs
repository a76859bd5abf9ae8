using System.Text.Json.Serialization;
using Cislunar.Forces;
using Cislunar.Frames;
using Cislunar.Time;

namespace Cislunar.Propagation;

/// <summary>How far to propagate, when to report, and with which model.</summary>
public sealed record PropagationOptions
{
    internal const double DefaultTolerance = 1e-13;

    /// <summary>How long; negative runs backward. Without this, <see cref="Until"/> or <see cref="At"/>, the state's own.</summary>
    public TimeSpan? Duration { get; init; }

    /// <summary>When to stop, in place of <see cref="Duration"/>.</summary>
    public Epoch? Until { get; init; }

    /// <summary>The number of equal intervals between outputs; 100 by default.</summary>
    public int? Steps { get; init; }

    /// <summary>The time between outputs, in place of <see cref="Steps"/>. The end is always an output.</summary>
    public TimeSpan? Interval { get; init; }

    /// <summary>The output epochs, in place of <see cref="Steps"/>. They come out moving away from the start, earlier ones first.</summary>
    public IReadOnlyList<Epoch>? At { get; init => field = ValueList.Of(value); }

    /// <summary>Which equations are integrated.</summary>
    public Formulation Formulation { get; init; }

    /// <summary>The offset of the M-GEqOE potential, in km²/s². By default, the largest value of the rule over the span.</summary>
    public double? PotentialOffset { get; init; }

    /// <summary>The error allowed in one step, in units of 384,400 km and 1.02 km/s.</summary>
    /// <remarks>By default 1e-13, or for drawn samples the loosest that is measured to keep them within millimetres.</remarks>
    public double? Tolerance { get; init; }

    /// <summary>The forces. If they are not set, a <see cref="ModeledState"/> is propagated with its own.</summary>
    public ForceModel ForceModel { get => GivenForceModel ?? ForceModel.Default; init => GivenForceModel = value; }

    /// <summary>Null if the forces are left to the state.</summary>
    internal ForceModel? GivenForceModel { get; init; }

    /// <summary>In any order. A <see cref="ModeledState"/> flies its own burns too, but for any at the same time as one here.</summary>
    public IReadOnlyList<Maneuver>? Maneuvers { get; init => field = ValueList.Of(value); }

    /// <summary>The strength of white noise in the acceleration along each axis, in km/s^1.5. It leaves the nominal state alone.</summary>
    [JsonIgnore(Condition = JsonIgnoreCondition.WhenWritingDefault)]
    public double ProcessNoise { get; init; }

    /// <summary>What every block is watched for, beside impacts, eclipses and singularities.</summary>
    internal IReadOnlyList<IDetectorFactory> Detectors { get; init; } = [];

    /// <summary>Whether anything says how far to go or when to report.</summary>
    internal bool HasTimes => this is not { Duration: null, Until: null, At: null, Steps: null, Interval: null };

    /// <summary>Whether they give each sample errors of its own, beside those of its initial state.</summary>
    internal bool HasRandomInputs =>
        ProcessNoise > 0 || ForceModel.AreaToMassSigma > 0 || Maneuvers?.Any(burn => burn.Checked().Sigmas != default) == true;

    /// <summary>These options, with whatever they leave to a state's own model.</summary>
    internal PropagationOptions For(OrbitState state) => this with { GivenForceModel = GivenForceModel ?? OwnModel.Of(state).Forces };
}
