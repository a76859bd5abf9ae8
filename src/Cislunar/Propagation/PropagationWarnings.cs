namespace Cislunar.Propagation;

/// <summary>Tells the user, once for a run, of each thing that happened to its blocks.</summary>
internal sealed class PropagationWarnings(PropagationPlan plan, RunControl control)
{
    private bool toldOfSingularity, toldOfDrag;

    public void Check(Block block)
    {
        if (!toldOfSingularity && block.LeftElementsAt is { } left)
        {
            toldOfSingularity = true;
            control.Warn(
                "NearSingularity",
                $"{plan.Start.Name} is too near a singularity of the elements (h = 0, h̃ = 0, 180° of inclination, or the other body) "
                + $"at {When(left)}, and goes on in Cartesian equations. Outputs are Cartesian where the elements do not exist.");
        }
        CheckDrag(block);
    }

    /// <summary>For work that gives no states, and so has nothing to say of the equations that it used.</summary>
    public void CheckDrag(Block block)
    {
        if (!toldOfDrag && block.WentLowAt is { } wentLow)
        {
            toldOfDrag = true;
            control.Warn(
                "NoDrag",
                Invariant($"{plan.Start.Name} is below {Block.DragHeight} km above the Earth at {When(wentLow)}. ")
                + "There is no drag in the model, so do not rely on the path after that.");
        }
    }

    public void EndsIn(Impact impact) =>
        control.Warning?.Invoke($"{plan.Start.Name} hits the {impact.Body} at {When(impact.Time)}, and ends there.");

    /// <summary>The epoch to a millisecond, which is all that a message needs.</summary>
    public string When(double seconds) => plan.Start.Epoch.AddSeconds(seconds).ToString(decimals: 3);
}
