using Cislunar.Numerics;
using Cislunar.Text;

namespace Cislunar.Files;

/// <summary>How a file asks to be interpolated. Nothing here is judged until a state between two rows is wanted.</summary>
/// <param name="Method">HERMITE, LAGRANGE or LINEAR, or null where the file does not say.</param>
/// <param name="Degree">Of the polynomial, or null where the file does not say.</param>
internal sealed record InterpolationRule(string? Method, int? Degree)
{
    private const int DefaultDegree = 7;

    public static InterpolationRule Default { get; } = new(null, null);

    /// <summary>A Hermite polynomial has an odd degree, so an even one is rounded up.</summary>
    public int NodeCount => Method switch
    {
        "LINEAR" => 2,
        "LAGRANGE" => Math.Max(2, (Degree ?? DefaultDegree) + 1),
        _ => Math.Max(2, (Degree ?? DefaultDegree) / 2 + 1),
    };

    public bool IsHermite => Method is null or "HERMITE";

    public bool IsKnown => IsHermite || Method is "LAGRANGE" or "LINEAR";

    public void RequireUsable()
    {
        Limits.Require(NodeCount, Interpolation.MostNodes, "states in one polynomial", "Lower the file's INTERPOLATION_DEGREE.");
        if (!IsKnown)
            throw new CislunarException(UnsupportedInterpolation, $"The file asks for {Faults.Quote(Method)} interpolation.");
    }

    /// <summary>The same polynomials with nothing left to a reader's defaults, and of a degree that so many states allow.</summary>
    public InterpolationRule Stated(int stateCount)
    {
        int nodes = Math.Min(NodeCount, Math.Clamp(stateCount, 2, Interpolation.MostNodes));
        return IsHermite ? new("HERMITE", 2 * nodes - 1) : new(Method, nodes - 1);
    }

    public Vector6 Evaluate(ReadOnlySpan<double> times, ReadOnlySpan<Vector6> states, double time) =>
        IsHermite ? Interpolation.Hermite(times, states, time) : Interpolation.Lagrange(times, states, time);
}
