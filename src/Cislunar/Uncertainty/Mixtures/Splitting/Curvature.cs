using System.Runtime.CompilerServices;
using Cislunar.Numerics;

namespace Cislunar.Uncertainty;

/// <summary>
/// The second derivatives of a component's motion in a coordinate system. With ξ its draws, and ρ the residual of the best linear map
/// taken back to the draws, they are the six symmetric matrices Hₖ = E[ρₖ (ξξᵀ − I)].
/// </summary>
internal sealed class Curvature : ISplitForecast
{
    private static readonly Vector6[] Axes = Matrix6.Identity;

    /// <summary>For each pair of draws in the lower triangle, the six values over k. Singles halve the memory of a large mixture.</summary>
    private readonly float[] values = new float[21 * 6];

    /// <param name="outcomes">At each point of the cubature, ξ + ρ. The part ξ adds nothing to the sums.</param>
    [MethodImpl(HotLoop)]
    public Curvature(ReadOnlySpan<Vector6> outcomes)
    {
        var (points, weights) = (Cubature.Points, Cubature.Weights);
        for (int i = 0, at = 0; i < 6; i++)
        {
            for (int j = 0; j <= i; j++)
            {
                Vector6 sum = default;
                for (int p = 0; p < points.Length; p++)
                    sum += weights[p] * (points[p][i] * points[p][j] - (i == j ? 1 : 0)) * outcomes[p];
                for (int k = 0; k < 6; k++)
                    values[at++] = (float)sum[k];
            }
        }
    }

    /// <summary>The leading eigenvector of Σ Hₖ², by repeated squaring.</summary>
    [MethodImpl(HotLoop)]
    public Vector6 BestDirection()
    {
        Span<Vector6> h = stackalloc Vector6[36], power = stackalloc Vector6[6], next = stackalloc Vector6[6];
        Span<double> column = stackalloc double[6];
        Unpack(h);
        for (int i = 0; i < 6; i++)
        {
            column.Clear();
            for (int j = 0; j < 36; j++)
                column[j / 6] += Matrix6.Dot(h[6 * i + j % 6], h[j]);
            power[i] = Matrix6.Of(column);
        }

        int largest = 0;
        for (int round = 0; round < 8; round++)
        {
            for (int i = 0; i < 6; i++)
                largest = power[i][i] > power[largest][largest] ? i : largest;
            double scale = 1 / (power[largest][largest] * power[largest][largest]);
            for (int i = 0; i < 6; i++)
                next[i] = scale * Matrix6.Times(power, power[i]);
            next.CopyTo(power);
        }
        return Matrix6.Unit(power[largest]);
    }

    /// <remarks>
    /// A child's draws are its parent's times G = I − (1 − s) v vᵀ. So its residual has the covariance G⁻¹ R G⁻¹, where
    /// Rₖₗ = ½ tr(G² Hₖ G² Hₗ) is a quadratic in s², and its divergence is ½ ln det(G² + R) − ln s.
    /// </remarks>
    [MethodImpl(HotLoop)]
    public Func<int, double> Along(Vector6 direction)
    {
        Span<Vector6> h = stackalloc Vector6[36], mixed = stackalloc Vector6[6];
        Unpack(h);
        for (int i = 0; i < 6; i++)
            mixed[i] = Matrix6.Times(h.Slice(6 * i, 6), direction);
        var along = Matrix6.Times(mixed, direction);

        // The rows of G² + R, as the coefficients of 1, s² and s⁴.
        Vector6[] terms = new Vector6[18];
        Axes.CopyTo(terms, 0);
        AddSquare(terms.AsSpan(0, 6), -1, direction);
        AddSquare(terms.AsSpan(6, 6), 1, direction);
        AddSquare(terms.AsSpan(12, 6), 0.5, along);
        for (int i = 0; i < 6; i++)
        {
            AddSquare(terms.AsSpan(6, 6), 1, mixed[i] - direction[i] * along);
            for (int j = 0; j < 6; j++)
            {
                var across = h[6 * i + j] - direction[i] * mixed[j] - direction[j] * mixed[i] + direction[i] * direction[j] * along;
                AddSquare(terms.AsSpan(0, 6), 0.5, across);
            }
        }
        return children => Divergence(terms, InitialComponent.Narrowing(children));
    }

    [MethodImpl(HotLoop)]
    private static double Divergence(Vector6[] terms, double sigma)
    {
        Span<Vector6> rows = stackalloc Vector6[6];
        for (int k = 0; k < 6; k++)
            rows[k] = terms[k] + sigma * sigma * (terms[6 + k] + sigma * sigma * terms[12 + k]);
        return Math.Max(0, Matrix6.Eliminate(rows) / 2 - Math.Log(sigma));
    }

    [MethodImpl(HotLoop)]
    private static void AddSquare(Span<Vector6> rows, double scale, in Vector6 vector)
    {
        for (int k = 0; k < 6; k++)
            rows[k] += scale * vector[k] * vector;
    }

    [MethodImpl(HotLoop)]
    private void Unpack(Span<Vector6> h)
    {
        for (int i = 0, at = 0; i < 6; i++)
        {
            for (int j = 0; j <= i; j++, at += 6)
            {
                var six = values.AsSpan(at, 6);
                h[6 * i + j] = h[6 * j + i] = new(six[0], six[1], six[2], six[3], six[4], six[5]);
            }
        }
    }
}
