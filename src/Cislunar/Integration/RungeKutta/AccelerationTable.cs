using System.Runtime.CompilerServices;
using Cislunar.Numerics;
using static Cislunar.Integration.DormandPrinceTableau;

namespace Cislunar.Integration;

/// <summary>
/// The same method in Nyström's form. A stage's velocity is v₀ + h Σ A a, so a row w moves the position by h (Σw) v₀ + h² Σ (wA) a.
/// Only accelerations are kept, and the stages need no velocities.
/// </summary>
internal sealed class AccelerationTable<T>(IEquations<T>[] general) : StageTable<T>
    where T : unmanaged, ILanes<T>
{
    /// <summary>v₀/h is kept as one more stage, so that the weights do not depend on the step.</summary>
    private const int VelocityStage = Stages;

    private static readonly (WeightedSum<T> Position, WeightedSum<T> Velocity)[] SharedRows = Array.ConvertAll(
        Rows, row => (new WeightedSum<T>(ForPosition(row), 3 * Tiles.Vectors<T>()), new WeightedSum<T>(row, 3 * Tiles.Vectors<T>())));

    private readonly (WeightedSum<T> Position, WeightedSum<T> Velocity)[] rows = SharedRows;
    private readonly IPositionalEquations<T>[] equations = Array.ConvertAll(general, equations => (IPositionalEquations<T>)equations);
    private readonly AlignedBuffer<WideVector3<T>> stages = new((Stages + 1) * Tiles.Vectors<T>());
    private readonly AlignedBuffer<WideVector3<T>> start = new(Tiles.Vectors<T>()), zeros = new(Tiles.Vectors<T>());
    private readonly AlignedBuffer<WideVector3<T>> positions = new(Tiles.Vectors<T>()), velocities = new(Tiles.Vectors<T>());
    private double step;

    [MethodImpl(HotLoop)]
    public override void Begin(ReadOnlySpan<WideState<T>> origin, double step)
    {
        this.step = step;
        T inverseStep = 1 / step;
        Span<WideVector3<T>> place = start.Span, pace = stages.Span[(VelocityStage * Tiles.Vectors<T>())..];
        for (int i = 0; i < origin.Length; i++)
        {
            place[i] = origin[i].Position;
            pace[i] = inverseStep * origin[i].Velocity;
        }
    }

    [MethodImpl(HotLoop)]
    public override void Evaluate(ReadOnlySpan<WideState<T>> rates, int known, int upTo, ReadOnlySpan<WideState<T>> origin)
    {
        Span<WideVector3<T>> table = stages.Span, argument = positions.Span[..rates.Length];
        for (int i = 0; i < rates.Length; i++)
            table[known * Tiles.Vectors<T>() + i] = rates[i].Velocity;
        for (int stage = known + 1; stage < upTo; stage++)
        {
            rows[stage].Position.Apply(Flat(table), start, step * step, positions, rates.Length);
            equations[stage].Accelerations(argument, table.Slice(stage * Tiles.Vectors<T>(), rates.Length));
        }
    }

    [MethodImpl(HotLoop)]
    public override void Combine(int row, ReadOnlySpan<WideState<T>> origin, Span<WideState<T>> result)
    {
        rows[row].Position.Apply(Flat(stages.Span), zeros, step * step, positions, result.Length);
        rows[row].Velocity.Apply(Flat(stages.Span), zeros, step, velocities, result.Length);
        Span<WideVector3<T>> moved = positions.Span, gained = velocities.Span;
        for (int i = 0; i < result.Length; i++)
            result[i] = new(origin[i].Position + moved[i], origin[i].Velocity + gained[i]);
    }

    private static double[] ForPosition(double[] row)
    {
        double[] weights = new double[Stages + 1];
        for (int stage = 0; stage < row.Length; stage++)
        {
            weights[VelocityStage] += row[stage];
            for (int earlier = 0; earlier < Couplings[stage].Length; earlier++)
                weights[earlier] += row[stage] * Couplings[stage][earlier];
        }
        return weights;
    }
}
