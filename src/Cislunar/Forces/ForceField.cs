using System.Runtime.CompilerServices;
using Cislunar.Ephemerides;
using Cislunar.Numerics;
using Cislunar.Orbits;
using Cislunar.Time;

namespace Cislunar.Forces;

/// <summary>A force model held at one instant. It serves one thread.</summary>
/// <remarks>With a run's tolerance, it leaves out what takes over t* (4.3 days) to change a velocity by one step's error.</remarks>
internal sealed class ForceField<T>(ForceModel model, Body center, Epoch start, double tolerance = 0)
    where T : unmanaged, ILanes<T>
{
    private readonly BodyEphemeris other = model.EphemerisOf(center.OtherPrimary, center);
    private readonly double centralGM = model.GMOf(center), otherGM = model.GMOf(center.OtherPrimary);
    private readonly IForceTerm<T>[] terms =
        [.. model.Forces.Select(force => force.CreateTerm<T>(model, center, tolerance * EarthMoonUnits.Speed / EarthMoonUnits.Time))];
    private readonly SplitTime origin = start.Split;
    private double now = double.NaN, termsAt = double.NaN;
    private Primaries primaries;

    public ref readonly Primaries Primaries => ref primaries;

    /// <summary>Moves to so many seconds after the start.</summary>
    [MethodImpl(HotLoop)]
    public void MoveTo(double seconds)
    {
        if (seconds != now)
            primaries = new(centralGM, otherGM, other.At(origin + seconds));
        now = seconds;
    }

    /// <summary>Adds the paper's P: every force but the point masses of the primaries.</summary>
    /// <param name="accelerations">Added to.</param>
    /// <param name="positions">In km from the centre.</param>
    /// <param name="sunlightErrors">Empty, or in X the share by which each lane's sunlight exceeds the model's.</param>
    [MethodImpl(HotLoop)]
    public void AddPerturbations(
        Span<WideVector3<T>> accelerations, ReadOnlySpan<WideVector3<T>> positions, ReadOnlySpan<WideVector3<T>> sunlightErrors = default)
    {
        // Terms move only when they are asked for, since converting coordinates needs the primaries alone.
        if (termsAt != now)
        {
            foreach (var term in terms)
                term.MoveTo(origin + now, primaries);
            termsAt = now;
        }
        foreach (var term in terms)
        {
            if (!sunlightErrors.IsEmpty && term is RadiationPressure.Term<T> sunlight)
                sunlight.AddTo(accelerations, positions, sunlightErrors);
            else
                term.AddTo(accelerations, positions);
        }
    }
}
