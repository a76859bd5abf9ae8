using Cislunar.Orbits;
using Cislunar.Time;

namespace Cislunar.Uncertainty;

/// <summary>How far off an object may be at one time, and the chance that it has hit a body by then.</summary>
/// <remarks>
/// The axes are radial, transverse and normal, of the nominal state about its centre, or of the samples' mean once the nominal has hit
/// a body. Sigmas are null where there are no such axes, or fewer than two samples.
/// </remarks>
public sealed record Dispersion
{
    internal Dispersion()
    {
    }

    /// <inheritdoc cref="Ensemble.Name"/>
    public string Name { get; internal init; } = "";

    /// <inheritdoc cref="Ensemble.CaseId"/>
    public string? CaseId { get; internal init; }

    /// <summary>When the distribution holds.</summary>
    public Epoch Epoch { get; internal init; }

    /// <summary>Days since the start of the run or of the prediction.</summary>
    public double ElapsedDays { get; internal init; }

    /// <summary>The standard deviation of the radial position, in km.</summary>
    public double? SigmaR { get; internal init; }

    /// <summary>The standard deviation of the transverse position, in km.</summary>
    public double? SigmaT { get; internal init; }

    /// <summary>The standard deviation of the normal position, in km.</summary>
    public double? SigmaN { get; internal init; }

    /// <summary>That of the inertial velocity along the radial axis, in km/s.</summary>
    public double? SigmaVR { get; internal init; }

    /// <summary>That of the inertial velocity along the transverse axis, in km/s.</summary>
    public double? SigmaVT { get; internal init; }

    /// <summary>That of the inertial velocity along the normal axis, in km/s.</summary>
    public double? SigmaVN { get; internal init; }

    /// <summary>
    /// The distance from the nominal state that holds half of the distribution, in km. Null once the nominal has hit a body.
    /// </summary>
    public double? Distance50 { get; internal init; }

    /// <summary>The same for 99% of it.</summary>
    public double? Distance99 { get; internal init; }

    /// <summary>The share of the samples that have hit a body so far. Null for a prediction, which has no past.</summary>
    public double? ImpactProbability { get; internal init; }

    /// <summary>The lower end of its 95% interval, by Wilson's method.</summary>
    public double? ImpactLow { get; internal init; }

    /// <summary>The upper end. It is above zero even if no sample has hit.</summary>
    public double? ImpactHigh { get; internal init; }

    /// <inheritdoc cref="Ensemble.Seed"/>
    public int? Seed { get; internal init; }

    /// <summary>The samples that were measured, which are those that have not hit a body. Null for a prediction.</summary>
    public int? SampleCount { get; internal init; }

    /// <summary>A prediction's method. Null for an ensemble.</summary>
    public string? Method { get; internal init; }

    /// <summary>The set in which it is Gaussian, or Mixed for a mixture. Null for an ensemble.</summary>
    public string? Coordinates { get; internal init; }

    /// <summary>That of the nominal state, for its burns.</summary>
    internal SegmentMark Mark { get; init; }
}
