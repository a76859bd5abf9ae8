using System.Buffers;
using Cislunar.Ephemerides;
using Cislunar.Frames;
using Cislunar.Numerics;
using Cislunar.Propagation;

namespace Cislunar.Tests.Propagation.Events;

/// <summary>Events by brute force: plain geometry at every output of a propagation, with none of the search's code.</summary>
internal static class Scan
{
    public static Vector6 About(Body body, OrbitState state) => state.Convert(body.Name, "Icrf").Vector;

    public static double RangeRate(Body body, OrbitState state) => About(body, state) is var (r, v) ? r.Unit.Dot(v) : 0;

    /// <summary>The angle between the limbs of the body and the Sun, negative when they overlap.</summary>
    public static double LimbGap(Body body, OrbitState state)
    {
        Vector3d fromBody = About(body, state).Position, fromSun = About(Body.Sun, state).Position;
        return Math.Atan2(fromBody.Cross(fromSun).Length, fromBody.Dot(fromSun))
            - Math.Asin(body.Radius / fromBody.Length) - Math.Asin(Body.Sun.Radius / fromSun.Length);
    }

    /// <summary>The trajectory of the options, at even steps through a window about a time. Seconds count from the start.</summary>
    public static OrbitState[] Window(OrbitState start, PropagationOptions options, double middle, double halfWidth, int steps = 400)
    {
        var epochs = Enumerable.Range(0, steps + 1).Select(i => start.Epoch.AddSeconds(middle + halfWidth * (2.0 * i / steps - 1)));
        return [.. Propagator.Propagate(start, options with { At = [.. epochs] })];
    }

    /// <summary>Asserts that there is one event between each two outputs of different sign, and no other.</summary>
    public static void Agrees(
        IReadOnlyList<OrbitEvent> events, OrbitState[] outputs, Func<OrbitState, double> function, string rise, string fall)
    {
        var samples = outputs.OrderBy(state => state.Epoch).Select(state => (state.Epoch, Below: function(state) < 0)).ToArray();
        var changes = samples.Zip(samples.Skip(1)).Where(pair => pair.First.Below != pair.Second.Below).ToArray();
        var inOrder = events.OrderBy(found => found.Epoch).ToArray();
        Assert.Equal(changes.Select(change => change.First.Below ? rise : fall), inOrder.Select(found => found.Event));
        Assert.All(inOrder.Zip(changes), pair => Assert.InRange(pair.First.Epoch, pair.Second.First.Epoch, pair.Second.Second.Epoch));
    }

    /// <summary>The parameter at which a function that changes sign once between two values is zero.</summary>
    public static double Solve(Func<double, double> function, double from, double to) =>
        MathNet.Numerics.RootFinding.Brent.FindRoot(function, from, to, 1e-10, 200);

    /// <summary>The state so many seconds before another, on the same trajectory.</summary>
    public static OrbitState Before(OrbitState state, double seconds) =>
        Propagator.Propagate(state, new() { Duration = TimeSpan.FromSeconds(-seconds), Steps = 1, Formulation = Formulation.Cartesian })
            .Last();
}
