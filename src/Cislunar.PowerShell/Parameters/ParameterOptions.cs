using Cislunar.Frames;
using Cislunar.Propagation;
using Cislunar.Uncertainty;

namespace Cislunar.PowerShell;

/// <summary>The one place where each shared parameter becomes an option of the engine.</summary>
internal static class ParameterOptions
{
    public static PropagationOptions PropagationOptions(this ISpanParameters span)
    {
        var outputs = span as IOutputParameters;
        Limits.Require(outputs?.Steps + 1.0 ?? 0, Limits.OutputTimes, "output times", "Ask for fewer.");
        return new()
        {
            Duration = span.Duration,
            Until = span.Until,
            Formulation = span.Formulation,
            PotentialOffset = span.PotentialOffset,
            Tolerance = span.Tolerance,
            GivenForceModel = span.ForceModel,
            Maneuvers = span.Maneuver is [_, ..] ? span.Maneuver : null,
            ProcessNoise = (span as INoiseParameter)?.ProcessNoise ?? 0,
            Steps = outputs?.Steps is { } steps ? int.CreateSaturating(steps) : null,
            Interval = outputs?.Interval,
            At = outputs?.At,
        };
    }

    /// <summary>The covariance that replaces each state's own, if any.</summary>
    public static Covariance? GivenCovariance(this ICovarianceParameters given) =>
        Matrices.CovarianceFrom(given.Covariance, given.PositionSigma, given.VelocitySigma, given.CovarianceFrame);

    public static int CountOf(long? sampleCount)
    {
        Limits.Require(sampleCount ?? 0, Limits.Samples, "samples", "Use fewer, with several seeds.");
        return int.CreateSaturating(sampleCount ?? MonteCarloOptions.DefaultSampleCount);
    }
}
