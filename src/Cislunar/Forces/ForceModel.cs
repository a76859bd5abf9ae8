using Cislunar.Ephemerides;
using Cislunar.Time;

namespace Cislunar.Forces;

/// <summary>What acts on an object: always the Earth and the Moon as point masses, and any other forces beside them.</summary>
public sealed class ForceModel
{
    private readonly IReadOnlyDictionary<Body, double> gmOverrides;

    internal ForceModel(SpkKernel ephemeris, IReadOnlyList<IForce> forces, IReadOnlyDictionary<Body, double> gmOverrides) =>
        (Kernel, Forces, this.gmOverrides) = (ephemeris, forces, gmOverrides);

    /// <summary>The model of the paper: the Earth, the Moon and the Sun as point masses.</summary>
    public static ForceModel Default { get; } = new(SpkKernel.BuiltIn, [new PointMass(Body.Sun)], new Dictionary<Body, double>());

    internal SpkKernel Kernel { get; }

    internal IReadOnlyList<IForce> Forces { get; }

    internal double GMOf(Body body) => gmOverrides.GetValueOrDefault(body, body.GM);

    internal BodyTrack Track(Body target, Body center) => new(Kernel, target.NaifId, center.NaifId);

    internal Primaries PrimariesAt(Body center, Epoch epoch) =>
        new(GMOf(center), GMOf(center.OtherPrimary), Kernel.StateOf(center.OtherPrimary, center, epoch));

    internal void RequireCoverage(Body center, Epoch from, Epoch to)
    {
        Track(center.OtherPrimary, center).RequireCoverage(from, to);
        foreach (var force in Forces)
            force.RequireCoverage(this, center, from, to);
    }
}
