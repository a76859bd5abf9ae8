using Cislunar.Numerics;

namespace Cislunar.Integration;

/// <summary>Cartesian equations whose acceleration does not depend on the velocity, which halves the integrator's sums.</summary>
internal interface IPositionalEquations<T> : IEquations<T>
    where T : unmanaged, ILanes<T>
{
    void Accelerations(ReadOnlySpan<WideVector3<T>> positions, Span<WideVector3<T>> accelerations);
}
