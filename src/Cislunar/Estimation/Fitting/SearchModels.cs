using Cislunar.Forces;
using Cislunar.Time;

namespace Cislunar.Estimation;

/// <summary>The motion that a search uses from one epoch, and the work that is left to it.</summary>
/// <param name="Fine">For fits. It keeps an orbit within metres.</param>
/// <param name="Rough">For probes, which need only come within a degree.</param>
/// <param name="Allowed">In the units of <see cref="Work"/>.</param>
internal sealed record SearchModels(ArcModel Fine, ArcModel Rough, long Allowed)
{
    /// <summary>A rough step costs about a third of a fine one.</summary>
    public long Work => Fine.Work + Rough.Work / 3;

    /// <summary>It is asked only between loops, so that the threads change no result.</summary>
    public bool IsSpent => Work > Allowed;

    public static SearchModels At(Epoch epoch, ForceModel forces, long allowed, CancellationToken cancellation)
    {
        var rough = ForceModel.Create(new() { Ephemeris = forces.Ephemeris, EarthDegree = forces.EarthDegree > 0 ? 2 : null });
        return new(new(forces, epoch, 1e-9, cancellation), new(rough, epoch, 1e-7, cancellation), allowed);
    }
}
