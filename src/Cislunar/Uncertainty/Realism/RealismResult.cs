using Cislunar.Time;

namespace Cislunar.Uncertainty;

/// <summary>How well one predicted Gaussian or mixture describes one ensemble.</summary>
public sealed record RealismResult
{
    internal RealismResult(Ensemble ensemble, IPrediction prediction)
    {
        (Name, CaseId, Epoch, ElapsedDays, Seed) = (ensemble.Name, ensemble.CaseId, ensemble.Epoch, ensemble.ElapsedDays, ensemble.Seed);
        (Method, Coordinates, SampleCount) = (prediction.Method, prediction.Coordinates, ensemble.SampleCount);
        (BackwardSpanDays, ForwardSpanDays) = ensemble.Run.SpanDays;
        UnseenPeriapsisDays = ensemble.Run.UnseenPeriapsisDays;
    }

    /// <inheritdoc cref="Ensemble.Name"/>
    public string Name { get; }

    /// <inheritdoc cref="Ensemble.Epoch"/>
    public Epoch Epoch { get; }

    /// <inheritdoc cref="Ensemble.ElapsedDays"/>
    public double ElapsedDays { get; }

    /// <inheritdoc cref="Ensemble.Seed"/>
    public int? Seed { get; }

    /// <summary>That of the Gaussian, or Mixture.</summary>
    public string Method { get; }

    /// <summary>The set in which the prediction is Gaussian, or Mixed for a mixture.</summary>
    public string Coordinates { get; }

    /// <summary>The samples tested, which are those that have not hit a body.</summary>
    public int SampleCount { get; }

    /// <summary>The share of the samples inside a Gaussian's 99% ellipsoid, or a mixture's 99% highest-density region.</summary>
    public double Containment { get; internal init; }

    /// <summary>The Cramér–von Mises statistic of the squared Mahalanobis distances against χ² with six degrees of freedom.</summary>
    public double Statistic { get; internal init; }

    /// <summary>The chance of so large a statistic from samples of the prediction itself.</summary>
    /// <remarks>
    /// Where <see cref="KLStandardError"/> is given, it is the chance of so poor a divergence or containment from a mixture that is
    /// within 0.05 nats and holds 98.5% to 99.5%.
    /// </remarks>
    public double PValue { get; internal init; }

    /// <summary>Whether the p-value is above the significance level.</summary>
    public bool IsRealistic { get; internal init; }

    /// <summary>From the Gaussian with the samples' mean and covariance to the prediction, in nats. Zero is a perfect match.</summary>
    /// <remarks>For a mixture it is from the samples' own density, wherever <see cref="KLStandardError"/> is given.</remarks>
    public double KLDivergence { get; internal init; }

    /// <summary>The standard error of a true divergence. Null where the divergence is that of the moments.</summary>
    public double? KLStandardError { get; internal init; }

    /// <summary>The Bhattacharyya coefficient between the same two. One is a perfect match.</summary>
    public double Bhattacharyya { get; internal init; }

    /// <inheritdoc cref="NormalityResult.Interrupted"/>
    public bool Interrupted { get; internal init; }

    /// <inheritdoc cref="NormalityResult.BackwardSpanDays"/>
    public double? BackwardSpanDays { get; }

    /// <inheritdoc cref="NormalityResult.ForwardSpanDays"/>
    public double? ForwardSpanDays { get; }

    /// <inheritdoc cref="NormalityResult.UnseenPeriapsisDays"/>
    public double? UnseenPeriapsisDays { get; }

    /// <inheritdoc cref="Ensemble.CaseId"/>
    public string? CaseId { get; }

    /// <summary>The prediction's case, where it starts with the samples from another state, uncertainty or forces; else null.</summary>
    public string? PredictionCaseId { get; internal init; }
}
