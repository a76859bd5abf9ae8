using Cislunar.Ephemerides;
using Cislunar.Numerics;
using Cislunar.Orbits;
using Cislunar.Time;

namespace Cislunar.Forces;

/// <summary>A force beside the point masses of the Earth and the Moon. It is immutable; its terms do the work.</summary>
internal interface IForce
{
    /// <summary>Fails, before a run starts, if the force lacks data for some of it.</summary>
    void RequireCoverage(ForceModel model, Body center, Epoch from, Epoch to);

    /// <summary>Adds all that decides the force, and nothing that differs between machines, such as a path.</summary>
    void AddTo(Fingerprint fingerprint, ForceModel model);

    /// <summary>The term may leave out parts that together never exceed the negligible acceleration, in km/s².</summary>
    IForceTerm<T> CreateTerm<T>(ForceModel model, Body center, double negligible)
        where T : unmanaged, ILanes<T>;
}

/// <summary>A force held at one instant, so that what depends on time alone is worked out once for a block. It serves one thread.</summary>
internal interface IForceTerm<T>
    where T : unmanaged, ILanes<T>
{
    void MoveTo(SplitTime time, in Primaries primaries);

    /// <summary>Positions are in km from the centre and accelerations in km/s², both in ICRF axes.</summary>
    void AddTo(Span<WideVector3<T>> accelerations, ReadOnlySpan<WideVector3<T>> positions);
}
