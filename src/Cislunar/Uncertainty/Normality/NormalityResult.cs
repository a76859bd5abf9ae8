using Cislunar.Orbits;
using Cislunar.Time;

namespace Cislunar.Uncertainty;

/// <summary>One Henze–Zirkler test. The properties that place it in a run are null for a sample that came from elsewhere.</summary>
public sealed record NormalityResult
{
    internal NormalityResult()
    {
    }

    /// <inheritdoc cref="Ensemble.Name"/>
    public string? Name { get; internal init; }

    /// <inheritdoc cref="Ensemble.Epoch"/>
    public Epoch? Epoch { get; internal init; }

    /// <inheritdoc cref="Ensemble.ElapsedDays"/>
    public double? ElapsedDays { get; internal init; }

    /// <inheritdoc cref="Ensemble.Seed"/>
    public int? Seed { get; internal init; }

    /// <summary>The coordinate set that was tested.</summary>
    public string? Coordinates { get; internal init; }

    /// <summary>The number of rows tested.</summary>
    public int SampleCount { get; internal init; }

    /// <summary>A little under 1 for a Gaussian, and larger the further the sample is from one.</summary>
    public double Statistic { get; internal init; }

    /// <summary>The chance of so large a statistic from a Gaussian.</summary>
    public double PValue { get; internal init; }

    /// <summary>Whether the p-value is above the significance level.</summary>
    public bool IsGaussian { get; internal init; }

    /// <summary>Whether the coordinate set failed to exist between the start and this output, which ends its horizon.</summary>
    public bool Interrupted { get; internal init; }

    /// <summary>How far before its start the run's outputs reach, or null if a saved file does not say.</summary>
    public double? BackwardSpanDays { get; internal init; }

    /// <summary>How far after its start they reach. The two spans show whether the rows stop before the run does.</summary>
    public double? ForwardSpanDays { get; internal init; }

    /// <inheritdoc cref="Ensemble.CaseId"/>
    public string? CaseId { get; internal init; }

    /// <summary>The days to the run's first periapsis whose outputs are too far apart to see it. Null if there is none.</summary>
    public double? UnseenPeriapsisDays { get; internal init; }

    /// <inheritdoc cref="Dispersion.Mark"/>
    internal SegmentMark Mark { get; init; }

    /// <summary>This test, placed in a run.</summary>
    internal NormalityResult Of(Ensemble ensemble, CoordinateSet set) => this with
    {
        Name = ensemble.Name,
        CaseId = ensemble.CaseId,
        Seed = ensemble.Seed,
        Epoch = ensemble.Epoch,
        ElapsedDays = ensemble.ElapsedDays,
        Coordinates = set.Name,
        Mark = ensemble.Nominal?.Mark ?? default,
        UnseenPeriapsisDays = ensemble.Run.UnseenPeriapsisDays,
        BackwardSpanDays = ensemble.Run.SpanDays.Backward,
        ForwardSpanDays = ensemble.Run.SpanDays.Forward,
    };
}
