using System.Runtime.CompilerServices;
using Cislunar.Ephemerides;
using Cislunar.Numerics;
using Cislunar.Time;

namespace Cislunar.Frames;

/// <summary>The Moon's principal axes, from the 3-1-3 Euler angles of DE440.</summary>
internal static class MoonAxes
{
    private static readonly (DafSummary Span, ChebyshevSegment Angles)[] Segments = Open();

    public static Orientation At(Epoch epoch)
    {
        var (angles, rates) = AnglesAt(epoch.Split);
        var axes = Rotation(angles);
        var node = Matrix3d.AboutZ(angles.X).X;
        return new(axes, new Vector3d(0, 0, rates.X) + rates.Y * node + rates.Z * axes.Z);
    }

    /// <summary>The rotation from ICRF.</summary>
    [MethodImpl(HotLoop)]
    public static Matrix3d RotationAt(SplitTime time) => Rotation(AnglesAt(time).Position);

    /// <summary>The kernel has no gaps, so the ends decide.</summary>
    public static void RequireCoverage(Epoch from, Epoch to)
    {
        AnglesAt(from.Split);
        AnglesAt(to.Split);
    }

    private static Matrix3d Rotation(Vector3d angles) => Matrix3d.AboutZ(angles.Z) * Matrix3d.AboutX(angles.Y) * Matrix3d.AboutZ(angles.X);

    [MethodImpl(HotLoop)]
    private static Vector6 AnglesAt(SplitTime time)
    {
        foreach (var (span, angles) in Segments)
        {
            if (time.Seconds >= span.Start && time.Seconds <= span.End)
                return angles.At(time);
        }
        throw new CislunarException(
            "OutsideLunarAxes",
            $"{Epoch.FromTdbSeconds(time.Seconds).ToString(decimals: 0)} is outside the span of the Moon's axes (1970 to 2060), which its "
            + "gravity field and the MoonFixed frame need. Choose another time, or do without them.");
    }

    private static (DafSummary, ChebyshevSegment)[] Open()
    {
        var file = DafFile.Embedded("moon_pa_de440_1970_2060.bpc", "the built-in lunar axes");
        return [.. file.Summaries.Select(summary => (summary, new ChebyshevSegment(file, summary)))];
    }
}
