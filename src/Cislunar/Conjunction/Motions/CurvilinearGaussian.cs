using System.Buffers;
using System.Runtime.CompilerServices;
using Cislunar.Numerics;
using Cislunar.Uncertainty;

namespace Cislunar.Conjunctions;

/// <summary>A Gaussian in some coordinate system, which may be a curved cloud of positions and velocities.</summary>
internal sealed class CurvilinearGaussian
{
    private readonly CoordinateSystem system;
    private readonly Vector6 mean;
    private readonly Vector6[] root, atMean = new Vector6[6];

    [MethodImpl(HotLoop)]
    public CurvilinearGaussian(CoordinateSystem system, Vector6 mean, Vector6[] root)
    {
        (this.system, this.mean, this.root) = (system, mean, root);
        Center = Tangent(mean, atMean);
        Size = SizeOf(atMean);
    }

    /// <summary>The position and velocity of the mean.</summary>
    public Vector6 Center { get; }

    /// <summary>The <see cref="SizeOf"/> the cloud there.</summary>
    public (double Position, double Velocity) Size { get; }

    /// <summary>The roots of the sums of the variances of position and of velocity.</summary>
    [MethodImpl(HotLoop)]
    public static (double Position, double Velocity) SizeOf(ReadOnlySpan<Vector6> root)
    {
        double position = 0, velocity = 0;
        foreach (var column in root)
            (position, velocity) = (position + column.Position.LengthSquared, velocity + column.Velocity.LengthSquared);
        return (Math.Sqrt(position), Math.Sqrt(velocity));
    }

    /// <summary>A Cartesian root, mapped linearly into a coordinate system at a state.</summary>
    public static Vector6[] RootIn(CoordinateSystem system, Vector6 state, Vector6[] root)
    {
        var columns = Array.ConvertAll(root, column => state.Along(column));
        system.FromCartesian<Dual>(columns);
        return Array.ConvertAll(columns, column => column.Slope());
    }

    /// <summary>The position and velocity for six standard draws.</summary>
    /// <param name="draws">The point.</param>
    /// <param name="columns">Takes the derivative by each draw.</param>
    [MethodImpl(HotLoop)]
    public Vector6 Linearize(ReadOnlySpan<double> draws, Span<Vector6> columns)
    {
        var point = mean + Matrix6.Times(root, Matrix6.Of(draws));
        if (point != mean)
            return Tangent(point, columns);
        atMean.CopyTo(columns);
        return Center;
    }

    private Vector6 Tangent(Vector6 point, Span<Vector6> columns)
    {
        for (int k = 0; k < 6; k++)
            columns[k] = system.ToCartesian(point.Along(root[k])).Slope();
        return system.ToCartesian(point);
    }
}
