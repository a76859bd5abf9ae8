using Cislunar.Ephemerides;
using Cislunar.Forces;
using Cislunar.Numerics;

namespace Cislunar.Conjunctions;

/// <summary>A conjunction that is ready to be measured: its checked states, its window and each object's motion through that.</summary>
/// <remarks>Times are seconds from its epoch, and relative states are the secondary's less the primary's, in ICRF axes.</remarks>
internal sealed class Encounter
{
    /// <summary>Below this height in km, drag that a message's states allow for soon makes their conics wrong.</summary>
    private const double LowOrbit = 2000;

    /// <summary>In times for an orbit to turn by a radian: some 50 revolutions.</summary>
    private const double LongWindow = 300;

    private readonly Conjunction conjunction;
    private readonly UncertainState first, second;
    private readonly Lazy<(Motion Primary, Motion Secondary, (double From, double To) Window)> motions;

    /// <summary>The seconds in which the objects cross the miss distance, the radius and five sigmas.</summary>
    private readonly double crossing;

    /// <summary>The seconds in which an orbit turns by about a radian.</summary>
    private readonly double turning;

    public Encounter(Conjunction conjunction, CollisionOptions options, RunControl control)
    {
        (this.conjunction, Center) = (conjunction, Body.Primary(conjunction.Primary.Center));
        (first, second) = (new(conjunction.Primary), new(conjunction.Secondary));
        RequireAboveGround(first);
        RequireAboveGround(second);
        CheckCovariances(control);
        Radius = options.HardBodyRadius ?? conjunction.HardBodyRadius
            ?? throw new CislunarException(NoHardBodyRadius, $"The conjunction of {this} has no hard-body radius.");

        var (relative, spread) = (second.Vector - first.Vector, PrincipalAxes.OfPositions([.. first.Root, .. second.Root]).Variances);
        if (spread.Z <= ClippedRoot.Zero * spread.X && options.Method != CollisionOptions.MonteCarlo)
            throw Singular();
        Plane = EncounterPlane.Of(relative, (one, other) => first.Covariance(one, other) + second.Covariance(one, other));

        bool isKeplerian = conjunction.Origin is null
            && KeplerMotion.Suits(first.Vector, Center) && KeplerMotion.Suits(second.Vector, Center);
        var model = conjunction.Origin?.Primary.Model ?? ForceModel.Default;
        var bodies = isKeplerian ? KeplerMotion.Earth : model.PrimariesAt(Center, conjunction.Epoch);
        crossing = (relative.Position.Length + Radius + 5 * Math.Sqrt(spread.X)) / relative.Velocity.Length;
        turning = bodies.PassingTime([first.Vector, second.Vector]);
        var window = options.Window is { TotalSeconds: var seconds } ? (-seconds, seconds) : DefaultWindow();
        IsWindowThePass = options.Window is null || (window.Item2 >= crossing && window.Item2 <= Math.PI / 2 * turning);
        if (conjunction.Origin is null && options.Method != CollisionOptions.Planar && options.Window is not null)
            CheckDrag(window.Item2, control);
        if (options is { Window.TotalDays: var days, Method: not CollisionOptions.Planar } && window.Item2 > LongWindow * turning)
            control.Warn("LongWindow", Invariant($"The window of {this} is {days:0.###} days on each side, so it may take very long."));

        // No bend of a cloud can matter that is much smaller than both together are thick, or much slower than they pass.
        double thickness = Math.Max(Math.Sqrt(Math.Max(spread.Z, 0)), Radius / 20);
        var scale = new EncounterScale(thickness, Math.Max(relative.Velocity.Length, thickness / turning));
        motions = new(() => isKeplerian ? (new KeplerMotion(first), new KeplerMotion(second), window) : Propagate(window, scale, control));
    }

    public Body Center { get; }

    /// <summary>The sum of the hard-body radii, in km.</summary>
    public double Radius { get; }

    /// <summary>Of the two states and their covariances as they stand. Null without a relative velocity.</summary>
    public EncounterPlane? Plane { get; }

    /// <summary>The time that the encounter takes, over that in which an orbit turns by a radian.</summary>
    public double Slowness => crossing / turning;

    public bool IsSlow => Slowness > 1;

    /// <summary>Whether the window holds all of a brief pass, and no other.</summary>
    public bool IsWindowThePass { get; }

    public (double From, double To) Window => motions.Value.Window;

    public Motion Primary => motions.Value.Primary;

    public Motion Secondary => motions.Value.Secondary;

    /// <summary>Times across the window, at most so many radians of either orbit apart.</summary>
    public List<double> Grid(double radians)
    {
        var (from, to) = Window;
        List<double> times = [from];
        while (times[^1] < to)
        {
            double step = Math.Min((to - from) / 4, radians * Math.Min(Primary.TurningTime(times[^1]), Secondary.TurningTime(times[^1])));
            times.Add(times[^1] + 1.2 * step >= to ? to : times[^1] + step);
            Limits.Require(times.Count, 100_000, "steps across the window", "Give a shorter window.");
        }
        return times;
    }

    public CislunarException NoPlane() => conjunction.RelativeSpeed > 0
        ? Singular()
        : new(NoEncounterPlane, $"{this} have no relative velocity, and so no encounter plane.");

    public override string ToString() => $"{conjunction.Name} at {conjunction.Epoch.ToString(decimals: 3)}";

    private CislunarException Singular() => new(
        SingularCovariance,
        $"The covariances of {first.Name} and {second.Name} are singular: together they leave the relative position no uncertainty "
        + "in some direction. Give at least one of them a variance along every axis.");

    /// <summary>Neither the planar formula nor a conic would notice a lunar message that is read as one about the Earth.</summary>
    private void RequireAboveGround(UncertainState state)
    {
        double distance = state.Vector.Position.Length;
        if (conjunction.Origin is null && distance < Center.Radius)
        {
            throw new CislunarException(
                InsideBody,
                Invariant($"{state.Name} is inside the {Center}: {distance:F1} km from its centre, where the radius is ")
                + Invariant($"{Center.Radius} km. Check the centre, which is the Earth in a message without ORBIT_CENTER."));
        }
    }

    private void CheckCovariances(RunControl control)
    {
        if (CurvilinearGaussian.SizeOf([.. first.Root, .. second.Root]).Position == 0)
            throw Singular();
        if (conjunction.Origin is { } origin)
        {
            // A long propagation makes any covariance too thin for its matrix, so the ones that it started from are judged.
            foreach (var problem in new[] { origin.Primary, origin.Secondary }.Where(problem => problem.IsFlat))
                UncertainState.WarnOfSingular(problem.Start.Name, control);
            return;
        }
        first.Check(second, control);
        second.Check(first, control);
    }

    /// <summary>A brief pass ends well before the orbits cross again. A slow one may have several peaks, so all of it is taken.</summary>
    private (double From, double To) DefaultWindow()
    {
        double reach = IsSlow ? double.PositiveInfinity : Math.PI * Math.Min(crossing, turning / 2);
        if (conjunction.Origin is { } origin)
        {
            double Side(ApproachEnd end) => end.IsEndOfSpan && !IsSlow ? reach : Math.Min(reach, Math.Abs(end.Time));
            return (-Side(origin.Before), Side(origin.After));
        }
        reach = Math.Min(reach, Math.Min(HalfPeriod(first.Vector), HalfPeriod(second.Vector)));
        return (-reach, reach);
    }

    /// <summary>An orbit that is open, or nearly so, gets as long as its motion here takes to change.</summary>
    private double HalfPeriod(Vector6 state)
    {
        double r = state.Position.Length, a = 1 / (2 / r - state.Velocity.LengthSquared / Center.GM);
        return Math.PI * (a > 0 && a < 10 * r ? Math.Sqrt(a * a * a / Center.GM) : turning);
    }

    private void CheckDrag(double seconds, RunControl control)
    {
        if (Center == Body.Earth && first.Vector.Position.Length < Center.Radius + LowOrbit && seconds > 2 * HalfPeriod(first.Vector))
        {
            control.Warn(
                "NoDrag",
                $"The window of {this} is longer than an orbit on each side. There is no drag in the model, so a low Earth orbit is "
                + "right only near the message's own time.");
        }
    }

    private (Motion, Motion, (double, double)) Propagate((double From, double To) window, EncounterScale scale, RunControl control)
    {
        NumericalMotion MotionOf(InitialValueProblem? problem, UncertainState state) =>
            new(problem ?? InitialValueProblem.FromMessage(state, conjunction.Epoch, Center), conjunction.Epoch, window, scale, control);
        NumericalMotion primary = MotionOf(conjunction.Origin?.Primary, first), secondary = MotionOf(conjunction.Origin?.Secondary, second);
        return (primary, secondary, (Math.Max(primary.Span.From, secondary.Span.From), Math.Min(primary.Span.To, secondary.Span.To)));
    }
}
