using Cislunar.Ephemerides;
using Cislunar.Numerics;
using Cislunar.Orbits;
using Cislunar.Statistics;
using Cislunar.Uncertainty;

namespace Cislunar.Conjunctions;

/// <summary>Two-body motion about the Earth, of a cloud that is Gaussian in equinoctial elements and so stays Gaussian in them.</summary>
/// <remarks>It is NASA's model of a message. Both objects feel nearly the same perturbations, so these cancel near the encounter.</remarks>
internal sealed class KeplerMotion : Motion
{
    /// <summary>Here the Moon's tide is about a thousandth of the Earth's pull, in km.</summary>
    private const double Furthest = 120_000;

    private readonly CoordinateSystem system;
    private readonly Vector6 mean;
    private readonly Vector6[] root;

    public KeplerMotion(UncertainState state)
        : base(state.Name)
    {
        // In the orbit's own axes the elements are far from their singularity at 180° of inclination.
        system = new(Equinoctial, Body.Earth, LocalAxes.Rtn.At(state.Vector), Body.Earth, Earth);
        WideState<Scalar> elements = state.Vector;
        system.FromCartesian(new Span<WideState<Scalar>>(ref elements));
        (mean, root, Whole) = (elements.Value(), CurvilinearGaussian.RootIn(system, state.Vector, state.Root), new WholeCloud(this));
    }

    public static CoordinateSet Equinoctial { get; } = CoordinateSet.Named(nameof(Equinoctial));

    /// <summary>The Earth, with a Moon of no mass that is too far off to set the pace.</summary>
    public static Primaries Earth { get; } = new(Body.Earth.GM, 0, new(1e12, 0, 0, 0, 0, 0));

    public override Component Whole { get; }

    public static bool Suits(Vector6 state, Body center) => center == Body.Earth && state.Position.Length < Furthest
        && LocalAxes.AreDefinedAt(state) && state.Velocity.LengthSquared < 1.98 * center.GM / state.Position.Length;

    public override Vector6 NominalAt(double time) => system.ToCartesian(After(mean, time));

    public override double TurningTime(double time) => Earth.PassingTime([NominalAt(time)]);

    public override IEnumerable<Vector6[]> Samples(int seed, int count, IReadOnlyList<double> times, RunControl control)
    {
        Vector6[] elements = [.. Enumerable.Range(0, count).Select(index => mean + Matrix6.Times(root, StandardDraws.Sample(seed, index)))];
        return times.Chunk(8).SelectMany(chunk => control.Map(chunk, time => StatesAt(elements, time)));
    }

    /// <summary>Only the mean longitude moves, at the mean motion.</summary>
    private static Vector6 After(Vector6 elements, double time) => elements + new Vector6(0, 0, 0, 0, 0, time * elements[0]);

    private Vector6[] StatesAt(Vector6[] elements, double time)
    {
        var moved = Array.ConvertAll(elements, each => After(each, time));
        var states = system.ToCartesian(moved);
        return Array.TrueForAll(states, state => state.IsFinite)
            ? states
            : throw new CislunarException(
                SampleOutsideDomain, $"The covariance of {Name} is so large that some samples describe no orbit. Check its units.");
    }

    private sealed class WholeCloud(KeplerMotion motion) : Component
    {
        public override CurvilinearGaussian At(double time) =>
            new(motion.system, After(motion.mean, time), Array.ConvertAll(motion.root, column => After(column, time)));
    }
}
