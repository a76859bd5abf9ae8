using Cislunar.Numerics;

namespace Cislunar.Tests;

/// <summary>Assertions that many tests share.</summary>
internal static class Expect
{
    public static CislunarException Fault(string id, Func<object> work)
    {
        var fault = Assert.Throws<CislunarException>(work);
        Assert.Equal(id, fault.Id);
        return fault;
    }

    /// <summary>The distances between the positions and between the velocities are within the limits.</summary>
    public static void Near(Vector6 expected, Vector6 actual, double position, double velocity)
    {
        Assert.InRange((actual.Position - expected.Position).Length, 0, position);
        Assert.InRange((actual.Velocity - expected.Velocity).Length, 0, velocity);
    }
}
