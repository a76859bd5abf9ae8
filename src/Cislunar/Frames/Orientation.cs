using Cislunar.Numerics;

namespace Cislunar.Frames;

/// <summary>A frame's axes at one instant.</summary>
/// <param name="Axes">The rotation from ICRF.</param>
/// <param name="Spin">The angular velocity of the axes, in rad/s and ICRF components.</param>
internal readonly record struct Orientation(Matrix3d Axes, Vector3d Spin = default)
{
    /// <summary>The velocity is the one seen in the frame.</summary>
    public Vector6 FromIcrf(Vector6 state) => new(Axes * state.Position, Axes * (state.Velocity - Spin.Cross(state.Position)));

    public Vector6 ToIcrf(Vector6 state)
    {
        var position = Axes.Transposed * state.Position;
        return new(position, Axes.Transposed * state.Velocity + Spin.Cross(position));
    }
}
