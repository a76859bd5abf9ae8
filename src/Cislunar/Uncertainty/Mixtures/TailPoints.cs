using Cislunar.Numerics;
using Cislunar.Statistics;

namespace Cislunar.Uncertainty;

/// <summary>Widened standard draws with weights that undo the widening. A quarter fall outside the 99% region.</summary>
internal sealed class TailPoints
{
    private const double Width = 1.5;

    public TailPoints(int count)
    {
        Vector6[] points = QuasiRandomDraws.Points(0, count);
        Draws = [.. points.Select(point => Width * point)];
        Weights = [.. points.Select(point => Math.Pow(Width, 6) * Math.Exp((1 - Width * Width) * Matrix6.Dot(point, point) / 2) / count)];
    }

    public Vector6[] Draws { get; }

    public double[] Weights { get; }
}
