using Cislunar.Orbits;

namespace Cislunar.Files;

/// <summary>What elements are defined against, so that they can be read without the force model that made them.</summary>
internal sealed record StoredPrimaries(double CentralGM, double OtherGM, double[] Other)
{
    public static StoredPrimaries Of(Primaries primaries) => new(primaries.CentralGM, primaries.OtherGM, primaries.Other.ToArray());

    public Primaries Restore() => new(CentralGM, OtherGM, StoredState.ToVector(Other));
}
