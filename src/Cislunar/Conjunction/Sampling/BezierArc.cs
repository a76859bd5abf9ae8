using System.Runtime.CompilerServices;
using Cislunar.Numerics;

namespace Cislunar.Conjunctions;

/// <summary>The cubic through two positions and velocities, by its control points. It lies within their hull.</summary>
internal readonly record struct BezierArc(Vector3d Start, Vector3d Early, Vector3d Late, Vector3d End)
{
    /// <summary>Each halving makes an arc four times straighter.</summary>
    private const int MostHalvings = 14;

    public Vector3d Middle => 0.125 * (Start + End) + 0.375 * (Early + Late);

    [MethodImpl(AggressiveInlining)]
    public static BezierArc operator -(in BezierArc a, in BezierArc b) =>
        new(a.Start - b.Start, a.Early - b.Early, a.Late - b.Late, a.End - b.End);

    [MethodImpl(AggressiveInlining)]
    public static BezierArc Through(in Vector6 from, in Vector6 to, double seconds) =>
        new(from.Position, from.Position + seconds / 3 * from.Velocity, to.Position - seconds / 3 * to.Velocity, to.Position);

    /// <summary>Whether it comes within a distance of the origin.</summary>
    [MethodImpl(HotLoop)]
    public bool Reaches(double distance, int halvings = MostHalvings)
    {
        double chord = NearestOnChord().Length, sag = Sag();
        if (!(Math.Abs(chord - distance) <= sag) || halvings == 0)
            return chord < distance;
        var (first, second) = Halves();
        return first.Reaches(distance, halvings - 1) || second.Reaches(distance, halvings - 1);
    }

    /// <summary>Its point nearest the origin, if that is nearer than a given one, and otherwise the given one.</summary>
    public Vector3d Nearer(Vector3d best, int halvings = MostHalvings)
    {
        var (point, sag) = (NearestOnChord(), Sag());
        if (!(point.Length - sag < best.Length))
            return best;
        if (sag < 1e-5 * point.Length || halvings == 0)
            return point.Length < best.Length ? point : best;
        var (first, second) = Halves();
        return second.Nearer(first.Nearer(Middle.Length < best.Length ? Middle : best, halvings - 1), halvings - 1);
    }

    [MethodImpl(AggressiveInlining)]
    private Vector3d NearestOnChord()
    {
        var chord = End - Start;
        return chord.LengthSquared > 0 ? Start + Math.Clamp(-Start.Dot(chord) / chord.LengthSquared, 0, 1) * chord : Start;
    }

    /// <summary>No point is further than this from the chord.</summary>
    [MethodImpl(AggressiveInlining)]
    private double Sag() =>
        Math.Sqrt(Math.Max((3 * Early - 2 * Start - End).LengthSquared, (3 * Late - 2 * End - Start).LengthSquared)) / 4;

    private (BezierArc, BezierArc) Halves() => (
        new(Start, 0.5 * (Start + Early), 0.25 * (Start + Late) + 0.5 * Early, Middle),
        new(Middle, 0.25 * (Early + End) + 0.5 * Late, 0.5 * (Late + End), End));
}
