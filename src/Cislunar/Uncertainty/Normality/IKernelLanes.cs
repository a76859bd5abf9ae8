namespace Cislunar.Uncertainty;

/// <summary>The few operations of <see cref="GaussianKernel{TLanes, T, TReal}"/>, on a vector T of floats or doubles.</summary>
/// <remarks>
/// These act on the runtime's own vectors. A wrapper with operators costs the JIT several locals for each operation, and the kernel
/// would then pass the number of locals at which it stops inlining, and run eight times slower.
/// </remarks>
internal unsafe interface IKernelLanes<T, TReal>
    where T : struct
    where TReal : unmanaged
{
    static abstract int Count { get; }

    static abstract T Broadcast(TReal value);

    static abstract T Load(TReal* source);

    static abstract T Add(T a, T b);

    static abstract T Subtract(T a, T b);

    /// <summary>a b + c, rounded once where the processor can.</summary>
    static abstract T MultiplyAdd(T a, T b, T c);

    /// <summary>The result depends on the processor if either value is NaN.</summary>
    static abstract T Max(T a, T b);

    /// <summary>Shifts the lowest bits of each lane's significand up into its exponent field.</summary>
    static abstract T ShiftIntoExponent(T a);

    static abstract TReal Sum(T a);
}
