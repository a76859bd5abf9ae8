using Cislunar.Ephemerides;
using Cislunar.Frames;
using Cislunar.Numerics;
using Cislunar.Orbits;
using Cislunar.Propagation;
using Cislunar.ThreeBody;
using Cislunar.Time;

namespace Cislunar.Uncertainty;

/// <summary>The four orbits of the paper's study, each with its covariance and span. docs/periodic-orbits.md defines them.</summary>
public static class OrbitPresets
{
    /// <summary>NRHO, Resonant41, ELFO and Resonant31, at 2027-01-01 00:00 TDB.</summary>
    public static IReadOnlyList<OrbitState> All { get; } =
    [
        Preset("NRHO", "Moon",
            new(-8189.538654, 25973.791002, -66294.241206, -0.031198226, 0.052054459, 0.038557626), 6.5, 1, 1e-5),
        Preset("Resonant41", "Earth",
            new(-89802.2505, -33909.439441, -23362.139482, 0.963550037, -1.910200295, -0.931213539), 27.3, 1, 1e-5),
        Preset("ELFO", "Moon",
            new(-1911.979566, 8770.917023, -5381.219979, -0.393475043, -0.148576657, -0.102362901), 3, 1, 1e-5),
        Preset("Resonant31", "Earth",
            new(261270.307603, 69965.096594, 126823.399265, -0.29625221, 0.58730843, 0.28631006), 27.22, 10, 1e-4),
    ];

    /// <summary>One preset, by its name in any letter case.</summary>
    public static OrbitState Get(string name) =>
        All.FirstOrDefault(preset => preset.Name.Equals(name, StringComparison.OrdinalIgnoreCase))
        ?? throw new CislunarException(
            UnknownPreset, $"There is no preset named '{name}'. Use one of {string.Join(", ", All.Select(preset => preset.Name))}.");

    /// <summary>One preset, built from its definition at any epoch.</summary>
    public static OrbitState At(string name, Epoch epoch, RunControl? control = null)
    {
        var preset = Get(name);
        var vector = preset.Name switch
        {
            "NRHO" => PeriodicOrbit.WithPeriod("L2HaloSouth", 1.5111055, control).Single().ToEphemeris(epoch, control: control).Vector,
            "Resonant41" => InMoonsPlane(new(0.24485549, 0, 0, 0, 2.02042522, 0), epoch),
            "Resonant31" => InMoonsPlane(new(-0.77047012, 0, 0.17, 0, 0.05810260, 0), epoch),
            _ => new KeplerianElements(6541.4, 0.6, double.DegreesToRadians(56.2), 0, Math.PI / 2, Math.PI)
                .ToOrbitState(preset.Name, epoch, Body.Moon, ReferenceFrame.EarthMoonRotating).InIcrf().Vector,
        };
        return preset with { Epoch = epoch, Vector = vector };
    }

    /// <summary>A three-body state about the Earth, in axes that lie as the Moon's do at the epoch and turn at the mean rate.</summary>
    private static Vector6 InMoonsPlane(Vector6 state, Epoch epoch)
    {
        var axes = EarthMoonAxes.At(epoch).Axes;
        var turning = new Orientation(axes, axes.Transposed * new Vector3d(0, 0, 1 / EarthMoonUnits.Time));
        return turning.ToIcrf(ThreeBodyEquations.FromEarth(state));
    }

    private static OrbitState Preset(string name, string center, Vector6 state, double days, double positionSigma, double velocitySigma) =>
        new(name, Epoch.Parse("2027-01-01 TDB"), center, ReferenceFrame.Icrf.Name, state)
        {
            Covariance = Covariance.FromSigmas(positionSigma, velocitySigma),
            Duration = Durations.FromDays(days),
        };
}
