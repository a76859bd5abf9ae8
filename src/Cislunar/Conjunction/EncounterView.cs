namespace Cislunar.Conjunctions;

/// <summary>What a figure of the encounter plane shows: the Gaussian of the planar formula, and where sampled pairs truly pass.</summary>
/// <param name="Plane">Its major axis is x.</param>
/// <param name="Radius">The hard-body radius.</param>
/// <param name="Passes">Each pair at its own closest approach, seen along the nominal relative velocity.</param>
internal sealed record EncounterView(EncounterPlane Plane, double Radius, (double X, double Y, bool IsHit)[] Passes)
{
    private const int Samples = 3000;

    public static EncounterView Of(CollisionProbability measured, RunControl control)
    {
        // Measuring it has told of any flaws.
        var encounter = new Encounter(measured.Conjunction, measured.Options, control with { Warning = null });
        var plane = encounter.Plane ?? throw encounter.NoPlane();
        var passes = new CollisionSampler(encounter, measured.Options.Seed, control).ClosestApproaches(Samples);
        double radius = encounter.Radius;
        return new(plane, radius, [.. passes.Select(at => (plane.Major.Dot(at), plane.Minor.Dot(at), at.Length < radius))]);
    }
}
