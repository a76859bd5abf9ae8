using Cislunar.Numerics;
using Cislunar.Orbits;
using Cislunar.Propagation;
using Cislunar.Time;
using Cislunar.Uncertainty;

namespace Cislunar.Conjunctions;

/// <summary>The motion of a cloud under the full force model, from the object's own epoch.</summary>
internal sealed class NumericalMotion : Motion
{
    private readonly InitialValueProblem problem;
    private readonly Epoch epoch;
    private readonly NominalPath path;
    private readonly Lazy<Component?> whole;

    /// <param name="problem">The object.</param>
    /// <param name="epoch">That of the closest approach.</param>
    /// <param name="window">The times that will be asked for.</param>
    /// <param name="scale">What a bend of the cloud is measured by.</param>
    /// <param name="control">Cancellation, and the warning of an impact.</param>
    public NumericalMotion(
        InitialValueProblem problem, Epoch epoch, (double From, double To) window, EncounterScale scale, RunControl control)
        : base(problem.Start.Name)
    {
        (this.problem, this.epoch, Scale, Control) = (problem, epoch, scale, control);

        // The search has told of all that happens on the way here.
        path = new(problem, epoch, window, control with { Warning = null });
        Nominal = path.Table ?? throw new CislunarException(InsideBody, $"{Name} has hit a body by {epoch}.");
        Initial = new(Gaussian.From(problem.Start, null));
        Bodies = PrimariesAt(0);
        whole = new(() => NumericalComponent.Propagate(this, new(1, Initial.StateOf)));
    }

    public override Component? Whole => whole.Value;

    /// <summary>The window, or as much of it as comes before an impact.</summary>
    public (double From, double To) Span => Nominal.Span;

    public DenseTable Nominal { get; }

    public GaussianDistribution Initial { get; }

    public EncounterScale Scale { get; }

    /// <summary>At the closest approach.</summary>
    public Primaries Bodies { get; }

    public RunControl Control { get; }

    public PropagationPlan Plan => path.Plan;

    /// <summary>The seconds from the object's own epoch to the closest approach.</summary>
    public double Lead => path.Lead;

    public Primaries PrimariesAt(double time) => Plan.PrimariesAt(epoch.AddSeconds(time));

    public override Vector6 NominalAt(double time) => Nominal.At(time);

    public override double TurningTime(double time) => PrimariesAt(time).PassingTime([NominalAt(time)]);

    public override IEnumerable<Vector6[]> Samples(int seed, int count, IReadOnlyList<double> times, RunControl control)
    {
        control = control with { Warning = null };
        HashSet<Epoch> wanted = [.. times.Select(epoch.AddSeconds)];
        var propagation = problem.Through(wanted) with { PotentialOffset = Plan.Offset };
        var options = new MonteCarloOptions { Propagation = propagation, SampleCount = count };
        var run = MonteCarloCase.Create(problem.Start, options, control).Run(seed, control);

        // Outputs before the object's own epoch come first, but latest first, so they are kept until they can be given in order.
        var (earlier, waiting) = (new Stack<Cloud>(), wanted.Count(each => each <= Plan.Start.Epoch));
        foreach (var ensemble in run.Where(ensemble => wanted.Contains(ensemble.Epoch)))
        {
            earlier.Push(ensemble.Cloud);
            if (--waiting > 0)
                continue;
            while (earlier.TryPop(out var cloud))
                yield return BySample(cloud, count);
        }
    }

    private static Vector6[] BySample(Cloud cloud, int count)
    {
        var states = new Vector6[count];
        Array.Fill(states, double.NaN * new Vector6(1, 1, 1, 1, 1, 1));
        for (int row = 0; row < cloud.Count; row++)
            states[cloud.Survivors?[row] ?? row] = cloud[row];
        return states;
    }
}
