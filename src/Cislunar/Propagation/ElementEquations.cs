using System.Runtime.CompilerServices;
using Cislunar.Coordinates;
using Cislunar.Forces;
using Cislunar.Numerics;

namespace Cislunar.Propagation;

/// <summary>The six M-GEqOE equations, with the other primary as the potential U and every other force as P.</summary>
internal sealed class ElementEquations<T>(ForceField<T> field, double offset, TileScratch<T> scratch) : IEquations<T>
    where T : unmanaged, ILanes<T>
{
    public void MoveTo(double time) => field.MoveTo(time);

    [MethodImpl(AggressiveOptimization)]
    public void Rates(ReadOnlySpan<WideState<T>> states, Span<WideState<T>> rates)
    {
        Span<WideVector3<T>> positions = scratch.Positions.Span[..states.Length], perturbations = scratch.Perturbations.Span;
        var axes = scratch.Axes.Span;
        var distances = scratch.Distances.Span;
        for (int i = 0; i < states.Length; i++)
        {
            distances[i] = MGeqoe.Locate(states[i], out axes[i]);
            positions[i] = distances[i] * axes[i].Radial();
        }
        field.Perturbations(positions, perturbations);
        for (int i = 0; i < states.Length; i++)
            Rate(states[i], distances[i], axes[i], positions[i], perturbations[i], out rates[i]);
    }

    [MethodImpl(AggressiveOptimization)]
    public void ToCartesian(Span<WideState<T>> states)
    {
        foreach (ref var state in states)
            state = MGeqoe.ToCartesian(state, field.Primaries, offset);
    }

    [MethodImpl(AggressiveOptimization)]
    public void WrapAngles(Span<WideState<T>> states)
    {
        foreach (ref var state in states)
        {
            var (p, p1, p2, q1, q2, longitude) = state;
            state = new(p, p1, p2, q1, q2, Lanes.WrapAngle(longitude));
        }
    }

    [MethodImpl(AggressiveOptimization)]
    private void Rate(in WideState<T> elements, in T r, in OrbitAxes<T> axes, in WideVector3<T> position, in WideVector3<T> perturbation, out WideState<T> rate)
    {
        var (p, p1, p2, q1, q2, _) = elements;
        T mu = field.Primaries.CentralGM, sin = axes.SinL, cos = axes.CosL, rSquared = r * r;
        var potential = field.Primaries.Potential(position, out var tide, out var potentialRate) + offset;
        var force = tide + perturbation;

        T hTilde = T.Sqrt(mu * p), h = T.Sqrt(mu * p - 2 * rSquared * potential);
        T inverseHTilde = 1 / hTilde, inverseP = mu * inverseHTilde * inverseHTilde, inverseR = 1 / r;
        T rDot = mu * inverseHTilde * (p2 * sin - p1 * cos), inverseA = (1 - p1 * p1 - p2 * p2) * inverseP;

        // The plane rolls about the radius, and that turns the equinoctial axes about the normal.
        T roll = force.Dot(axes.Normal()) * r / h, wH = -roll * axes.TiltSin;
        var energyRate = potentialRate + rDot * perturbation.Dot(axes.Radial()) + h * inverseR * perturbation.Dot(axes.Transverse());
        var virial = 2 * potential - force.Dot(position);

        var turn = (h - hTilde) * inverseR * inverseR - wH;
        T byVirial = virial * inverseHTilde, byEnergy = energyRate * inverseHTilde * inverseHTilde;
        T x = r * cos, y = r * sin, tilt = 0.5 * roll * (1 + q1 * q1 + q2 * q2);
        rate = new(
            2 / field.Primaries.CentralGM * (rSquared * energyRate + r * rDot * virial),
            p2 * turn + (x * inverseA + 2 * p2) * byVirial + (y * (r + p) + rSquared * p1) * byEnergy,
            (x * (r + p) + rSquared * p2) * byEnergy - p1 * turn - (y * inverseA + 2 * p1) * byVirial,
            tilt * sin,
            tilt * cos,
            h * inverseR * inverseR - wH);
    }
}
