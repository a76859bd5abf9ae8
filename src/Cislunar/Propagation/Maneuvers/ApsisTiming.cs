using Cislunar.Forces;
using Cislunar.Numerics;
using Cislunar.Orbits;

namespace Cislunar.Propagation;

/// <summary>
/// Lets close neighbours of the nominal state take a burn at its apsis, and moves each to where it would be, to first order, had it burnt
/// at its own. Their states then stay smooth in their errors at every instant, as derivatives need.
/// </summary>
internal static class ApsisTiming
{
    public static void Apply<T>(
        BlockPropagator<T> propagator, BurnAction action, double time, Span<WideState<T>> states, ReadOnlySpan<Vector3d> errors)
        where T : unmanaged, ILanes<T>
    {
        var (burn, block, field) = (action.Burn, propagator.Block, propagator.Plan.Field<Scalar>());
        block.Delays ??= new double[block.Count];
        for (int lane = 0; lane < block.Count; lane++)
        {
            var state = states.Sample(lane);
            field.MoveTo(time);
            var rate = new Vector6(state.Velocity, Acceleration(field, state.Position));
            double Signal(double seconds) => burn.Apsis!.Value.Signal<Scalar>(state + seconds * rate, At(seconds)).Value;
            Primaries At(double seconds)
            {
                field.MoveTo(time + seconds);
                return field.Primaries;
            }

            double delay = action.IsCutoff ? block.Delays[lane] : block.Delays[lane] = 2 * Signal(0) / (Signal(-1) - Signal(1));
            var change = burn.DeltaV(state + delay * rate, errors[lane], At(delay), done: action.IsCutoff ? 1 : 0);

            // A late impulse leaves the lane behind. Late thrust is missed at the start, and made up at the end.
            states.SetSample(lane, state + (burn.Length == 0
                ? new(-delay * change, change)
                : new Vector6(default, (action.IsCutoff ? delay : -delay) / burn.Length * change)));
        }
    }

    private static Vector3d Acceleration(ForceField<Scalar> field, Vector3d position)
    {
        WideVector3<Scalar> place = position, acceleration = default;
        field.Primaries.Pull<Scalar>(new(in place), new(ref acceleration));
        field.AddPerturbations(new(ref acceleration), new(in place));
        return new(acceleration.X.Value, acceleration.Y.Value, acceleration.Z.Value);
    }
}
