using System.Runtime.CompilerServices;
using Cislunar.Ephemerides;
using Cislunar.Frames;
using Cislunar.Numerics;
using Cislunar.Orbits;

namespace Cislunar.Propagation;

/// <summary>Chooses the constant in the M-GEqOE potential, in km²/s², by the paper's rule.</summary>
public static class PotentialOffsets
{
    private const int SamplesInStep = 4, Refinements = 20;

    /// <summary>The offset that a state carries, or else the rule over its own duration. Null if it has neither.</summary>
    public static double? Of(OrbitState state, RunControl? control = null) =>
        state.PotentialOffset
            ?? (state.Duration is null ? null : PropagationPlan.Create(state, new(), control ?? RunControl.Default).Offset);

    /// <summary>The rule at the state's own instant. The states of one trajectory should share the largest.</summary>
    public static double At(OrbitState state)
    {
        var primaries = Primaries.BuiltIn(Body.Primary(state.Center), state.Epoch);
        double offset = OffsetRule.At(state.InIcrf().Vector, primaries);
        return double.IsFinite(offset)
            ? offset
            : throw new CislunarException(InsideBody, $"{state.Name} lies at the very centre of a body. Check its position and centre.");
    }

    /// <summary>The rule's largest value on the nominal trajectory. It depends on neither the outputs, formulation nor tolerance.</summary>
    internal static double Along(PropagationPlan plan, CancellationToken cancellation)
    {
        plan = plan.Reference();
        var field = plan.Field<Scalar>();
        double largest = double.NegativeInfinity;
        foreach (var timeline in plan.Timelines)
        {
            var trajectory = new Trajectory(plan, timeline, cancellation);
            double Rule(double time)
            {
                field.MoveTo(time);
                return OffsetRule.At(trajectory.At(time), field.Primaries);
            }

            largest = Math.Max(largest, Rule(0));
            while (trajectory.Step())
                largest = Raise(largest, Rule, trajectory.From, trajectory.To);
        }
        return largest;
    }

    [MethodImpl(HotLoop)]
    private static double Raise(double largest, Func<double, double> rule, double from, double to)
    {
        double TimeOf(int sample) => sample >= SamplesInStep ? to : from + Math.Max(sample, 0) * (to - from) / SamplesInStep;

        double highest = double.NegativeInfinity, lowest = double.PositiveInfinity;
        int best = 0;
        for (int sample = 0; sample <= SamplesInStep; sample++)
        {
            double value = rule(TimeOf(sample));
            lowest = Math.Min(lowest, value);
            if (value > highest)
                (highest, best) = (value, sample);
        }

        // A smooth peak between samples rises above them by less than they differ.
        if (highest + (highest - lowest) > largest)
            highest = Math.Max(highest, GoldenSection.Maximize(rule, TimeOf(best - 1), TimeOf(best + 1), Refinements).Value);
        return Math.Max(largest, highest);
    }
}
