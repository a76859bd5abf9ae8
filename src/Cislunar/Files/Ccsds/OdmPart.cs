using Cislunar.Numerics;
using Cislunar.Time;

namespace Cislunar.Files;

/// <summary>A piece of an orbit data message (CCSDS 502.0-B-3), whichever syntax it came in.</summary>
internal abstract record OdmPart(long Line);

internal sealed record OdmState(long Line, Epoch Epoch, Vector6 Vector) : OdmPart(Line)
{
    public static OdmState From(KeyBlock keys, TimeScale scale) =>
        new(keys.Line, keys.Epoch("EPOCH", scale), Vector6.From(i => keys.Number(OdmKeys.Components[i], OdmKeys.ComponentUnit(i))));
}
