using System.Buffers;
using Cislunar.Ephemerides;
using Cislunar.Forces;
using Cislunar.Frames;
using Cislunar.Numerics;
using Cislunar.ThreeBody;
using Cislunar.Time;

namespace Cislunar.Propagation;

/// <summary>An orbit of the Earth–Moon three-body problem: barycentric, rotating and nondimensional, as in JPL's catalogue.</summary>
public sealed record PeriodicOrbit
{
    internal const int DefaultRevolutions = 5;

    private PeriodicOrbit(string family, Vector6 vector, double period, double jacobiConstant, double stabilityIndex) =>
        (Family, Vector, Period, JacobiConstant, StabilityIndex) = (family, vector, period, jacobiConstant, stabilityIndex);

    /// <summary>The family's name.</summary>
    public string Family { get; }

    /// <summary>Toward the Moon, in units of 384,400 km.</summary>
    public double X => Vector.Position.X;

    /// <summary>Zero, since the state is a crossing of the xz-plane.</summary>
    public double Y => Vector.Position.Y;

    /// <summary>Along the Moon's angular momentum.</summary>
    public double Z => Vector.Position.Z;

    /// <summary>Zero, since the crossing is at right angles.</summary>
    public double VX => Vector.Velocity.X;

    /// <summary>In units of 1.02 km/s.</summary>
    public double VY => Vector.Velocity.Y;

    /// <summary>Zero, since the crossing is at right angles.</summary>
    public double VZ => Vector.Velocity.Z;

    /// <summary>In units in which the Moon's period is 2π.</summary>
    public double Period { get; }

    /// <summary>Without the term μ(1 − μ).</summary>
    public double JacobiConstant { get; }

    /// <summary>(|λ| + 1/|λ|) / 2 for the monodromy matrix's largest eigenvalue. A stable orbit has 1.</summary>
    public double StabilityIndex { get; }

    /// <summary>The period in days.</summary>
    public double PeriodDays => Period * DaysPerUnit;

    internal Vector6 Vector { get; }

    private static double DaysPerUnit => EarthMoonUnits.Time / Durations.SecondsPerDay;

    /// <summary>Every member of a family with a nondimensional period, in order along the family.</summary>
    public static IReadOnlyList<PeriodicOrbit> WithPeriod(string family, double period, RunControl? control = null) =>
        Find(family, "period", period, member => member.Period.Value, control);

    /// <summary>Every member of a family with a period in days, in order along the family.</summary>
    public static IReadOnlyList<PeriodicOrbit> WithPeriodDays(string family, double days, RunControl? control = null) =>
        Find(family, "period in days", days, member => member.Period.Value * DaysPerUnit, control);

    /// <summary>Every member of a family with a Jacobi constant, in order along the family.</summary>
    public static IReadOnlyList<PeriodicOrbit> WithJacobiConstant(string family, double jacobiConstant, RunControl? control = null) =>
        Find(family, "Jacobi constant", jacobiConstant, member => member.Jacobi.Value, control);

    /// <summary>The start of a trajectory in the ephemeris model that follows this orbit, with a duration of one period.</summary>
    /// <param name="epoch">When the trajectory passes this orbit's state.</param>
    /// <param name="revolutions">How many revolutions after the epoch are corrected.</param>
    /// <param name="forceModel">The forces, or null for the default model.</param>
    /// <param name="control">Cancellation.</param>
    public OrbitState ToEphemeris(
        Epoch epoch, int revolutions = DefaultRevolutions, ForceModel? forceModel = null, RunControl? control = null) =>
        new EphemerisCorrection(this, epoch, revolutions, forceModel ?? ForceModel.Default, control ?? RunControl.Default).Solve();

    private static PeriodicOrbit[] Find(string name, string label, double value, Func<FamilyMember, double> quantity, RunControl? control)
    {
        var family = OrbitFamily.Named(name);
        Finite.Require(value, $"The {label}");
        var solver = new Continuation(control?.Cancellation ?? default);
        var branches = family.Branches(solver);

        // Folds are members, so the quantity is monotonic between neighbours.
        double Miss(FamilyMember member) => quantity(member) - value;
        List<FamilyMember> found = [];
        foreach (var branch in branches)
        {
            for (int i = 0; i < branch.Count; i++)
            {
                if (Miss(branch[i]) == 0)
                    found.Add(branch[i]);
                else if (i + 1 < branch.Count && Miss(branch[i]) * Miss(branch[i + 1]) < 0)
                    found.Add(solver.Root(branch[i], branch[i + 1], Miss));
            }
        }
        if (found.Count > 0)
            return [.. found.DistinctBy(member => member.Start).Select(member => Describe(family, member, solver.Flow))];

        var values = branches.SelectMany(branch => branch).Select(quantity).ToArray();
        throw new CislunarException(
            OutsideFamily,
            Invariant($"No {family.Name} orbit has a {label} of {value}. Give one from {values.Min()} to {values.Max()}."));
    }

    private static PeriodicOrbit Describe(OrbitFamily family, FamilyMember member, ThreeBodyFlow flow)
    {
        Vector6[] crossings = [member.Start, flow.After(member.Start, member.HalfPeriod)];
        var state = crossings[family.ReportsSecondCrossing ? 1 : 0];
        var crossing = new Vector6(state[0], 0, family.IsMirrored ? 0 - state[2] : state[2], 0, state[4], 0);

        // From a low periapsis the monodromy matrix has huge entries, which cancel in its traces.
        double stability = flow.StabilityIndex(crossings.MinBy(ThreeBodyEquations.Tide), member.Period.Value);
        return new(family.Name, crossing, member.Period.Value, member.Jacobi.Value, stability);
    }
}
