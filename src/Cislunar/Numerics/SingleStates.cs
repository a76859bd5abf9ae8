using System.Runtime.CompilerServices;

namespace Cislunar.Numerics;

/// <summary>Takes one state into and out of the one-lane types.</summary>
internal static class SingleStates
{
    public static Vector6 Value(this in WideState<Scalar> state) => Unsafe.BitCast<WideState<Scalar>, Vector6>(state);

    /// <summary>The state, marked so that a formula's result carries its derivative in one direction.</summary>
    public static WideState<Dual> Along(this Vector6 state, Vector6 direction)
    {
        return new(Part(0), Part(1), Part(2), Part(3), Part(4), Part(5));

        Dual Part(int i) => new(state[i], direction[i]);
    }

    public static Vector6 Slope(this in WideState<Dual> state)
    {
        var (c0, c1, c2, c3, c4, c5) = state;
        return new(c0.Slope, c1.Slope, c2.Slope, c3.Slope, c4.Slope, c5.Slope);
    }
}
