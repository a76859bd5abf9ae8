using Cislunar.Ephemerides;
using Cislunar.Time;

namespace Cislunar.Frames;

/// <summary>The Sun, the Moon and the planets, from the built-in ephemeris.</summary>
public static class BodyStates
{
    /// <summary>The geometric state of one body about another, in ICRF axes.</summary>
    public static OrbitState Get(string body, string center, Epoch epoch)
    {
        Body target = Body.ByAnyName(body), origin = Body.ByAnyName(center);
        return new(target.Name, epoch, origin.CenterName, ReferenceFrame.Icrf.Name, SpkKernel.BuiltIn.StateOf(target, origin, epoch));
    }
}
