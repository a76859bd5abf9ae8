using System.Runtime.CompilerServices;
using Cislunar.Ephemerides;
using Cislunar.Frames;
using Cislunar.Numerics;
using Cislunar.Orbits;
using Cislunar.Time;

namespace Cislunar.Forces;

/// <summary>The gravity of the Earth or the Moon beyond its point mass, whichever is the centre.</summary>
internal sealed class Harmonics(GravityField field) : IForce
{
    private readonly HarmonicSeries series = new(field);
    private readonly Body body = field.Body;
    private readonly GravityField field = field;

    public void RequireCoverage(ForceModel model, Body center, Epoch from, Epoch to)
    {
        if (body == Body.Moon)
            MoonAxes.RequireCoverage(from, to);
    }

    public void AddTo(Fingerprint fingerprint, ForceModel model)
    {
        fingerprint.Add(Invariant($"{body} to degree {field.Degree}"));
        fingerprint.Add(field.GM);
        fingerprint.Add(field.Radius);
        foreach (var (c, s) in field.Coefficients.AsSpan(GravityField.Index(2, 0)..GravityField.Index(field.Degree + 1, 0)))
        {
            fingerprint.Add(c);
            fingerprint.Add(s);
        }
    }

    public IForceTerm<T> CreateTerm<T>(ForceModel model, Body center, double negligible)
        where T : unmanaged, ILanes<T> =>
        new Term<T>(series, body == Body.Moon ? MoonAxes.RotationAt : EarthAxes.RotationAt, body == center, negligible);

    public override string ToString() => Invariant($"{body} to degree {series.Degree} ({field.Name})");

    private sealed class Term<T>(HarmonicSeries series, Func<SplitTime, Matrix3d> axesAt, bool isCenter, double negligible) : IForceTerm<T>
        where T : unmanaged, ILanes<T>
    {
        // Half each for the pull on the object and that on the centre.
        private readonly HarmonicSeries.Fade[] fades = series.Fades(negligible / 2);
        private readonly AlignedBuffer<HarmonicSeries.Order<T>> orders = new(series.Degree + 2);
        private readonly HarmonicSeries.Order<Scalar>[] centerOrders = new HarmonicSeries.Order<Scalar>[isCenter ? 0 : series.Degree + 2];
        private Matrix3d toBody, toIcrf;
        private Vector3d origin, indirect;

        [MethodImpl(HotLoop)]
        public void MoveTo(SplitTime time, in Primaries primaries)
        {
            toBody = axesAt(time);
            toIcrf = toBody.Transposed;
            if (isCenter)
                return;

            // The field pulls the centre too, and the frame falls with it.
            origin = primaries.Other.Position;
            var pull = series.Acceleration<Scalar>(toBody * -origin, fades, centerOrders);
            indirect = toIcrf * new Vector3d(Lanes.Sum(pull.X), Lanes.Sum(pull.Y), Lanes.Sum(pull.Z));
        }

        [MethodImpl(HotLoop)]
        public void AddTo(Span<WideVector3<T>> accelerations, ReadOnlySpan<WideVector3<T>> positions)
        {
            for (int i = 0; i < positions.Length; i++)
                accelerations[i] += Turn(toIcrf, series.Acceleration(Turn(toBody, positions[i] - origin), fades, orders.Span)) - indirect;
        }

        [MethodImpl(AggressiveInlining)]
        private static WideVector3<T> Turn(in Matrix3d rotation, in WideVector3<T> vector) =>
            new(vector.Dot(rotation.X), vector.Dot(rotation.Y), vector.Dot(rotation.Z));
    }
}
