using Cislunar.Numerics;

namespace Cislunar.Frames;

/// <summary>A frame's axes at one instant.</summary>
/// <param name="Axes">The rotation from ICRF.</param>
/// <param name="Spin">The angular velocity of the axes, in rad/s and ICRF components.</param>
internal readonly record struct Orientation(Matrix3d Axes, Vector3d Spin = default)
{
    /// <summary>From 3-1-3 angles and their rates, in radians and rad/s.</summary>
    public static Orientation FromEulerAngles(Vector3d angles, Vector3d rates)
    {
        var axes = Matrix3d.FromEulerAngles(angles);
        var node = Matrix3d.AboutZ(angles.X).X;
        return new(axes, new Vector3d(0, 0, rates.X) + rates.Y * node + rates.Z * axes.Z);
    }

    /// <summary>The velocity is the one seen in the frame.</summary>
    public Vector6 FromIcrf(Vector6 state) => new(Axes * state.Position, Axes * (state.Velocity - Spin.Cross(state.Position)));

    public Vector6 ToIcrf(Vector6 state)
    {
        var position = Axes.Transposed * state.Position;
        return new(position, Axes.Transposed * state.Velocity + Spin.Cross(position));
    }
}
