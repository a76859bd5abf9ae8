using Cislunar.Numerics;
using Cislunar.Orbits;

namespace Cislunar.Propagation;

/// <summary>What the nominal state meets along one timeline, which all lanes need to know. Times are seconds from the start.</summary>
internal sealed class NominalHistory
{
    /// <summary>Below this eccentricity, the integration's error decides where the apsides are.</summary>
    private const double Circular = 1e-8;

    private readonly List<BurnEdge> edges = [];

    public NominalHistory(PropagationPlan plan, Timeline timeline, CancellationToken cancellation)
    {
        var (trajectory, field) = (new Trajectory(plan, timeline, cancellation), plan.Field<Scalar>());
        double Ignition(Burn burn) => burn.Start ?? trajectory.Block.Apsides.Ignitions(burn)[0];
        double PassingTime(double time)
        {
            field.MoveTo(time);
            return field.Primaries.PassingTime([trajectory.At(time)]);
        }

        Noise = plan.ProcessNoise > 0 ? new(plan.Start.Epoch, plan.ProcessNoise, timeline.End) : null;
        for (var arriving = plan.Start.Vector; trajectory.Step(); arriving = trajectory.At(trajectory.To))
        {
            double time = trajectory.From;
            bool ignites = timeline.Burns.Any(burn => Ignition(burn) == time);
            if (ignites || timeline.Burns.Any(burn => Ignition(burn) + burn.Length == time))
            {
                var (before, after) = timeline.End < 0 ? (trajectory.At(time), arriving) : (arriving, trajectory.At(time));
                var epoch = timeline.Burns.FirstOrDefault(burn => burn.Start == time)?.Epoch ?? plan.Start.Epoch.AddSeconds(time);
                edges.Add(new(time, epoch.InScale(plan.Start.Epoch.Scale), before, after, ignites));
            }
            foreach (var apsis in timeline.Apsides.Where(apsis => trajectory.Block.Apsides.Passed(apsis)[0].Count == 0))
                FirstApsides[apsis] = trajectory.To;
            Noise?.Extend(trajectory.To, PassingTime);
        }

        // Samples may outlast a nominal state that hits a body.
        Noise?.Extend(timeline.End, _ => 0);
        Ignitions = [.. timeline.Burns.Select(Ignition)];
        foreach (var (burn, time) in timeline.Burns.Zip(Ignitions).Where(pair => pair.First.Apsis is not null))
            RequireEvent(plan, trajectory, burn, time);
    }

    /// <summary>When it starts each of the timeline's burns.</summary>
    public IReadOnlyList<double> Ignitions { get; }

    /// <summary>The instants at which it starts or ends a burn, as it meets them.</summary>
    public IReadOnlyList<BurnEdge> Edges => edges;

    /// <summary>To within a step, when it first passes each apsis that a burn waits for.</summary>
    public Dictionary<Apsis, double> FirstApsides { get; } = [];

    /// <summary>Null without noise.</summary>
    public NoiseCells? Noise { get; }

    /// <returns>Null if no burn is flown along the timelines.</returns>
    public static FlownPath? PathOf(PropagationPlan plan, Timeline[] flown)
    {
        var edges = flown.SelectMany(timeline => timeline.Nominal!.Edges).DistinctBy(edge => edge.Time).OrderBy(edge => edge.Time);
        var burns =
            from timeline in flown
            from one in timeline.Burns.Zip(timeline.Nominal!.Ignitions)
            select one.First.Maneuver.PinnedTo(one.First.Epoch ?? plan.Start.Epoch.AddSeconds(one.Second), plan.Center.Name);
        return burns.Any() ? new(plan.Center.Name, [.. edges], new OwnModel { Maneuvers = [.. burns.Distinct()] }) : null;
    }

    private void RequireEvent(PropagationPlan plan, Trajectory trajectory, Burn burn, double time)
    {
        var body = burn.IsAboutOther ? plan.Center.OtherPrimary : plan.Center;
        string cause = $"The burn {burn.Maneuver.When} never comes: {plan.Start.Name}";
        if (double.IsNaN(time))
        {
            int count = trajectory.Block.Apsides.Passed(burn.Apsis!.Value)[0].Count;
            string end = trajectory.Impact is { } hit ? $"it hits the {hit.Body}" : "the span ends. Give a longer span, or drop the burn";
            throw new CislunarException(EventNotReached, Invariant($"{cause} passes {count} of them about the {body} before {end}."));
        }
        if (edges.Find(edge => edge.Time == time) is not { } at)
            return;
        var relative = at.Before - (burn.IsAboutOther ? plan.PrimariesAt(at.Epoch).Other : default);
        if (KeplerianElements.EccentricityVector(relative, plan.Model.GMOf(body)).Length < Circular)
            throw new CislunarException(EventNotReached, $"{cause} is circular about the {body}. Give the burn a time.");
    }
}
