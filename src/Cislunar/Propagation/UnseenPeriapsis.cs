using Cislunar.Numerics;
using Cislunar.Time;

namespace Cislunar.Propagation;

/// <summary>Finds where output times are too far apart to see a periapsis, at which a cloud bends most and may then straighten.</summary>
internal static class UnseenPeriapsis
{
    /// <summary>The widest gap, in times that the nominal takes to move its own distance from the body.</summary>
    private const double WidestGap = 4;

    /// <summary>
    /// The days from the start, in either direction, to the first such periapsis about either body. Null if there is none.
    /// </summary>
    public static double? FirstDays(PropagationPlan plan, CancellationToken cancellation) =>
        plan.Timelines.Min(timeline => First(plan, timeline, cancellation)) / Durations.SecondsPerDay;

    private static double? First(PropagationPlan plan, Timeline timeline, CancellationToken cancellation)
    {
        var nominal = new Trajectory(plan with { Formulation = Formulation.Cartesian }, timeline, cancellation);
        var field = plan.Field<Scalar>();
        double OutputAt(int index) => index < 0 ? 0 : Math.Abs(plan.SecondsTo(timeline.Outputs.EpochAt(index)));

        // A periapsis is where the time to pass a body is least.
        (double Time, double Passing) before = (0, 0), last = (0, 0);
        for (int next = 0; nominal.Step();)
        {
            field.MoveTo(nominal.To);
            double passing = field.Primaries.PassingTime([nominal.At(nominal.To)]);
            if (last.Passing < before.Passing && last.Passing <= passing)
            {
                while (next < timeline.Outputs.Count && OutputAt(next) < last.Time)
                    next++;
                if (next < timeline.Outputs.Count && OutputAt(next) - OutputAt(next - 1) > WidestGap * last.Passing)
                    return last.Time;
            }
            (before, last) = (last, (Math.Abs(nominal.To), passing));
        }
        return null;
    }
}
