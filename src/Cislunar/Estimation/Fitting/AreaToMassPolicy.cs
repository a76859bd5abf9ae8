using Cislunar.Forces;

namespace Cislunar.Estimation;

/// <summary>How a fit treats the area-to-mass, in m²/kg: held or solved for, and with which prior.</summary>
/// <param name="forces">Those of the fit.</param>
/// <param name="options">The user's.</param>
internal sealed class AreaToMassPolicy(ForceModel forces, FitOptions options)
{
    /// <summary>A force model's sigma needs some sunlight to scale, and this little stands for none.</summary>
    public const double Least = 1e-9;

    /// <summary>The area-to-mass is observable if the arc gives it a sigma under this.</summary>
    private const double ObservableSigma = 0.05;

    /// <summary>That of spacecraft and rocket stages.</summary>
    public static (double Mean, double Sigma) Usual => (0.01, 0.02);

    /// <summary>For the first fit, which tells outliers apart whatever the true value is.</summary>
    public static (double Mean, double Sigma) Loose => (Usual.Mean, 1);

    private static (double Mean, double Sigma) Unknown => (0, 1000);

    private (double Mean, double Sigma)? Given =>
        options.ForceModel is { AreaToMassSigma: > 0 } model ? (model.AreaToMass, model.AreaToMassSigma) : null;

    /// <summary>A loose fit, fitted again. An arc that is not overdetermined needs all its rows to check the orbit.</summary>
    public BatchFit? Apply(BatchFit fit, bool isOverdetermined)
    {
        if (!options.SolveAreaToMass)
            return fit.With(null, forces.AreaToMass);
        var (value, sigma) = fit.FreeAreaToMass;
        bool isObservable = isOverdetermined && (sigma < ObservableSigma || Math.Abs(value - Usual.Mean) > 3 * sigma * fit.Inflation);
        return fit.With(Given ?? (isObservable ? Unknown : Usual));
    }

    /// <summary>The standard deviation that goes on into samples.</summary>
    public double SigmaOf(BatchFit fit) =>
        options.SolveAreaToMass ? fit.Inflation * fit.Information.AreaToMass.Sigma : forces.AreaToMassSigma;

    /// <summary>Sunlight cannot pull, so a negative value is replaced by none.</summary>
    public BatchFit? Physical(BatchFit fit) => options.SolveAreaToMass && fit.Orbit.AreaToMass < Least ? fit.With(null, Least) : fit;

    /// <summary>The forces that go with the result.</summary>
    public ForceModel ForcesOf(BatchFit fit, double sigma) => options.SolveAreaToMass
        ? ForceModel.Create(forces.Settings with { AreaToMass = Math.Max(fit.Orbit.AreaToMass, Least), AreaToMassSigma = sigma })
        : forces;

    /// <param name="fit">From <see cref="Apply"/>.</param>
    /// <param name="name">What the object is called.</param>
    /// <param name="control">Receives the warnings.</param>
    public void Warn(BatchFit fit, string name, RunControl control)
    {
        if (fit.Problem.Prior == Usual && Given is null)
        {
            control.Warn(
                "SunlightAssumed",
                $"The arc of {name} cannot tell its area-to-mass, so the fit starts from that of rocket stages, "
                + Invariant($"{Usual.Mean} ± {Usual.Sigma} m²/kg."));
        }
        if (options.SolveAreaToMass && fit.Orbit.AreaToMass < -3 * SigmaOf(fit))
        {
            control.Warn(
                "NegativeSunlight",
                Invariant($"The area-to-mass of {name} comes out as {fit.Orbit.AreaToMass:G2} ± {SigmaOf(fit):G2} m²/kg, and is held at ")
                + "zero. Some force that is not modelled is at work, such as venting or a manoeuvre.");
        }
    }
}
