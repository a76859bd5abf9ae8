namespace Cislunar.Integration;

/// <summary>Where an integration stands, and what it remembers. With the states, it repeats the next step exactly.</summary>
/// <param name="Time">The start of the next step.</param>
/// <param name="Step">The size to try, negative when running backward.</param>
/// <param name="LastIdeal">For Dormand and Prince: the size that would just have met the tolerance in the step before, or zero.</param>
/// <param name="Past">For Adams: the rates at the latest steps, or null to start afresh.</param>
internal readonly record struct StepClock(double Time, double Step, double LastIdeal = 0, RateHistory? Past = null);
