using Cislunar.Numerics;
using Cislunar.Time;

namespace Cislunar.Ephemerides;

/// <summary>A SPICE ephemeris: segments that place targets about centres, with later segments taking precedence.</summary>
internal sealed class SpkKernel
{
    public SpkKernel(DafFile file)
    {
        if (file.Summaries.Any(summary => summary.Fields.Length != 6) || file.Kind is not ("DAF/SPK" or "NAIF/DAF"))
            throw new CislunarException("InvalidKernel", $"{file.Name} is a {file.Kind} kernel, not an ephemeris. Give an SPK (.bsp) file.");
        Name = file.Name;
        Segments = [.. file.Summaries.Select(summary => new SpkSegment(file, summary))];
    }

    /// <summary>JPL's DE440 from 1970 to 2060.</summary>
    public static SpkKernel BuiltIn { get; } = new(DafFile.Embedded("de440_1970_2060.bsp", "the built-in ephemeris"));

    /// <summary>What messages call this kernel.</summary>
    public string Name { get; }

    public IReadOnlyList<SpkSegment> Segments { get; }

    /// <summary>km and km/s, in ICRF axes. For many times, keep a <see cref="BodyTrack"/>.</summary>
    public Vector6 StateOf(Body target, Body center, Epoch epoch) => new BodyTrack(this, target.NaifId, center.NaifId).At(epoch.Split);
}
