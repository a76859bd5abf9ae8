namespace Cislunar.Uncertainty;

/// <summary>How long a case stays Gaussian in one coordinate set. Days count away from the start, in either direction.</summary>
public sealed record HorizonEstimate
{
    internal const string Curvature = nameof(Curvature), Span = nameof(Span), Domain = nameof(Domain), Impact = nameof(Impact);

    internal HorizonEstimate()
    {
    }

    /// <inheritdoc cref="Ensemble.Name"/>
    public string Name { get; internal init; } = "";

    /// <summary>That of a Monte Carlo run with the test's sample count.</summary>
    public string CaseId { get; internal init; } = "";

    /// <summary>The coordinate set.</summary>
    public string Coordinates { get; internal init; } = "";

    /// <summary>When the Henze–Zirkler test first rejects every second draw, or when something else ends the search.</summary>
    public double HorizonDays { get; internal init; }

    /// <summary>The same for one draw in five.</summary>
    public double EarliestDays { get; internal init; }

    /// <summary>The same for four draws in five.</summary>
    public double LatestDays { get; internal init; }

    /// <summary>Curvature; Span, if it stays Gaussian to the end; Domain, if the set ceases to exist; or Impact.</summary>
    public string EndedBy { get; internal init; } = Span;

    /// <inheritdoc cref="HorizonOptions.SampleCount"/>
    public int SampleCount { get; internal init; }

    /// <inheritdoc cref="HorizonOptions.Alpha"/>
    public double Alpha { get; internal init; }

    /// <summary>For MGeqoe, the offset that defines the set, in km²/s². Unless it is given, it depends on the span.</summary>
    public double? PotentialOffset { get; internal init; }

    /// <summary>Elapsed days along the way, negative going back, as far as <see cref="LatestDays"/> or a little past it.</summary>
    public NumberList CurveDays { get; internal init; } = new([]);

    /// <summary>The median of the test's statistic at each of those times.</summary>
    public NumberList CurveStatistic { get; internal init; } = new([]);
}
