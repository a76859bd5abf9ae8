using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using Cislunar.Numerics;

namespace Cislunar.Integration;

/// <summary>
/// The weights of Adams' formulas for any spacing of the past steps: integrals of Lagrange's polynomials. Time is counted in steps
/// from the start of this one, so past rates lie at τ ≤ 0 and the new one at 1. The predictor's polynomial passes through the past
/// rates, and the corrector's through the new one too. Arrays are by age, the latest first.
/// </summary>
/// <remarks>With ω(t) = Π (t - τ), a past rate's polynomial is ω(t) / ((t - τ) ω'(τ)). It keeps its sign, so nothing cancels.</remarks>
internal sealed class AdamsWeights
{
    /// <summary>The quadrature is exact to degree 13, which is that of a double integral over twelve past rates.</summary>
    private const int Points = 7, MostDepth = 12;

    /// <summary>Gauss and Legendre's rule, from 0 to 1.</summary>
    private readonly (double Node, double Weight)[] rule =
    [
        (0.025446043828620736, 0.06474248308443485), (0.12923440720030277, 0.13985269574463832),
        (0.2970774243113014, 0.19091502525255946), (0.5, 0.2089795918367347), (0.7029225756886985, 0.19091502525255946),
        (0.8707655927996972, 0.13985269574463832), (0.9745539561713793, 0.06474248308443485),
    ];

    private readonly double[] nodes = new double[MostDepth], inverseSlopes = new double[MostDepth], inverseGaps = new double[MostDepth];
    private readonly double[] omegas = new double[Points];
    private int count;
    private double omegaAtEnd;

    /// <summary>The predictor's value at the end of the step.</summary>
    public double[] Extrapolation { get; } = new double[MostDepth];

    /// <summary>The predictor's integral.</summary>
    public double[] Predictor { get; } = new double[MostDepth];

    /// <summary>The predictor's double integral.</summary>
    public double[] SecondPredictor { get; } = new double[MostDepth];

    /// <summary>The corrector's integral.</summary>
    public double[] Corrector { get; } = new double[MostDepth];

    /// <summary>The corrector's double integral.</summary>
    public double[] SecondCorrector { get; } = new double[MostDepth];

    /// <summary>The new rate's weight in the corrector's integral.</summary>
    public double New { get; private set; }

    /// <summary>The new rate's weight in the corrector's double integral.</summary>
    public double SecondNew { get; private set; }

    /// <summary>What the corrector would change by without the oldest rate, as a share of the new rate's miss of the predictor.</summary>
    public double Error { get; private set; }

    /// <summary>Works out the weights for a whole step from the latest time of a history.</summary>
    [MethodImpl(HotLoop)]
    public void Place(RateHistory past, double step)
    {
        (count, omegaAtEnd) = (past.Count, 1);
        for (int age = 0; age < count; age++)
        {
            nodes[age] = (past.TimeAt(age) - past.TimeAt(0)) / step;
            omegaAtEnd *= 1 - nodes[age];
        }
        for (int group = 0; 4 * group < count; group++)
        {
            Lanes256 own = Fours(nodes)[group], slope = 1;
            foreach (double other in nodes.AsSpan(0, count))
                slope *= Lanes256.Select(Lanes256.Less(0, Lanes256.Abs(own - other)), own - other, 1);
            Fours(inverseSlopes)[group] = 1 / slope;
            Fours(inverseGaps)[group] = 1 / (1 - own);
            Fours(Extrapolation)[group] = omegaAtEnd * Fours(inverseSlopes)[group] * Fours(inverseGaps)[group];
        }
        IntegrateTo(1);
        Error = Math.Abs(Corrector[count - 1] / Extrapolation[count - 1]);
    }

    /// <summary>Ends the integrals at a share of the step.</summary>
    [MethodImpl(HotLoop)]
    public void IntegrateTo(double share)
    {
        double first = 0, second = 0;
        for (int point = 0; point < Points; point++)
        {
            double time = share * rule[point].Node, omega = share * rule[point].Weight;
            foreach (double node in nodes.AsSpan(0, count))
                omega *= time - node;
            omegas[point] = omega;
            first += omega;
            second += omega * (share - time);
        }
        (New, SecondNew) = (first / omegaAtEnd, second / omegaAtEnd);

        for (int group = 0; 4 * group < count; group++)
        {
            Lanes256 own = Fours(nodes)[group], predictor = 0, secondPredictor = 0, corrector = 0, secondCorrector = 0;
            for (int point = 0; point < Points; point++)
            {
                double time = share * rule[point].Node;
                var term = omegas[point] / (time - own);
                predictor += term;
                secondPredictor += term * (share - time);
                corrector += term * (1 - time);
                secondCorrector += term * ((share - time) * (1 - time));
            }
            Lanes256 scale = Fours(inverseSlopes)[group], correctorScale = scale * Fours(inverseGaps)[group];
            Fours(Predictor)[group] = scale * predictor;
            Fours(SecondPredictor)[group] = scale * secondPredictor;
            Fours(Corrector)[group] = correctorScale * corrector;
            Fours(SecondCorrector)[group] = correctorScale * secondCorrector;
        }
    }

    /// <summary>Four ages at a time. Lanes past the last age hold nothing of meaning.</summary>
    [MethodImpl(AggressiveInlining)]
    private static Span<Lanes256> Fours(double[] byAge) => MemoryMarshal.Cast<double, Lanes256>(byAge.AsSpan());
}
