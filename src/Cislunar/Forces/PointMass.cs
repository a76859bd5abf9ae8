using System.Runtime.CompilerServices;
using Cislunar.Ephemerides;
using Cislunar.Numerics;
using Cislunar.Orbits;
using Cislunar.Time;

namespace Cislunar.Forces;

/// <summary>The Sun or a planet.</summary>
internal sealed class PointMass(Body body) : IForce
{
    public void RequireCoverage(ForceModel model, Body center, Epoch from, Epoch to) =>
        model.EphemerisOf(body, center).RequireCoverage(from, to);

    public void AddTo(Fingerprint fingerprint, ForceModel model)
    {
        fingerprint.Add(body.Name);
        fingerprint.Add(model.GMOf(body));
    }

    public IForceTerm<T> CreateTerm<T>(ForceModel model, Body center, double negligible)
        where T : unmanaged, ILanes<T> => new Term<T>(model.EphemerisOf(body, center), model.GMOf(body));

    private sealed class Term<T>(BodyEphemeris ephemeris, double gm) : IForceTerm<T>
        where T : unmanaged, ILanes<T>
    {
        private Vector3d body, indirect;

        [MethodImpl(HotLoop)]
        public void MoveTo(SplitTime time, in Primaries primaries)
        {
            body = ephemeris.At(time).Position;
            indirect = gm / (body.LengthSquared * body.Length) * body;
        }

        [MethodImpl(HotLoop)]
        public void AddTo(Span<WideVector3<T>> accelerations, ReadOnlySpan<WideVector3<T>> positions)
        {
            WideVector3<T> place = body, frame = -indirect;
            T strength = gm;
            accelerations = accelerations[..positions.Length];
            for (int i = 0; i < positions.Length; i++)
                accelerations[i] += Primaries.ThirdBodyPull(positions[i], place, strength, frame);
        }
    }
}
