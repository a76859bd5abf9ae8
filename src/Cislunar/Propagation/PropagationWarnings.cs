using Cislunar.Numerics;

namespace Cislunar.Propagation;

/// <summary>Tells the user, once for a run, of each thing that happened to its blocks.</summary>
internal sealed class PropagationWarnings(PropagationPlan plan, RunControl control)
{
    private bool toldOfFallback, toldOfDrag;

    public void Check(Block block)
    {
        if (!toldOfFallback && block.FellBackAt is { } fellBack)
        {
            toldOfFallback = true;
            control.Warning?.Invoke(
                $"{plan.Start.Name} is too near a singularity of the elements (h = 0, h̃ = 0, 180° of inclination, or the other body) "
                + $"at {When(fellBack)}, and goes on in Cartesian equations. Outputs are Cartesian where the elements do not exist.");
        }
        if (!toldOfDrag && block.WentLowAt is { } wentLow)
        {
            toldOfDrag = true;
            control.Warning?.Invoke(
                Invariant($"{plan.Start.Name} is below {ImpactDetector<Scalar>.DragHeight} km above the Earth at {When(wentLow)}. ")
                + "There is no drag in the model, so do not rely on the path after that.");
        }
    }

    /// <summary>The epoch to a millisecond, which is all that a message needs.</summary>
    public string When(double seconds) => plan.Start.Epoch.AddSeconds(seconds).ToString(decimals: 3);
}
