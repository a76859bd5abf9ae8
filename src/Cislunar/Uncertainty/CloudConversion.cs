using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using Cislunar.Numerics;
using Cislunar.Orbits;
using Cislunar.Propagation;

namespace Cislunar.Uncertainty;

/// <summary>Writes a cloud in a coordinate set, as six columns, with any angle unwrapped about its circular mean.</summary>
internal sealed class CloudConversion(Cloud cloud, CoordinateMap map, double[] columns, RunControl control) : ILaneJob<bool>
{
    private const int ChunkRows = 512;

    /// <returns>False if the set does not exist for some sample.</returns>
    public bool TryRun()
    {
        if (map.Set != CoordinateSet.Cartesian)
            return Lanes.Run(Lanes.WidestBits, this);
        cloud.Columns.CopyTo(columns, 0);
        return true;
    }

    public bool Run<T>()
        where T : unmanaged, ILanes<T>
    {
        bool exists = true;
        control.Unwatched.For((cloud.Count + ChunkRows - 1) / ChunkRows, chunk =>
        {
            if (exists && !TryConvert<T>(chunk * ChunkRows, Math.Min(ChunkRows, cloud.Count - chunk * ChunkRows)))
                exists = false;
        });
        if (exists && map.Set.EndsInAngle)
            Unwrap<T>(columns.AsSpan(5 * cloud.Count, cloud.Count));
        return exists;
    }

    [MethodImpl(HotLoop)]
    private static void Unwrap<T>(Span<double> angles)
        where T : unmanaged, ILanes<T>
    {
        var vectors = MemoryMarshal.Cast<double, T>(angles);
        var rest = MemoryMarshal.Cast<double, Scalar>(angles[(vectors.Length * T.Count)..]);
        var (wide, narrow) = (Resultant<T>(vectors), Resultant<Scalar>(rest));
        double mean = Math.Atan2(wide.Sin + narrow.Sin, wide.Cos + narrow.Cos);
        foreach (ref double angle in angles)
            angle -= Math.Tau * Math.Round((angle - mean) * (1 / Math.Tau));
    }

    [MethodImpl(HotLoop)]
    private static (double Sin, double Cos) Resultant<T>(ReadOnlySpan<T> angles)
        where T : unmanaged, ILanes<T>
    {
        T sines = 0, cosines = 0;
        foreach (var angle in angles)
        {
            Lanes.SinCos(angle, out var sin, out var cos);
            (sines, cosines) = (sines + sin, cosines + cos);
        }
        return (Lanes.Sum(sines), Lanes.Sum(cosines));
    }

    [MethodImpl(HotLoop)]
    private bool TryConvert<T>(int firstRow, int rows)
        where T : unmanaged, ILanes<T>
    {
        Span<WideState<T>> states = stackalloc WideState<T>[WideStates.VectorsFor<T>(rows)];
        states.ReadRows(cloud.Columns, firstRow, rows);
        var (set, primaries, offset) = map;
        foreach (ref var state in states)
        {
            state = set.FromCartesian(state, primaries, offset);
            if (!Lanes.All(T.Less(state.Position.LengthSquared() + state.Velocity.LengthSquared(), double.PositiveInfinity)))
                return false;
        }
        states.WriteRows(columns.AsSpan(0, 6 * cloud.Count), firstRow, rows);
        return true;
    }
}
