using System.Runtime.CompilerServices;

namespace Cislunar.Numerics;

/// <summary>Takes single states into and out of the one-lane types, and into columns.</summary>
internal static class SingleStates
{
    /// <summary>Six columns with the given rows.</summary>
    [MethodImpl(HotLoop)]
    public static double[] Tabulate(int count, Func<int, Vector6> row)
    {
        double[] columns = new double[6 * count];
        for (int i = 0; i < count; i++)
        {
            var (position, velocity) = row(i);
            (columns[i], columns[count + i], columns[2 * count + i]) = position;
            (columns[3 * count + i], columns[4 * count + i], columns[5 * count + i]) = velocity;
        }
        return columns;
    }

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
