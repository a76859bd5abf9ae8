using System.Runtime.CompilerServices;
using Cislunar.Numerics;
using Cislunar.Propagation;
using Cislunar.Statistics;

namespace Cislunar.Uncertainty;

/// <summary>Each sample's own draws of the random inputs, which depend on the seed, the sample and the input alone.</summary>
/// <param name="Seed">Of the run.</param>
/// <param name="Correlation">That of the area-to-mass with the initial draws.</param>
internal sealed record DrawnInputs(int Seed, AreaToMassCorrelation Correlation) : ILaneInputs
{
    /// <summary>Which samples the first lanes are, in place of <see cref="Block.Samples"/>.</summary>
    public (int First, int Count)? Samples { get; init; }

    /// <summary>Multiplies every error.</summary>
    public double Scale { get; init; } = 1;

    /// <summary>A sample's six initial draws, where they are not those of the seed.</summary>
    public Func<int, Vector6>? InitialDraws { get; init; }

    public bool HasNoise => true;

    [MethodImpl(HotLoop)]
    public void Fill(Block block, RandomInput input, Span<Vector3d> lanes)
    {
        var (first, count) = Samples ?? block.Samples;
        count = input.Sigmas == default ? 0 : count;
        lanes[count..].Clear();
        InputDraws.Fill(Seed, (int)input.Kind, input.Key, first, lanes[..count]);
        if (input.Kind == RandomInputKind.Sunlight && Correlation != default)
        {
            for (int lane = 0; lane < count; lane++)
            {
                var initial = InitialDraws?.Invoke(first + lane) ?? StandardDraws.Sample(Seed, first + lane);
                lanes[lane] = new(Correlation.Error(initial, lanes[lane].X), 0, 0);
            }
        }
        var (x, y, z) = Scale * input.Sigmas;
        foreach (ref var lane in lanes[..count])
            lane = new(x * lane.X, y * lane.Y, z * lane.Z);
    }
}
