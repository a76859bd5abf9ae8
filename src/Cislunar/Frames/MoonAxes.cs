using System.Runtime.CompilerServices;
using Cislunar.Ephemerides;
using Cislunar.Numerics;
using Cislunar.Time;

namespace Cislunar.Frames;

/// <summary>The Moon's principal axes, from the 3-1-3 Euler angles of DE440.</summary>
internal static class MoonAxes
{
    private static readonly (DafSummary Span, ChebyshevSegment Angles)[] Segments = Open();

    /// <summary>From the principal axes, as NAIF's moon_de440_220930.tf has it.</summary>
    private static readonly Matrix3d ToMeanEarth = Matrix3d.AboutX(-0.2785 * Angles.Arcsecond)
        * Matrix3d.AboutY(-78.6944 * Angles.Arcsecond) * Matrix3d.AboutZ(-67.8526 * Angles.Arcsecond);

    /// <summary>The rotation from ICRF to the equator of the IAU's lunar pole at J2000, which is GMAT's BodyInertial.</summary>
    public static Matrix3d Inertial { get; } =
        Matrix3d.AboutX((90 - 65.641103) * Angles.Degree) * Matrix3d.AboutZ((90 + 266.857733) * Angles.Degree);

    public static Orientation At(Epoch epoch)
    {
        var (angles, rates) = AnglesAt(epoch.Split);
        return Orientation.FromEulerAngles(angles, rates);
    }

    public static Orientation MeanEarthAt(Epoch epoch)
    {
        var principal = At(epoch);
        return principal with { Axes = ToMeanEarth * principal.Axes };
    }

    /// <summary>The rotation from ICRF.</summary>
    [MethodImpl(HotLoop)]
    public static Matrix3d RotationAt(SplitTime time) => Matrix3d.FromEulerAngles(AnglesAt(time).Position);

    /// <summary>The kernel has no gaps, so the ends decide.</summary>
    public static void RequireCoverage(Epoch from, Epoch to)
    {
        AnglesAt(from.Split);
        AnglesAt(to.Split);
    }

    [MethodImpl(HotLoop)]
    private static Vector6 AnglesAt(SplitTime time)
    {
        foreach (var (span, angles) in Segments)
        {
            if (time.Seconds >= span.Start && time.Seconds <= span.End)
                return angles.At(time);
        }
        throw new CislunarException(
            OutsideLunarAxes,
            $"{Epoch.FromTdbSeconds(time.Seconds).ToString(decimals: 0)} is outside the span of the Moon's axes (1970 to 2060), which its "
            + "gravity field and the frames fixed to it need. Choose another time, or do without them.");
    }

    private static (DafSummary, ChebyshevSegment)[] Open()
    {
        var file = DafFile.Embedded("moon_pa_de440_1970_2060.bpc", "the built-in lunar axes");
        return [.. file.Summaries.Select(summary => (summary, new ChebyshevSegment(file, summary)))];
    }
}
