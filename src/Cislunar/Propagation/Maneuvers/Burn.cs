using System.Runtime.CompilerServices;
using Cislunar.Ephemerides;
using Cislunar.Numerics;
using Cislunar.Orbits;
using Cislunar.Time;

namespace Cislunar.Propagation;

/// <summary>A <see cref="Propagation.Maneuver"/> in the terms of one run. Times are seconds from the start.</summary>
internal sealed record Burn
{
    /// <summary>Null for ICRF.</summary>
    private readonly LocalAxes? axes;

    /// <summary>The change of velocity, and the unit vectors along and across it: in ICRF, or in the axes that lanes work out.</summary>
    private readonly Vector3d planned, along, across, normal;

    public Burn(Maneuver maneuver, Epoch origin, Body center)
    {
        Maneuver = maneuver = maneuver.Checked();
        Epoch = maneuver.After is { } after ? origin.Add(after) : maneuver.Epoch;
        (Start, Length) = (Epoch?.SecondsSince(origin), maneuver.Duration.TotalSeconds);
        (axes, IsAboutOther) = (LocalAxes.Find(maneuver.Frame), maneuver.Center == center.OtherPrimary.Name);
        Apsis = maneuver.AtEvent is { } kind ? new(kind == OrbitEventKind.Periapsis, IsAboutOther) : null;

        planned = (axes?.ToInPlaneAxes ?? Matrix3d.Identity) * maneuver.Vector;
        along = planned.Length > 0 ? planned.Unit : new(1, 0, 0);
        across = along.Cross(Math.Abs(along.Z) < 0.9 ? new(0, 0, 1) : new(1, 0, 0)).Unit;
        normal = along.Cross(across);

        // The key depends on no other burn. One at an apsis has an odd key, and one at an epoch has its microsecond.
        long key = Epoch is { } epoch
            ? 2 * (long)(epoch.NanosecondsSince(default) / 1000)
            : 1 + 2 * (4L * Occurrence + (Apsis!.Value.IsPeriapsis ? 2 : 0) + (IsAboutOther ? 1 : 0));
        Error = new(RandomInputKind.Burn, key, new(maneuver.Sigmas.Along, maneuver.Sigmas.Across, maneuver.Sigmas.Across));
    }

    public Maneuver Maneuver { get; }

    /// <summary>Null for a burn at an apsis.</summary>
    public Epoch? Epoch { get; }

    /// <summary>When every lane ignites, or null if each does at its own <see cref="Apsis"/>.</summary>
    public double? Start { get; init; }

    /// <summary>Zero for an impulse.</summary>
    public double Length { get; }

    public Apsis? Apsis { get; }

    public int Occurrence => Maneuver.Occurrence ?? 1;

    /// <summary>Whether its axes and its apsis are about the primary that is not the centre.</summary>
    public bool IsAboutOther { get; }

    /// <summary>Its execution errors, along it and across it.</summary>
    public RandomInput Error { get; }

    public bool HasErrors => Error.Sigmas != default;

    /// <summary>Whether a lane that ignites at a time is thrusting in the step from another, forward or back.</summary>
    [MethodImpl(AggressiveInlining)]
    public bool IsOn(double ignition, double time, bool isBackward) =>
        isBackward ? ignition < time && time <= ignition + Length : ignition <= time && time < ignition + Length;

    /// <summary>The whole change of velocity, in ICRF axes. It is NaN in a lane whose axes are undefined.</summary>
    /// <param name="state">Each lane's position and velocity.</param>
    /// <param name="error">Its value of <see cref="Error"/>.</param>
    /// <param name="done">The share of the burn that its velocity already holds.</param>
    /// <param name="primaries">At that time.</param>
    /// <remarks>
    /// The axes are those of the state without that share. So they turn with the orbit and not with the burn's own push, a short burn
    /// equals an impulse, and a share of 1 gives the impulse to undo.
    /// </remarks>
    [MethodImpl(HotLoop)]
    public WideVector3<T> DeltaV<T>(in WideState<T> state, in WideVector3<T> error, T done, in Primaries primaries)
        where T : unmanaged, ILanes<T>
    {
        var own = ((WideVector3<T>)planned).Plus(error.X, along).Plus(error.Y, across).Plus(error.Z, normal);
        if (axes is null)
            return own;
        var origin = IsAboutOther ? primaries.Other : default;
        WideVector3<T> radial = state.Position - origin.Position, velocity = state.Velocity - origin.Velocity;
        radial = 1 / T.Sqrt(radial.LengthSquared()) * radial;
        var pole = radial.Cross(velocity);
        T least = velocity.LengthSquared() * (LocalAxes.LeastSine * LocalAxes.LeastSine), outOfPlane = done * own.Z;
        T inverse = T.Select(T.Less(least, pole.LengthSquared()), 1 / pole.LengthSquared(), double.NaN);

        // The push out of the plane has rolled it about the radius, and the push within it has turned the velocity.
        pole = inverse * (T.Sqrt(pole.LengthSquared() - outOfPlane * outOfPlane) * pole).Plus(outOfPlane, pole.Cross(radial));
        var lead = radial;
        if (axes.FollowsVelocity)
        {
            var inPlane = velocity.Plus(-outOfPlane, pole);
            T aside = done * own.Y, squared = inPlane.LengthSquared();
            lead = 1 / squared * (T.Sqrt(squared - aside * aside) * inPlane).Plus(aside, inPlane.Cross(pole));
        }
        return (own.X * lead).Plus(own.Y, pole.Cross(lead)).Plus(own.Z, pole);
    }

    /// <summary>The same for one lane. It fails if the axes are undefined.</summary>
    public Vector3d DeltaV(Vector6 state, Vector3d error, in Primaries primaries, double done = 0)
    {
        var change = new WideState<Scalar>(default, DeltaV<Scalar>(state, error, done, primaries)).Value();
        return change.IsFinite ? change.Velocity : throw new CislunarException(
            UndefinedAxes,
            $"The burn {Maneuver.When} is along {axes} axes, which need an orbital plane. The object is then at rest or moving along its "
            + "radius, and has none. Give the burn in Icrf, or about another Center.");
    }

    /// <summary>The state that the whole burn, as an impulse, turns into this one.</summary>
    public Vector6 Undo(Vector6 after, Vector3d error, in Primaries primaries)
    {
        var change = new WideState<Scalar>(default, DeltaV<Scalar>(after, error, 1, primaries)).Value();
        var before = after - change;
        return before.IsFinite && (DeltaV(before, error, primaries) - change.Velocity).Length <= 1e-9 * change.Velocity.Length
            ? before
            : throw new CislunarException(
                IrreversibleBurn,
                $"The burn {Maneuver.When} cannot be undone: along {axes} axes, no earlier velocity leads to the later one. "
                + "Check its size and sign, or give it in Icrf.");
    }

    /// <summary>Adds all that decides its effect, since it is a part of the case.</summary>
    public void AddTo(Fingerprint fingerprint)
    {
        bool needsCenter = axes is not null || Apsis is not null;
        fingerprint.Add(Invariant($"Burn {Error.Key} {axes?.FollowsVelocity} {needsCenter && IsAboutOther} {Maneuver.Duration.Ticks}"));
        fingerprint.Add(new Vector6(planned, Error.Sigmas));
    }
}
