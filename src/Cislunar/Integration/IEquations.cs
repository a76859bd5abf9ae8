using Cislunar.Numerics;

namespace Cislunar.Integration;

/// <summary>Six equations of motion, held at one time so that what depends on time alone is worked out once for a block.</summary>
/// <remarks>Each call takes at most one of <see cref="Tiles"/>.</remarks>
internal interface IEquations<T>
    where T : unmanaged, ILanes<T>
{
    void MoveTo(double time);

    /// <summary>Says which vector of the block the next tiles start at. It holds for all the equations of one integrator.</summary>
    void SelectTile(int first)
    {
    }

    void Rates(ReadOnlySpan<WideState<T>> states, Span<WideState<T>> rates);

    /// <summary>Turns states into position and velocity, in place. Errors are measured there, whatever is integrated.</summary>
    void ToCartesian(Span<WideState<T>> states);

    /// <summary>Brings any angle back into one turn, where it has the most digits.</summary>
    void WrapAngles(Span<WideState<T>> states);
}
