using Cislunar.Ephemerides;
using Cislunar.Forces;
using Cislunar.Integration;
using Cislunar.Numerics;

namespace Cislunar.Propagation;

/// <summary>One thread's integrators for a plan, each made when a block first needs it.</summary>
/// <param name="plan">The forces and the tolerance.</param>
/// <param name="samples">The most that a block will have.</param>
/// <param name="shared">Adams' method leaves this at the end of each step, where the detectors need it next.</param>
/// <param name="own">The forces in which the lanes differ.</param>
internal sealed class Integrators<T>(PropagationPlan plan, int samples, ForceField<T> shared, LaneForces<T> own)
    where T : unmanaged, ILanes<T>
{
    private readonly TileScratch<T> scratch = new();
    private readonly Integrator<T>?[] made = new Integrator<T>?[4];

    /// <summary>For the forces as they are loaded. Most burns are too short for Adams' method to get started.</summary>
    public Integrator<T> For(Formulation formulation) => made[(int)formulation + (own.IsThrusting ? 2 : 0)] ??= Create(formulation);

    private Integrator<T> Create(Formulation formulation)
    {
        // An anchored plan's tolerance was measured in its own formulation, and does not hold for a block that leaves it.
        bool isUnmeasured = plan.IsAnchored && formulation != plan.Formulation;
        double allowed = isUnmeasured ? PropagationOptions.DefaultTolerance : plan.Tolerance;

        // Adams' estimate is far above its error in a smooth step, but not while the edge of a shadow is among the past rates.
        if (plan.IsMultistep && plan.Sunlight is not null)
            allowed = Math.Max(allowed / 10, PropagationPlan.TightestMultistep);
        var tolerance = new StepTolerance(allowed * EarthMoonUnits.Length, allowed * EarthMoonUnits.Speed);
        return (formulation, plan.IsMultistep && !own.IsThrusting) switch
        {
            (Formulation.MGeqoe, true) => new RateAdams<T>(Elements(shared), samples, tolerance),
            (Formulation.MGeqoe, false) => new DormandPrince<T>(() => Elements(plan.Field<T>()), samples, tolerance),
            (_, true) => new AccelerationAdams<T>(Cartesian(shared), samples, tolerance),
            _ when own.IsThrusting => new DormandPrince<T>(() => new ThrustEquations<T>(Cartesian(plan.Field<T>())), samples, tolerance),
            (_, false) => new DormandPrince<T>(() => Cartesian(plan.Field<T>()), samples, tolerance),
        };
    }

    private ElementEquations<T> Elements(ForceField<T> field) => new(field, own, plan.Offset, scratch);

    private CartesianEquations<T> Cartesian(ForceField<T> field) => new(field, own, scratch);
}
