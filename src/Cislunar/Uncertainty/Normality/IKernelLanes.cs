namespace Cislunar.Uncertainty;

/// <summary>The few operations of <see cref="GaussianKernel{T, TReal}"/>, at one vector width, in floats or in doubles.</summary>
internal unsafe interface IKernelLanes<T, TReal>
    where T : unmanaged, IKernelLanes<T, TReal>
    where TReal : unmanaged
{
    static abstract int Count { get; }

    static abstract T Broadcast(TReal value);

    static abstract T Load(TReal* source);

    static abstract T operator +(T a, T b);

    static abstract T operator -(T a, T b);

    /// <summary>a b + c, rounded once where the processor can.</summary>
    static abstract T MultiplyAdd(T a, T b, T c);

    /// <summary>The result depends on the processor if either value is NaN.</summary>
    static abstract T Max(T a, T b);

    /// <summary>Shifts the lowest bits of each lane's significand up into its exponent field.</summary>
    static abstract T ShiftIntoExponent(T a);

    static abstract TReal Sum(T a);
}
