using Cislunar.Frames;
using Cislunar.Numerics;
using Cislunar.Time;

namespace Cislunar.Uncertainty;

/// <summary>The four orbits of the paper's study, each with its covariance and span. docs/method.md says how they were built.</summary>
public static class OrbitPresets
{
    /// <summary>NRHO, Resonant41, ELFO and Resonant31, at 2027-01-01 00:00 TDB.</summary>
    public static IReadOnlyList<OrbitState> All { get; } =
    [
        Preset("NRHO", "Moon", new(-8189.538654, 25973.791002, -66294.241206, -0.031198226, 0.052054459, 0.038557626), 6.5, 1, 1e-5),
        Preset("Resonant41", "Earth", new(-89802.2505, -33909.439441, -23362.139482, 0.963550037, -1.910200295, -0.931213539), 27.3, 1, 1e-5),
        Preset("ELFO", "Moon", new(-1911.979566, 8770.917023, -5381.219979, -0.393475043, -0.148576657, -0.102362901), 3, 1, 1e-5),
        Preset("Resonant31", "Earth", new(261270.307603, 69965.096594, 126823.399265, -0.29625221, 0.58730843, 0.28631006), 27.22, 10, 1e-4),
    ];

    /// <summary>One preset, by its name in any letter case.</summary>
    public static OrbitState Get(string name) =>
        All.FirstOrDefault(preset => preset.Name.Equals(name, StringComparison.OrdinalIgnoreCase))
        ?? throw new CislunarException(
            "UnknownPreset", $"There is no preset named '{name}'. Use one of {string.Join(", ", All.Select(preset => preset.Name))}.");

    private static OrbitState Preset(string name, string center, Vector6 state, double days, double positionSigma, double velocitySigma) =>
        new(name, Epoch.Parse("2027-01-01 TDB"), center, ReferenceFrame.Icrf.Name, state)
        {
            Covariance = Covariance.FromSigmas(positionSigma, velocitySigma),
            Duration = Durations.FromDays(days),
        };
}
