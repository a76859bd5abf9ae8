using Cislunar.Numerics;

namespace Cislunar.Propagation;

/// <summary>Where the lanes of a block get their values of each <see cref="RandomInput"/>. Threads share it.</summary>
internal interface ILaneInputs
{
    /// <summary>Whether it gives noise too, so that steps must end where that jumps.</summary>
    bool HasNoise { get; }

    /// <summary>Writes the value of each lane, the same whenever it is asked.</summary>
    void Fill(Block block, RandomInput input, Span<Vector3d> lanes);
}

/// <summary>Inputs that are chosen and not drawn, as for partial derivatives and sigma points.</summary>
/// <param name="valueOf">For a lane and an input.</param>
internal sealed class ChosenInputs(Func<int, RandomInput, Vector3d> valueOf) : ILaneInputs
{
    public bool HasNoise => false;

    /// <summary>Each lane's sunlight is the model's times its scale, and it has no other errors.</summary>
    public static ChosenInputs OfSunlight(IReadOnlyList<double> scales) =>
        new((lane, input) => input.Kind == RandomInputKind.Sunlight ? new(scales[lane] - 1, 0, 0) : default);

    public void Fill(Block block, RandomInput input, Span<Vector3d> lanes)
    {
        for (int lane = 0; lane < lanes.Length; lane++)
            lanes[lane] = valueOf(lane, input);
    }
}
