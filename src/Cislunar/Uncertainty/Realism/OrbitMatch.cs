using Cislunar.Numerics;

namespace Cislunar.Uncertainty;

/// <summary>Whether a prediction of another case, or of none, can be of an ensemble's orbit at all.</summary>
/// <remarks>Such a pair is often the point: a user's own filter, a tuned covariance, or a simpler force model.</remarks>
internal sealed class OrbitMatch
{
    /// <summary>Trajectories that are this share of the cloud's size apart are the same.</summary>
    private const double Same = 0.01;

    /// <summary>Clouds that are this many times their sizes apart have nothing to do with each other.</summary>
    private const double Unrelated = 10;

    /// <summary>What printing and integration may cost, as a share of the state.</summary>
    private const double Noise = 1e-8;

    private const int SamplesToMeasure = 64;

    private readonly Ensemble ensemble;
    private readonly Vector6 center;
    private readonly double positionSpread, velocitySpread;

    public OrbitMatch(Ensemble ensemble)
    {
        (this.ensemble, center) = (ensemble, ensemble.Nominal?.Vector ?? ensemble.Cloud[0]);
        int count = Math.Min(ensemble.SampleCount, SamplesToMeasure);
        for (int i = 0; i < count; i++)
        {
            var (position, velocity) = ensemble.Cloud[i] - center;
            positionSpread += position.Length / count;
            velocitySpread += velocity.Length / count;
        }
    }

    /// <summary>Whether the samples are about the prediction's own trajectory, or were drawn from the prediction.</summary>
    public bool IsSame(IPrediction prediction) => Closeness(prediction) <= 1;

    /// <summary>
    /// Whether it is surely another orbit. Two starts must agree. Later on, or for a Gaussian that was made elsewhere, a difference
    /// may be the very error under test, so only a gross one counts.
    /// </summary>
    public bool IsOther(IPrediction prediction)
    {
        if (prediction is { NominalVector: not null, ElapsedDays: 0 } && ensemble is { Nominal: not null, ElapsedDays: 0 })
            return !IsSame(prediction);
        var (position, velocity) = prediction.Sigmas;
        return !(Gap(prediction.MeanState, Unrelated * (positionSpread + position), Unrelated * (velocitySpread + velocity)) <= 1);
    }

    /// <summary>Of the predictions at one epoch in one series, the one for this orbit.</summary>
    public IPrediction Choose(IPrediction[] candidates)
    {
        if (candidates is [var only])
            return only;
        var best = candidates.MinBy(Closeness)!;
        double least = Closeness(best);
        bool Rivals(IPrediction other) => Closeness(other) <= Math.Max(1, 2 * least) && !AreCopies(other, best);
        return candidates.Any(Rivals)
            ? throw new CislunarException(
                AmbiguousPrediction,
                $"{best.Name} has several {best.Method} predictions in {best.Coordinates} at {best.Epoch}, whose rows could not be told "
                + "apart. Test them one at a time, or give the orbits different names.")
            : best;
    }

    /// <summary>How far the two are apart, for a message.</summary>
    public string Describe(IPrediction prediction)
    {
        var (position, velocity) = NominalOf(prediction) - center;
        return Invariant($"{position.Length:G4} km and {velocity.Length:G4} km/s from the samples' nominal state at {ensemble.Epoch}");
    }

    private static bool AreCopies(IPrediction one, IPrediction other) => (one, other) is (Gaussian first, Gaussian second)
        ? first.Vector == second.Vector && first.Covariance == second.Covariance
        : one.MeanState == other.MeanState && one.Sigmas == other.Sigmas;

    private static Vector6 NominalOf(IPrediction prediction) => prediction.NominalVector ?? prediction.MeanState;

    private double Closeness(IPrediction prediction) => double.MinNumber(
        Gap(NominalOf(prediction), Same * positionSpread, Same * velocitySpread),
        Gap(prediction.MeanState, Same * positionSpread, Same * velocitySpread));

    /// <summary>The distance from the ensemble's nominal state, in allowances.</summary>
    private double Gap(Vector6 state, double position, double velocity) => Math.Max(
        (state - center).Position.Length / (position + Noise * center.Position.Length),
        (state - center).Velocity.Length / (velocity + Noise * center.Velocity.Length));
}
