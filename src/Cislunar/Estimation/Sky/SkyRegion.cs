using MathNet.Numerics.Statistics;

namespace Cislunar.Estimation;

/// <summary>A circle and an ellipse about the centre of a <see cref="TangentPlane"/>, each of which holds 99% of a cloud.</summary>
/// <param name="Radius">In arcseconds, as are the semi-axes.</param>
/// <param name="SemiMajor">Half the ellipse's length.</param>
/// <param name="SemiMinor">Half its width.</param>
/// <param name="PositionAngleDegrees">Of its length, from north through east.</param>
internal readonly record struct SkyRegion(double Radius, double SemiMajor, double SemiMinor, double PositionAngleDegrees)
{
    private const double Share = 0.99, HalfTurn = 180 * 3600;

    /// <summary>The ellipse has the shape of the second moments, and its size is counted, so it holds a bent cloud too.</summary>
    public static SkyRegion Of((double East, double North)[] points)
    {
        double slant = 2 * points.Sum(point => point.East * point.North);
        double angle = Math.Atan2(slant, points.Sum(point => point.North * point.North - point.East * point.East)) / 2;
        var (sin, cos) = Math.SinCos(angle);
        (double Along, double Across)[] turned =
            [.. points.Select(point => (point.East * sin + point.North * cos, point.East * cos - point.North * sin))];
        double length = turned.Select(point => point.Along).RootMeanSquare(), width = turned.Select(point => point.Across).RootMeanSquare();
        double aspect = width > 0 ? width / length : 0, stretch = width > 0 ? length / width : 0;

        double Reach(double across) => Math.Sqrt(ArrayStatistics.QuantileCustomInplace(
            [.. turned.Select(point => point.Along * point.Along + across * across * point.Across * point.Across)],
            Share,
            QuantileDefinition.R6));
        double major = Reach(stretch), degrees = (double.RadiansToDegrees(angle) + 180) % 180;
        return new(Math.Min(Reach(1), HalfTurn), major, major * aspect, degrees);
    }
}
