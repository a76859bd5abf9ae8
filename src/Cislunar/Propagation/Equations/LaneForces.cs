using System.Runtime.CompilerServices;
using Cislunar.Numerics;
using Cislunar.Orbits;

namespace Cislunar.Propagation;

/// <summary>
/// The forces in which the lanes of one block may differ: sunlight, noise and thrust. It serves one thread, and all the stages of its
/// integrators. Times are seconds from the start.
/// </summary>
internal sealed class LaneForces<T>
    where T : unmanaged, ILanes<T>
{
    private readonly RandomInput sunlightInput;
    private readonly WideInput<T>? sunlight, noiseMean, noiseSlope, burnErrors;
    private readonly NoiseCells? noise;
    private readonly ILaneInputs? inputs;
    private readonly int capacity;
    private readonly bool isBackward;
    private readonly Burn[] lasting = [];

    /// <summary>The first so many are firing. There are several only while lanes that burn at their own apsides are out of step.</summary>
    private readonly List<Thruster> thrusters = [];

    private int firing;
    private (double From, double To) cell;

    /// <summary>For lanes that all have the forces of the model.</summary>
    public LaneForces()
    {
    }

    public LaneForces(PropagationPlan plan, Timeline timeline, int capacity)
    {
        (inputs, this.capacity, isBackward) = (plan.Inputs, capacity, timeline.End < 0);
        lasting = [.. timeline.Burns.Where(burn => burn.Length > 0)];
        burnErrors = timeline.Burns.Count > 0 ? new(inputs, capacity) : null;
        if (inputs is not null && plan.Sunlight is { } input)
            (sunlightInput, sunlight) = (input, new(inputs, capacity));
        if (inputs is { HasNoise: true } && timeline.Nominal?.Noise is { } cells)
            (noise, noiseMean, noiseSlope) = (cells, new(inputs, capacity), new(inputs, capacity));
    }

    /// <summary>The first vector of the tile that the equations are given.</summary>
    public int Tile { get; set; }

    /// <summary>The tile's values of <see cref="RandomInputKind.Sunlight"/>. Empty if all lanes have the model's own.</summary>
    public ReadOnlySpan<WideVector3<T>> SunlightErrors
    {
        [MethodImpl(AggressiveInlining)]
        get => sunlight is null ? default : sunlight.Vectors[Tile..];
    }

    /// <summary>Where the noise jumps, so that a step must end and the forces be loaded again. Null without noise.</summary>
    public double? CellEnd => noise is null ? null : cell.To;

    /// <summary>Whether any lane thrusts, so that its acceleration may depend on its velocity.</summary>
    public bool IsThrusting => firing > 0;

    /// <summary>Takes up a block's forces for the steps from a time on.</summary>
    [MethodImpl(HotLoop)]
    public void Load(Block block, double time)
    {
        sunlight?.Load(block, sunlightInput, time);
        if (noise?.At(time) is var (from, to, mean, slope))
        {
            cell = (from, to);
            noiseMean!.Load(block, mean, time);
            noiseSlope!.Load(block, slope, time);
        }
        firing = 0;
        foreach (var burn in lasting)
        {
            if (burn.Start is { } start ? burn.IsOn(start, time, isBackward) : AnyIsOn(burn, block.Apsides.Ignitions(burn), time))
                Ignite(burn, block, time);
        }
    }

    /// <summary>Each lane's execution errors, until the next call.</summary>
    public WideInput<T> ErrorsOf(Burn burn, Block block, double time)
    {
        burnErrors!.Load(block, burn.Error, time);
        return burnErrors;
    }

    [MethodImpl(AggressiveInlining)]
    public void AddNoise(double time, Span<WideVector3<T>> accelerations)
    {
        if (noise is not null)
            AddNoiseAt(Math.Sqrt(3) * (2 * (time - cell.From) / (cell.To - cell.From) - 1), accelerations);
    }

    /// <summary>For one vector of the tile, with its position and velocity.</summary>
    [MethodImpl(HotLoop)]
    public WideVector3<T> Thrust(double time, int vector, in WideState<T> state, in Primaries primaries)
    {
        WideVector3<T> sum = default;
        for (int i = 0; i < firing; i++)
        {
            var thruster = thrusters[i];
            T rate = thruster.Rates.Span[Tile + vector], done = rate * (time - thruster.Starts.Span[Tile + vector]);
            sum = sum.Plus(rate, thruster.Burn.DeltaV(state, thruster.Errors.Vectors[Tile + vector], done, primaries));
        }
        return sum;
    }

    private static bool AnyIsOn(Burn burn, double[] ignitions, double time) =>
        Array.Exists(ignitions, start => burn.IsOn(start, time, false));

    [MethodImpl(HotLoop)]
    private void AddNoiseAt(T slope, Span<WideVector3<T>> accelerations)
    {
        ReadOnlySpan<WideVector3<T>> means = noiseMean!.Vectors[Tile..], slopes = noiseSlope!.Vectors[Tile..];
        for (int i = 0; i < accelerations.Length; i++)
            accelerations[i] += means[i].Plus(slope, slopes[i]);
    }

    private void Ignite(Burn burn, Block block, double time)
    {
        if (firing == thrusters.Count)
            thrusters.Add(new(new(inputs, capacity), new(WideStates.VectorsFor<T>(capacity)), new(WideStates.VectorsFor<T>(capacity))));
        var thruster = thrusters[firing++];
        thruster.Burn = burn;
        thruster.Errors.Load(block, burn.Error, time);
        double[]? ignitions = burn.Start is null ? block.Apsides.Ignitions(burn) : null;
        for (int lane = 0, live = block.FirstLiveAfter(time) ?? 0; lane < thruster.Rates.Span.Length * T.Count; lane++)
        {
            int own = block.IsOwnAt(lane, time) ? lane : live;
            double start = burn.Start ?? ignitions![own], delay = burn.Apsis is null ? 0 : block.Delays?[own] ?? 0;
            bool isOn = burn.IsOn(start, time, isBackward);
            Lanes.At(ref thruster.Starts.Span[lane / T.Count], lane % T.Count) = isOn ? start + delay : 0;
            Lanes.At(ref thruster.Rates.Span[lane / T.Count], lane % T.Count) = isOn ? 1 / burn.Length : 0;
        }
    }

    /// <param name="Errors">Those of its burn.</param>
    /// <param name="Rates">The share of the burn that each lane gets in a second.</param>
    /// <param name="Starts">When each ignited.</param>
    private sealed record Thruster(WideInput<T> Errors, AlignedBuffer<T> Rates, AlignedBuffer<T> Starts)
    {
        public Burn Burn { get; set; } = null!;
    }
}
