namespace Cislunar.Propagation;

/// <summary>Where an integration stands, and what its step control remembers. With the states, it repeats the next step exactly.</summary>
/// <param name="Time">The start of the next step.</param>
/// <param name="Step">The size to try, negative when running backward.</param>
/// <param name="LastIdeal">The size that would just have met the tolerance in the step before, or zero.</param>
internal readonly record struct StepClock(double Time, double Step, double LastIdeal = 0)
{
    private const double Safety = 0.85, MostGrowth = 4, MostShrinkage = 0.2;

    /// <param name="step">The size that failed.</param>
    /// <param name="errorSquared">In tolerances, and infinite if the step left the equations' domain.</param>
    public StepClock Rejected(double step, double errorSquared) =>
        this with { Step = step * Math.Max(MostShrinkage, Safety * Room(errorSquared)) };

    /// <summary>Carries on a shrinking trend (Gustafsson), without which every other step toward a periapsis is rejected.</summary>
    public StepClock Accepted(double end, double errorSquared)
    {
        double step = end - Time, ideal = step * Math.Min(Room(errorSquared), MostGrowth);
        double trend = LastIdeal == 0 ? 1 : Math.Clamp(ideal / LastIdeal, 0.5, 1);
        return new(end, Safety * trend * ideal, ideal);
    }

    /// <summary>error^(-1/8), by square roots, which unlike a power give the same bits on every system.</summary>
    private static double Room(double errorSquared) => 1 / Math.Sqrt(Math.Sqrt(Math.Sqrt(Math.Sqrt(errorSquared))));
}
