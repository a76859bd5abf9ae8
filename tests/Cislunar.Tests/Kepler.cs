using Cislunar.Integration;
using Cislunar.Numerics;

namespace Cislunar.Tests;

/// <summary>One body about a unit point mass, as six equations of the first order.</summary>
internal class Kepler : IRevisableEquations<Scalar>
{
    private WideState<Scalar> latest;

    public int Evaluations { get; protected set; }

    /// <summary>The exact state on an ellipse of unit semi-major axis, a time after periapsis.</summary>
    public static Vector6 At(double eccentricity, double time)
    {
        double anomaly = time, minor = Math.Sqrt(1 - eccentricity * eccentricity);
        for (int i = 0; i < 500; i++)
            anomaly = time + eccentricity * Math.Sin(anomaly);
        var (sin, cos) = Math.SinCos(anomaly);
        double rate = 1 / (1 - eccentricity * cos);
        return new(cos - eccentricity, minor * sin, 0, -rate * sin, rate * minor * cos, 0);
    }

    public void MoveTo(double time)
    {
    }

    public void Rates(ReadOnlySpan<WideState<Scalar>> states, Span<WideState<Scalar>> rates)
    {
        (latest, Evaluations) = (states[0], Evaluations + 1);
        rates[0] = new(latest.Velocity, latest.Position.OverLengthCubed(-1) * latest.Position);
    }

    public void Revise(ReadOnlySpan<WideState<Scalar>> last, ReadOnlySpan<WideState<Scalar>> states, Span<WideState<Scalar>> rates) =>
        Rates(states, rates);

    public void LastCartesian(Span<WideState<Scalar>> cartesian) => cartesian[0] = latest;

    public void ToCartesian(Span<WideState<Scalar>> states)
    {
    }

    public void WrapAngles(Span<WideState<Scalar>> states)
    {
    }
}

/// <summary>The same as three equations of the second order.</summary>
internal sealed class PositionalKepler : Kepler, IPositionalEquations<Scalar>
{
    public void Accelerations(ReadOnlySpan<WideVector3<Scalar>> positions, Span<WideVector3<Scalar>> accelerations)
    {
        Evaluations++;
        accelerations[0] = positions[0].OverLengthCubed(-1) * positions[0];
    }
}
