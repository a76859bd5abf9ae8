using Cislunar.Ephemerides;
using Cislunar.Forces;
using Cislunar.Frames;
using Cislunar.Propagation;
using Cislunar.Uncertainty;

namespace Cislunar.Tests.Propagation;

/// <summary>What the tests of burns and noise share.</summary>
internal static class Burns
{
    public static OrbitState Frozen { get; } = OrbitPresets.Get("ELFO");

    public static OrbitState Halo { get; } = OrbitPresets.Get("NRHO");

    public static OrbitState Circular { get; } = new("Circle", Frozen.Epoch, "Moon", [2000, 0, 0], [0, Math.Sqrt(Body.Moon.GM / 2000), 0]);

    public static ForceModel MoonAlone { get; } =
        ForceModel.Create(new() { Bodies = [], GM = new Dictionary<string, double> { ["Earth"] = 0 } });

    public static PropagationOptions Hours(double hours, params Maneuver[] burns) =>
        new() { Duration = TimeSpan.FromHours(hours), Steps = 1, Maneuvers = burns };

    public static OrbitState End(OrbitState start, PropagationOptions span) => Propagator.Propagate(start, span).Last();

    public static Covariance Spread(Ensemble ensemble) => Uncertainty.Predictions.Moments(ensemble.GetSamples("Cartesian")).Covariance;
}
