using Cislunar.Ephemerides;
using MathNet.Numerics.RootFinding;
using static Cislunar.ThreeBody.ThreeBodyEquations;

namespace Cislunar.ThreeBody;

/// <summary>A family of periodic orbits: where it starts, where it ends, and its members once they are traced.</summary>
internal sealed class OrbitFamily(string name, Body center, Func<Continuation, List<FamilyMember>[]> trace)
{
    private static readonly OrbitFamily L1Lyapunov = new("L1Lyapunov", Body.Moon, solver => [Lyapunov(solver, side: -1)]);
    private static readonly OrbitFamily L2Lyapunov =
        new("L2Lyapunov", Body.Moon, solver => [Lyapunov(solver, side: 1)]) { ReportsSecondCrossing = true };

    private static readonly OrbitFamily L1Halo = new("L1HaloNorth", Body.Moon, solver => [Halo(solver, L1Lyapunov)]);
    private static readonly OrbitFamily L2Halo = new("L2HaloNorth", Body.Moon, solver => [Halo(solver, L2Lyapunov)]);

    private List<FamilyMember>[]? branches;

    public static IReadOnlyList<OrbitFamily> All { get; } =
    [
        L1Lyapunov, L2Lyapunov,
        L1Halo, new("L1HaloSouth", Body.Moon, L1Halo.Branches) { IsMirrored = true },
        L2Halo, new("L2HaloSouth", Body.Moon, L2Halo.Branches) { IsMirrored = true },
        new("DistantRetrograde", Body.Moon, solver => [Retrograde(solver)]),
        new("Resonant41", Body.Earth, solver => [Resonant(solver, revolutions: 4, side: 1)]),
        new("Resonant31", Body.Earth, ThreeToOne),
    ];

    public string Name => name;

    /// <summary>The body about which an ephemeris counterpart is given.</summary>
    public Body Center => center;

    /// <summary>Whether the orbits are the traced ones reflected in the xy-plane.</summary>
    public bool IsMirrored { get; private init; }

    /// <summary>Whether the catalogue gives the crossing next to the Moon, from which tracing would be ill-conditioned.</summary>
    public bool ReportsSecondCrossing { get; private init; }

    public static OrbitFamily Named(string name) =>
        All.FirstOrDefault(family => family.Name.Equals(name, StringComparison.OrdinalIgnoreCase))
        ?? throw new CislunarException(
            UnknownFamily, $"There is no family named '{name}'. Use one of {string.Join(", ", All.Select(family => family.Name))}.");

    /// <summary>Threads that race trace the same members, so none waits for another and a cancelled one leaves nothing behind.</summary>
    public List<FamilyMember>[] Branches(Continuation solver) => LazyInitializer.EnsureInitialized(ref branches, () => trace(solver));

    /// <summary>Starts with the linear oscillation about the libration point on one side of the Moon.</summary>
    private static List<FamilyMember> Lyapunov(Continuation solver, int side)
    {
        double offset = Brent.FindRoot(d => Rate(new(Moon.X + side * d, 0, 0, 0, 0, 0))[3], 0.05, 0.5, 1e-14), x = Moon.X + side * offset;
        double tide = Tide(new(x, 0, 0, 0, 0, 0));
        double rate = Math.Sqrt((2 - tide + Math.Sqrt(9 * tide * tide - 8 * tide)) / 2);
        var growth = FamilyMember.Coordinates(side, 0, -side * (rate * rate + 1 + 2 * tide) / 2, 0);
        return solver.Trace(new(FamilyMember.Coordinates(x, 0, 0, Math.PI / rate), growth.Normalize(2)));
    }

    private static List<FamilyMember> Halo(Continuation solver, OrbitFamily lyapunov) =>
        SpatialBranches(solver, lyapunov.Branches(solver)[0]).First();

    /// <summary>The planar and spatial orbits whose apogees avoid the Moon, then those of JPL's catalogue, which face it.</summary>
    private static List<FamilyMember>[] ThreeToOne(Continuation solver)
    {
        var avoiding = Resonant(solver, revolutions: 3, side: -1);
        return [avoiding, .. SpatialBranches(solver, avoiding), Resonant(solver, revolutions: 3, side: 1)];
    }

    /// <summary>The northern branches that leave a planar family. One that comes back to the plane ends there.</summary>
    private static IEnumerable<List<FamilyMember>> SpatialBranches(Continuation solver, List<FamilyMember> planar) =>
        planar.Zip(planar.Skip(1))
        .Where(pair => pair.First.VerticalResponse * pair.Second.VerticalResponse < 0)
        .Select(pair => solver.Root(pair.First, pair.Second, member => member.VerticalResponse))
        .Select(fork => solver.Trace(fork with { Tangent = FamilyMember.Coordinates(0, 1, 0, 0) }, member => member.Point[1]));

    /// <summary>Starts with a low retrograde circle about the Moon.</summary>
    private static List<FamilyMember> Retrograde(Continuation solver)
    {
        double radius = 2 * Body.Moon.Radius / EarthMoonUnits.Length, rate = Math.Sqrt(MassRatio / Math.Pow(radius, 3)) + 1;
        return BothWays(solver, Moon.X - radius, rate * radius, Math.PI / rate);
    }

    /// <summary>Starts with a Kepler ellipse, at perigee toward the Moon (side 1) or at apogee away from it (side −1).</summary>
    private static List<FamilyMember> Resonant(Continuation solver, int revolutions, int side)
    {
        const double Eccentricity = 0.4, GM = 1 - MassRatio;
        double axis = Math.Cbrt(GM / (revolutions * revolutions)), radius = axis * (1 - side * Eccentricity);
        double speed = Math.Sqrt(GM * (2 / radius - 1 / axis));

        // A 3:1 branch ends on a near-circular orbit gone round twice, which has an apsis after a quarter of the period: beyond it the
        // same orbits come again. The 4:1 family passes through its circular orbit, and perigee becomes apogee.
        double Margin(FamilyMember member)
        {
            var state = solver.Flow.After(member.Start, member.HalfPeriod / 2);
            return -side * (state.Position - Earth).Dot(state.Velocity) - 1e-5;
        }

        return BothWays(solver, Earth.X + side * radius, side * (speed - radius), Math.PI, revolutions == 3 ? Margin : null);
    }

    private static List<FamilyMember> BothWays(
        Continuation solver, double x, double vy, double halfPeriod, Func<FamilyMember, double>? margin = null)
    {
        var seed = solver.Correct(FamilyMember.Coordinates(x, 0, vy, halfPeriod), FamilyMember.Coordinates(1, 0, 0, 0))
            ?? throw Continuation.Lost();
        var back = solver.Trace(seed, margin).Skip(1).Select(member => member.Reversed()).Reverse();
        return [.. back, .. solver.Trace(seed.Reversed(), margin)];
    }
}
