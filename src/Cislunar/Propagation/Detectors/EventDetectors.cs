using Cislunar.Forces;
using Cislunar.Numerics;

namespace Cislunar.Propagation;

/// <summary>The detectors of a propagation, in the order in which they see a step.</summary>
internal static class EventDetectors
{
    /// <summary>Singularities come first, since such a step means nothing. Impacts come last, when its end is settled.</summary>
    public static EventDetector<T>[] For<T>(BlockPropagator<T> propagator)
        where T : unmanaged, ILanes<T>
    {
        var impacts = new ImpactDetector<T>(propagator);
        return
        [
            new SingularityDetector<T>(propagator, impacts),
            .. propagator.Plan.Model.Forces.OfType<RadiationPressure>().Select(sunlight => new EclipseDetector<T>(propagator, sunlight)),
            .. propagator.Plan.Detectors.Select(factory => factory.Create(propagator)),
            .. propagator.Timeline.Apsides.Select(apsis => new ApsisDetector<T>(propagator, apsis)),
            impacts,
        ];
    }
}
