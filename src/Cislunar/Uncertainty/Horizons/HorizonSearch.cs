using Cislunar.Orbits;
using Cislunar.Propagation;

namespace Cislunar.Uncertainty;

/// <summary>Finds how long uncertainty stays Gaussian, with no seed and no output times to choose.</summary>
public static class HorizonSearch
{
    /// <summary>One estimate for each coordinate set. A state of any kind is Gaussian in the coordinates that it came in.</summary>
    public static IReadOnlyList<HorizonEstimate> Find(IState state, HorizonOptions? options = null, RunControl? control = null)
    {
        (options, control) = (options ?? new(), control ?? RunControl.Default);
        var sets = CoordinateSet.Several(options.Coordinates);
        var thresholds = new RejectionThresholds(options.SampleCount, options.Alpha);
        if (options.Alpha >= 0.5)
            throw new CislunarException(InvalidAlpha, "From a level of 0.5, half of all Gaussian draws fail. Give a smaller Alpha.");
        var initial = GaussianDistribution.Of(Gaussian.From(state, options.Covariance), control);
        if (initial.IsFlat)
            throw new CislunarException(SingularSample, $"{state.Name} cannot be tested. {InitialDistribution.WhyFlat}");

        var plan = PropagationPlan.Create(initial.Nominal, options.Propagation, control);
        var blank = new HorizonEstimate
        {
            Name = state.Name,
            CaseId = CaseId.WithSampleCount(CaseId.Of(initial, plan, control.Cancellation), options.SampleCount),
            SampleCount = options.SampleCount,
            Alpha = options.Alpha,
        };
        var warnings = new PropagationWarnings(plan, control);
        var curves = plan.Apportion(control).SelectMany(side =>
        {
            var cloud = new PairedCloud(initial, plan, side.Timeline, options, side.Part.Unwatched);
            var found = new ExcessTracker(cloud, sets, thresholds, side.Part).Run();
            cloud.Check(warnings);
            return found;
        });

        // With outputs on both sides of the start, the side that fails first decides.
        return
        [
            .. from curve in curves
               group curve.Describe(curve.Set == CoordinateSet.MGeqoe ? blank with { PotentialOffset = plan.Offset } : blank)
               by curve.Set into sides
               select sides.MinBy(side => side.EndedBy == HorizonEstimate.Span ? (1, -side.HorizonDays) : (0, side.HorizonDays)),
        ];
    }
}
