using System.Runtime.CompilerServices;
using Cislunar.Forces;
using Cislunar.Integration;
using Cislunar.Numerics;
using Cislunar.Orbits;

namespace Cislunar.Propagation;

/// <summary>The six M-GEqOE equations, with the other primary as the potential U and every other force as P.</summary>
/// <remarks>
/// From the longitude to the rates is one long chain of roots and quotients. Cut into short loops over a tile, it lets the
/// processor work on several vectors at once.
/// </remarks>
internal sealed class ElementEquations<T>(ForceField<T> field, LaneForces<T> own, double offset, TileScratch<T> scratch)
    : IRevisableEquations<T>
    where T : unmanaged, ILanes<T>
{
    private double now;

    public void MoveTo(double time) => field.MoveTo(now = time);

    public void SelectTile(int first) => own.Tile = first;

    [MethodImpl(HotLoop)]
    public void Rates(ReadOnlySpan<WideState<T>> states, Span<WideState<T>> rates)
    {
        FindSines(states);
        Locate(states);
        var perturbations = scratch.Accelerations.Span[..states.Length];
        foreach (ref var perturbation in perturbations)
            perturbation = default;
        field.AddPerturbations(perturbations, scratch.Positions.Span[..states.Length], own.SunlightErrors);
        own.AddNoise(now, perturbations);
        if (own.IsThrusting)
            AddThrust(states, perturbations);
        Finish(states, rates);
    }

    /// <remarks>The longitude turns too little for a second order to show, and P changes too little to unsettle the integrator.</remarks>
    [MethodImpl(HotLoop)]
    public void Revise(ReadOnlySpan<WideState<T>> last, ReadOnlySpan<WideState<T>> states, Span<WideState<T>> rates)
    {
        var terms = scratch.Terms.Span[..states.Length];
        for (int i = 0; i < terms.Length; i++)
        {
            T turn = MGeqoe.Longitude(states[i]) - MGeqoe.Longitude(last[i]), sin = terms[i].Sin, cos = terms[i].Cos;
            (terms[i].Sin, terms[i].Cos) = (T.MultiplyAdd(turn, cos, sin), cos - turn * sin);
        }
        Locate(states);
        Finish(states, rates);
    }

    [MethodImpl(HotLoop)]
    public void LastCartesian(Span<WideState<T>> cartesian)
    {
        var positions = scratch.Positions.Span[..cartesian.Length];
        var terms = scratch.Terms.Span[..cartesian.Length];
        for (int i = 0; i < cartesian.Length; i++)
        {
            ref readonly var term = ref terms[i];
            var position = positions[i];
            cartesian[i] = new(position, term.InverseR * (term.RDot * position).Plus(term.H, term.Axes.Transverse()));
        }
    }

    [MethodImpl(HotLoop)]
    public void ToCartesian(Span<WideState<T>> states)
    {
        FindSines(states);
        Locate(states);
        var positions = scratch.Positions.Span[..states.Length];
        var terms = scratch.Terms.Span[..states.Length];
        ref readonly var primaries = ref field.Primaries;
        for (int i = 0; i < states.Length; i++)
            terms[i].Potential = primaries.Potential(positions[i]) + offset;
        for (int i = 0; i < states.Length; i++)
        {
            var velocity = MGeqoe.Velocity(states[i], terms[i].Axes, terms[i].R, terms[i].Potential, primaries.CentralGM);
            states[i] = new(positions[i], velocity);
        }
    }

    [MethodImpl(HotLoop)]
    public void WrapAngles(Span<WideState<T>> states)
    {
        foreach (ref var state in states)
            Unsafe.AsRef(in state.Velocity.Z) = Lanes.WrapAngle(MGeqoe.Longitude(state));
    }

    [MethodImpl(HotLoop)]
    private void FindSines(ReadOnlySpan<WideState<T>> states)
    {
        var terms = scratch.Terms.Span[..states.Length];
        for (int i = 0; i < states.Length; i++)
            Lanes.SinCos(MGeqoe.Longitude(states[i]), out terms[i].Sin, out terms[i].Cos);
    }

    [MethodImpl(HotLoop)]
    private void Locate(ReadOnlySpan<WideState<T>> states)
    {
        var positions = scratch.Positions.Span[..states.Length];
        var terms = scratch.Terms.Span[..states.Length];
        for (int i = 0; i < states.Length; i++)
        {
            ref var term = ref terms[i];
            var r = MGeqoe.Locate(states[i], term.Sin, term.Cos, out var axes);
            (term.R, term.Axes) = (r, axes);
            positions[i] = r * axes.Radial();
        }
    }

    [MethodImpl(HotLoop)]
    private void AddThrust(ReadOnlySpan<WideState<T>> states, Span<WideVector3<T>> perturbations)
    {
        ref readonly var primaries = ref field.Primaries;
        for (int i = 0; i < states.Length; i++)
        {
            ref readonly var term = ref scratch.Terms.Span[i];
            var position = scratch.Positions.Span[i];
            var velocity = MGeqoe.Velocity(states[i], term.Axes, term.R, primaries.Potential(position) + offset, primaries.CentralGM);
            perturbations[i] += own.Thrust(now, i, new(position, velocity), primaries);
        }
    }

    /// <summary>From the positions and P to the rates.</summary>
    [MethodImpl(AggressiveInlining)]
    private void Finish(ReadOnlySpan<WideState<T>> states, Span<WideState<T>> rates)
    {
        var terms = scratch.Terms.Span[..states.Length];
        ResolveForces(scratch.Positions.Span[..states.Length], scratch.Accelerations.Span, terms);
        FindMomenta(states, terms);
        Assemble(states, terms, rates);
    }

    [MethodImpl(HotLoop)]
    private void ResolveForces(ReadOnlySpan<WideVector3<T>> positions, ReadOnlySpan<WideVector3<T>> perturbations, Span<Terms> terms)
    {
        ref readonly var primaries = ref field.Primaries;
        for (int i = 0; i < positions.Length; i++)
            terms[i].InverseD = primaries.InverseDistance(positions[i]);
        for (int i = 0; i < positions.Length; i++)
        {
            ref var term = ref terms[i];
            WideVector3<T> position = positions[i], perturbation = perturbations[i];
            var force = primaries.Tide(position, term.InverseD, out term.PotentialRate) + perturbation;
            term.Potential = primaries.Potential(position, term.InverseD) + offset;
            term.Virial = term.Potential + term.Potential - force.Dot(position);
            term.NormalForce = force.Dot(term.Axes.Normal());
            term.RadialWork = perturbation.Dot(position);
            term.TransverseP = perturbation.Dot(term.Axes.Transverse());
        }
    }

    [MethodImpl(HotLoop)]
    private void FindMomenta(ReadOnlySpan<WideState<T>> states, Span<Terms> terms)
    {
        T mu = field.Primaries.CentralGM;
        for (int i = 0; i < states.Length; i++)
        {
            ref var term = ref terms[i];
            T r = term.R, hTildeSquared = mu * states[i].Position.X;
            T hTilde = term.HTilde = T.Sqrt(hTildeSquared), h = term.H = T.Sqrt(T.MultiplyAdd(-2 * r, r * term.Potential, hTildeSquared));

            // One division serves for 1/h̃, 1/r and 1/h.
            var inverseOfAll = 1 / (hTilde * r * h);
            term.InverseHTilde = inverseOfAll * (r * h);
            term.InverseR = inverseOfAll * (hTilde * h);

            // The plane rolls about the radius at the rate r F_h / h.
            term.Roll = inverseOfAll * (hTilde * r) * (r * term.NormalForce);
        }
    }

    [MethodImpl(HotLoop)]
    private void Assemble(ReadOnlySpan<WideState<T>> states, Span<Terms> terms, Span<WideState<T>> rates)
    {
        T mu = field.Primaries.CentralGM, twoOverMu = 2 / field.Primaries.CentralGM;
        for (int i = 0; i < states.Length; i++)
        {
            ref var term = ref terms[i];
            var (p, p1, p2, q1, q2, _) = states[i];
            T r = term.R, sin = term.Sin, cos = term.Cos, inverseHTildeSquared = term.InverseHTilde * term.InverseHTilde;
            var rDot = term.RDot = mu * term.InverseHTilde * (p2 * sin - p1 * cos);
            var energyRate = T.MultiplyAdd(
                T.MultiplyAdd(rDot, term.RadialWork, term.H * term.TransverseP), term.InverseR, term.PotentialRate);

            // -w_h is Roll × TiltSin.
            var inverseRSquared = term.InverseR * term.InverseR;
            var longitudeRate = T.MultiplyAdd(term.H, inverseRSquared, term.Roll * term.Axes.TiltSin);
            var turn = longitudeRate - term.HTilde * inverseRSquared;

            // The paper's two eccentricity equations, with their common factors gathered.
            T byVirial = term.Virial * term.InverseHTilde, byEnergy = r * energyRate * inverseHTildeSquared;
            var across = r * byVirial * (mu * inverseHTildeSquared) * (1 - T.MultiplyAdd(p1, p1, p2 * p2));
            T along = (r + p) * byEnergy, twist = turn + byVirial + byVirial, stretch = r * byEnergy;
            var tilt = term.Roll * T.MultiplyAdd(T.MultiplyAdd(q1, q1, q2 * q2), 0.5, 0.5);
            rates[i] = new(
                twoOverMu * r * T.MultiplyAdd(r, energyRate, rDot * term.Virial),
                T.MultiplyAdd(p1, stretch, sin * along) + T.MultiplyAdd(p2, twist, cos * across),
                T.MultiplyAdd(p2, stretch, cos * along) - T.MultiplyAdd(p1, twist, sin * across),
                tilt * sin,
                tilt * cos,
                longitudeRate);
        }
    }

    /// <summary>What one loop leaves for the next, for one vector.</summary>
    internal struct Terms
    {
        public T Sin, Cos, R, InverseR;
        public OrbitAxes<T> Axes;

        /// <summary>1/d, U and ∂U/∂t.</summary>
        public T InverseD, Potential, PotentialRate;

        /// <summary>2U - r F_r, F_h, r P_r and P_f.</summary>
        public T Virial, NormalForce, RadialWork, TransverseP;

        public T RDot, H, HTilde, InverseHTilde, Roll;
    }
}
