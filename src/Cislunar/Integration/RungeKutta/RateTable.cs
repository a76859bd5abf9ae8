using System.Runtime.CompilerServices;
using Cislunar.Numerics;
using static Cislunar.Integration.DormandPrinceTableau;

namespace Cislunar.Integration;

/// <summary>Stages as the textbook has them: six rates each, for any equations.</summary>
internal sealed class RateTable<T>(IEquations<T>[] equations) : StageTable<T>
    where T : unmanaged, ILanes<T>
{
    private static readonly WeightedSum<T>[] SharedRows = Array.ConvertAll(Rows, row => new WeightedSum<T>(row, 6 * Tiles.Vectors<T>()));

    private readonly WeightedSum<T>[] rows = SharedRows;
    private readonly AlignedBuffer<WideState<T>> stages = new(Stages * Tiles.Vectors<T>()), argument = new(Tiles.Vectors<T>());
    private double step;

    public override void Begin(ReadOnlySpan<WideState<T>> origin, double step) => this.step = step;

    [MethodImpl(HotLoop)]
    public override void Evaluate(ReadOnlySpan<WideState<T>> rates, int known, int upTo, ReadOnlySpan<WideState<T>> origin)
    {
        Span<WideState<T>> table = stages.Span, states = argument.Span[..origin.Length];
        rates.CopyTo(table[(known * Tiles.Vectors<T>())..]);
        for (int stage = known + 1; stage < upTo; stage++)
        {
            rows[stage].Apply(Flat(table), origin, step, states);
            equations[stage].Rates(states, table.Slice(stage * Tiles.Vectors<T>(), origin.Length));
        }
    }

    [MethodImpl(HotLoop)]
    public override void Combine(int row, ReadOnlySpan<WideState<T>> origin, Span<WideState<T>> result) =>
        rows[row].Apply(Flat(stages.Span), origin, step, result);
}
