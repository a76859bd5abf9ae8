using System.Runtime.CompilerServices;
using Cislunar.Ephemerides;
using Cislunar.Numerics;

namespace Cislunar.Forces;

/// <summary>
/// Where a body's shadow lies at one instant. The discs of <see cref="Shadow"/> touch from outside on the outer cone, and from
/// inside on the inner one. Distances from the cones need no trigonometry, so they suit lanes.
/// </summary>
internal readonly struct ShadowCones
{
    private readonly Body body;
    private readonly Vector3d sun;
    private readonly double outerSine, innerSine, outerSecant, innerSecant;

    /// <param name="body">What casts the shadow.</param>
    /// <param name="state">Its state about the centre.</param>
    /// <param name="sun">The Sun's.</param>
    [MethodImpl(HotLoop)]
    public ShadowCones(Body body, in Vector6 state, in Vector6 sun)
    {
        var (fromSun, drift) = state - sun;
        double inverseDistance = 1 / fromSun.Length;
        (this.body, this.sun, State, Axis) = (body, sun.Position, state, inverseDistance * fromSun);
        Spin = inverseDistance * Axis.Cross(drift);
        (outerSine, innerSine) = ((Body.Sun.Radius + body.Radius) * inverseDistance, (Body.Sun.Radius - body.Radius) * inverseDistance);
        (outerSecant, innerSecant) = (1 / Math.Sqrt(1 - outerSine * outerSine), 1 / Math.Sqrt(1 - innerSine * innerSine));
    }

    public Vector6 State { get; }

    /// <summary>The direction away from the Sun.</summary>
    public Vector3d Axis { get; }

    /// <summary>The angular velocity of the axis, in rad/s.</summary>
    public Vector3d Spin { get; }

    /// <summary>The tangent of the outer cone's half angle, which is the larger.</summary>
    public double Slope => outerSine * outerSecant;

    /// <summary>Where on the axis the outer cone touches the body. Nothing sunward of that is shaded.</summary>
    public double Front => -body.Radius * outerSine;

    /// <summary>The radius of the outer cone, so many km behind the body's centre.</summary>
    [MethodImpl(AggressiveInlining)]
    public T OuterRadius<T>(T behind)
        where T : unmanaged, ILanes<T> => T.MultiplyAdd(behind, outerSine, body.Radius) * outerSecant;

    /// <summary>The same for the inner cone. It is negative past the tip of the umbra, where eclipses are annular.</summary>
    [MethodImpl(AggressiveInlining)]
    public T InnerRadius<T>(T behind)
        where T : unmanaged, ILanes<T> => T.MultiplyAdd(behind, -innerSine, body.Radius) * innerSecant;

    /// <summary>The share of the solar disc that the body leaves visible.</summary>
    [MethodImpl(HotLoop)]
    public T VisibleShare<T>(in WideVector3<T> position)
        where T : unmanaged, ILanes<T>
    {
        var fromBody = position - State.Position;
        var behind = fromBody.Dot(Axis);
        T asideSquared = fromBody.Plus(-behind, Axis).LengthSquared(), outer = OuterRadius(behind), inner = InnerRadius(behind);
        var share = T.Select(T.Less(Front, behind), T.Select(T.Less(asideSquared, outer * outer), 0, 1), 1);
        int partial = T.Bits(T.Less(share, 1)) & ~T.Bits(T.Less(asideSquared, inner * T.Abs(inner)));
        return partial == 0 ? share : WithPartialShares(share, partial, position);
    }

    /// <summary>Lane by lane, since few are ever between the cones.</summary>
    private T WithPartialShares<T>(T share, int lanes, in WideVector3<T> position)
        where T : unmanaged, ILanes<T>
    {
        T x = position.X, y = position.Y, z = position.Z;
        for (int lane = 0; lane < T.Count; lane++)
        {
            var place = new Vector3d(Lanes.At(ref x, lane), Lanes.At(ref y, lane), Lanes.At(ref z, lane));
            if ((lanes >> lane & 1) != 0)
                Lanes.At(ref share, lane) = Shadow.Of(body, State.Position - place, sun - place).VisibleShare;
        }
        return share;
    }
}
