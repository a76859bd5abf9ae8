using System.Runtime.CompilerServices;
using Cislunar.Ephemerides;
using Cislunar.Numerics;
using Cislunar.Time;

namespace Cislunar.Forces;

/// <summary>The Sun or a planet.</summary>
internal sealed class PointMass(Body body) : IForce
{
    /// <summary>The pull of a point mass, in a frame that falls toward it with the central body.</summary>
    /// <remarks><paramref name="frame"/> is the apparent force of that fall: minus the centre's acceleration.</remarks>
    [MethodImpl(AggressiveInlining)]
    public static WideVector3<T> Tide<T>(in WideVector3<T> position, in WideVector3<T> body, in T gm, in WideVector3<T> frame)
        where T : unmanaged, ILanes<T>
    {
        var toBody = body - position;
        return frame.Plus(toBody.OverLengthCubed(gm), toBody);
    }

    public void RequireCoverage(ForceModel model, Body center, Epoch from, Epoch to) => model.Track(body, center).RequireCoverage(from, to);

    public IForceTerm<T> CreateTerm<T>(ForceModel model, Body center, double negligible)
        where T : unmanaged, ILanes<T> => new Term<T>(model.Track(body, center), model.GMOf(body));

    private sealed class Term<T>(BodyTrack track, double gm) : IForceTerm<T>
        where T : unmanaged, ILanes<T>
    {
        private Vector3d body, fall;

        [MethodImpl(HotLoop)]
        public void MoveTo(SplitTime time, in Primaries primaries)
        {
            body = track.At(time).Position;
            fall = gm / (body.LengthSquared * body.Length) * body;
        }

        [MethodImpl(HotLoop)]
        public void AddTo(Span<WideVector3<T>> accelerations, ReadOnlySpan<WideVector3<T>> positions)
        {
            WideVector3<T> place = body, frame = -fall;
            T strength = gm;
            accelerations = accelerations[..positions.Length];
            for (int i = 0; i < positions.Length; i++)
                accelerations[i] += Tide(positions[i], place, strength, frame);
        }
    }
}
