using System.Runtime.CompilerServices;
using Cislunar.Ephemerides;
using Cislunar.Integration;
using Cislunar.Numerics;

namespace Cislunar.ThreeBody;

/// <summary>The circular restricted three-body problem, barycentric and nondimensional in the rotating frame.</summary>
internal sealed class ThreeBodyEquations : IEquations<Dual>
{
    /// <summary>The value of JPL's catalogue.</summary>
    public const double MassRatio = 0.01215058560962404;

    public static Vector3d Earth => new(-MassRatio, 0, 0);

    public static Vector3d Moon => new(1 - MassRatio, 0, 0);

    /// <summary>Without the term μ(1 − μ), as in JPL's catalogue.</summary>
    public static Dual Jacobi(in WideState<Dual> state)
    {
        var r = state.Position;
        var gravity = (1 - MassRatio) / Dual.Sqrt((r - Earth).LengthSquared()) + MassRatio / Dual.Sqrt((r - Moon).LengthSquared());
        return r.X * r.X + r.Y * r.Y + 2 * gravity - state.Velocity.LengthSquared();
    }

    /// <summary>The sum of GM/r³, which sets how quickly neighbouring paths part.</summary>
    public static double Tide(Vector6 state) =>
        (1 - MassRatio) / Math.Pow((state.Position - Earth).Length, 3) + MassRatio / Math.Pow((state.Position - Moon).Length, 3);

    /// <summary>The state from the Earth, in km and km/s, still in the rotating axes.</summary>
    public static Vector6 FromEarth(Vector6 state) =>
        new(EarthMoonUnits.Length * (state.Position - Earth), EarthMoonUnits.Speed * state.Velocity);

    public static Vector6 Rate(Vector6 state) => ValueOf(Rate(state.Along(default)));

    public static Vector6 ValueOf(in WideState<Dual> state)
    {
        var (x, y, z, vx, vy, vz) = state;
        return new(x.Value, y.Value, z.Value, vx.Value, vy.Value, vz.Value);
    }

    public void MoveTo(double time)
    {
    }

    [MethodImpl(HotLoop)]
    public void Rates(ReadOnlySpan<WideState<Dual>> states, Span<WideState<Dual>> rates)
    {
        for (int i = 0; i < states.Length; i++)
            rates[i] = Rate(states[i]);
    }

    public void ToCartesian(Span<WideState<Dual>> states)
    {
    }

    public void WrapAngles(Span<WideState<Dual>> states)
    {
    }

    [MethodImpl(HotLoop)]
    private static WideState<Dual> Rate(in WideState<Dual> state)
    {
        WideVector3<Dual> r = state.Position, v = state.Velocity, fromEarth = r - Earth, fromMoon = r - Moon;
        var apparent = new WideVector3<Dual>(r.X + v.Y + v.Y, r.Y - v.X - v.X, 0);
        var withEarth = apparent.Plus(fromEarth.OverLengthCubed(MassRatio - 1), fromEarth);
        return new(v, withEarth.Plus(fromMoon.OverLengthCubed(-MassRatio), fromMoon));
    }
}
