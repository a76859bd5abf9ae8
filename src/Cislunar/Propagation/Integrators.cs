using Cislunar.Forces;
using Cislunar.Numerics;

namespace Cislunar.Propagation;

/// <summary>One thread's integrators for a plan, each made when a block first needs it.</summary>
/// <param name="plan">The forces and the tolerance.</param>
/// <param name="samples">The most that a block will have.</param>
/// <param name="shared">Adams' method leaves this at the end of each step, where the watches need it next.</param>
internal sealed class Integrators<T>(FlightPlan plan, int samples, ForceField<T> shared)
    where T : unmanaged, ILanes<T>
{
    /// <summary>Below this tolerance, rounding fills the error estimate of Adams' method.</summary>
    private const double TightestMultistep = 1e-14;

    private readonly TileScratch<T> scratch = new();
    private readonly Integrator<T>?[] singleStep = new Integrator<T>?[2], multistep = new Integrator<T>?[2];

    /// <summary>A polynomial through past rates cannot cross the edge of a shadow.</summary>
    public static bool SuitsMultistep(FlightPlan plan) =>
        plan.Tolerance >= TightestMultistep && !plan.Model.Forces.OfType<RadiationPressure>().Any();

    public Integrator<T> For(Block block) => (block.IsMultistep ? multistep : singleStep)[(int)block.Formulation] ??= Create(block);

    private Integrator<T> Create(Block block)
    {
        var tolerance = StepTolerance.Of(plan.Tolerance);
        return (block.Formulation, block.IsMultistep) switch
        {
            (Formulation.MGeqoe, true) => new RateAdams<T>(Elements(shared), samples, tolerance),
            (Formulation.MGeqoe, false) => new DormandPrince<T>(() => Elements(plan.Field<T>()), samples, tolerance),
            (_, true) => new AccelerationAdams<T>(Cartesian(shared), samples, tolerance),
            (_, false) => new DormandPrince<T>(() => Cartesian(plan.Field<T>()), samples, tolerance),
        };
    }

    private ElementEquations<T> Elements(ForceField<T> field) => new(field, plan.Offset, scratch);

    private CartesianEquations<T> Cartesian(ForceField<T> field) => new(field, scratch);
}
