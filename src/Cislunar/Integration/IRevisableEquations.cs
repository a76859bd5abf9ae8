using Cislunar.Numerics;

namespace Cislunar.Integration;

/// <summary>Equations that can reuse what they worked out for the last tile, as a predictor and corrector needs.</summary>
internal interface IRevisableEquations<T> : IEquations<T>
    where T : unmanaged, ILanes<T>
{
    /// <summary>The rates at states that differ from the last by about the error of a step.</summary>
    void Revise(ReadOnlySpan<WideState<T>> last, ReadOnlySpan<WideState<T>> states, Span<WideState<T>> rates);

    /// <summary>Position and velocity of the states whose rates were found last.</summary>
    void LastCartesian(Span<WideState<T>> cartesian);
}
