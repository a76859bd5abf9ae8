using System.Runtime.CompilerServices;
using Cislunar.Ephemerides;
using Cislunar.Numerics;
using Cislunar.Orbits;
using Cislunar.Time;

namespace Cislunar.Forces;

/// <summary>The push of sunlight on a sphere, less what the Earth or the Moon hides.</summary>
/// <param name="areaToMass">m²/kg.</param>
/// <param name="reflectivity">1 for a black body.</param>
/// <param name="sigma">That of the area over the mass, from sample to sample.</param>
internal sealed class RadiationPressure(double areaToMass, double reflectivity, double sigma = 0) : IForce
{
    /// <summary>The solar irradiance over the speed of light, in N/m².</summary>
    private const double PressureAtOneAu = 1361 / 299_792_458.0;

    private const double AstronomicalUnit = 149_597_870.7;

    /// <summary>The acceleration in full sunlight at 1 au, in km/s².</summary>
    public double Push => PressureAtOneAu * reflectivity * areaToMass / 1000;

    /// <summary>The standard deviation of the push, as a share of it.</summary>
    public double RelativeSigma => sigma / areaToMass;

    public void RequireCoverage(ForceModel model, Body center, Epoch from, Epoch to) =>
        model.EphemerisOf(Body.Sun, center).RequireCoverage(from, to);

    public void AddTo(Fingerprint fingerprint, ForceModel model)
    {
        fingerprint.Add("Sunlight");
        fingerprint.Add(Push);
        if (sigma > 0)
            fingerprint.Add(RelativeSigma);
    }

    public IForceTerm<T> CreateTerm<T>(ForceModel model, Body center, double negligible)
        where T : unmanaged, ILanes<T> =>
            new Term<T>(model.EphemerisOf(Body.Sun, center), center, Push * AstronomicalUnit * AstronomicalUnit);

    public override string ToString() =>
        Invariant($"sunlight on {areaToMass}{(sigma > 0 ? Invariant($" ± {sigma}") : "")} m²/kg with reflectivity {reflectivity}");

    internal sealed class Term<T>(BodyEphemeris ephemeris, Body center, double strength) : IForceTerm<T>
        where T : unmanaged, ILanes<T>
    {
        private readonly Body other = center.OtherPrimary;
        private Vector3d sun;
        private ShadowCones ofCenter, ofOther;

        [MethodImpl(HotLoop)]
        public void MoveTo(SplitTime time, in Primaries primaries)
        {
            var state = ephemeris.At(time);
            (sun, ofCenter, ofOther) = (state.Position, new(center, default, state), new(other, primaries.Other, state));
        }

        public void AddTo(Span<WideVector3<T>> accelerations, ReadOnlySpan<WideVector3<T>> positions) =>
            AddTo(accelerations, positions, default);

        /// <inheritdoc cref="ForceField{T}.AddPerturbations"/>
        [MethodImpl(HotLoop)]
        public void AddTo(
            Span<WideVector3<T>> accelerations, ReadOnlySpan<WideVector3<T>> positions, ReadOnlySpan<WideVector3<T>> sunlightErrors)
        {
            for (int i = 0; i < positions.Length; i++)
            {
                var share = T.Min(ofCenter.VisibleShare(positions[i]), ofOther.VisibleShare(positions[i]));
                if (!sunlightErrors.IsEmpty)
                    share = T.MultiplyAdd(share, sunlightErrors[i].X, share);
                var fromSun = positions[i] - sun;
                accelerations[i] = accelerations[i].Plus(fromSun.OverLengthCubed(strength * share), fromSun);
            }
        }
    }
}
