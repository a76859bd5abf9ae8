namespace Cislunar.Statistics;

/// <summary>The few operations of <see cref="GaussianKernel{TLanes, T, TReal}"/>, on a vector T of floats or doubles.</summary>
/// <remarks>
/// These act on the runtime's own vectors. A wrapper with operators costs the JIT several locals for each operation, and the kernel
/// would then pass the number of locals at which it stops inlining, and run eight times slower.
/// </remarks>
internal interface IKernelLanes<T, TReal>
    where T : unmanaged
    where TReal : unmanaged
{
    static abstract int Count { get; }

    static abstract T Constant(double value);

    static abstract T Broadcast(TReal value);

    /// <summary>For floats: these bits in each lane.</summary>
    static abstract T Mask(int bits);

    static abstract T Add(T a, T b);

    static abstract T Subtract(T a, T b);

    /// <summary>a b + c, rounded once where the processor can.</summary>
    static abstract T MultiplyAdd(T a, T b, T c);

    /// <summary>The result depends on the processor if either value is NaN.</summary>
    static abstract T Max(T a, T b);

    /// <summary>For floats: the bits of each as an integer, which are those of <see cref="int.MinValue"/> for anything less.</summary>
    static abstract T ToInt32(T a);

    static abstract T And(T a, T b);

    static abstract T Or(T a, T b);

    /// <summary>For doubles: shifts the lowest bits of each up into its exponent field.</summary>
    static abstract T ShiftLeft52(T a);

    static abstract double Sum(T a);
}
