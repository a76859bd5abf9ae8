using System.Buffers;
using System.Runtime.CompilerServices;
using Cislunar.Numerics;
using Cislunar.Orbits;
using Cislunar.Propagation;

namespace Cislunar.Uncertainty;

/// <summary>
/// A centre and pairs of states on either side of it, flown as one block. They share their steps, so their differences are
/// free of step-size noise. Times are seconds from the start.
/// </summary>
internal abstract class Formation
{
    public abstract Block Block { get; }

    /// <summary>The end of the current step.</summary>
    public abstract double To { get; }

    /// <summary>The earliest impact of any member that is known so far.</summary>
    public Impact? Impact => Block.Impacts?.OfType<Impact>().MinBy(impact => Math.Abs(impact.Time));

    /// <summary>The centre, then the centre plus each arm, then the centre minus each arm.</summary>
    public static Vector6[] Around(Vector6 center, IReadOnlyList<Vector6> arms) =>
        [center, .. arms.Select(arm => center + arm), .. arms.Select(arm => center - arm)];

    public static Formation Launch(PropagationPlan plan, OutputTimes leg, Vector6[] members, CancellationToken cancellation) =>
        Lanes.Run(Lanes.WidestBits, new Launcher(plan, leg, members, cancellation));

    /// <inheritdoc cref="BlockPropagator{T}.Step"/>
    public abstract bool Step(double nextOutput);

    /// <summary>The members' positions and velocities at a time within the current step.</summary>
    public abstract void At(double time, Span<Vector6> members);

    /// <summary>Goes on from the end of the current step with as many other members.</summary>
    public abstract void Regroup(Vector6[] members);

    private sealed class Launcher(PropagationPlan plan, OutputTimes leg, Vector6[] members, CancellationToken cancellation) : ILaneJob<Formation>
    {
        public Formation Run<T>()
            where T : unmanaged, ILanes<T> => new InLanes<T>(plan, leg, members, cancellation);
    }

    private sealed class InLanes<T> : Formation
        where T : unmanaged, ILanes<T>
    {
        private readonly PropagationPlan plan;
        private readonly BlockPropagator<T> propagator;
        private readonly Vector6[] start;
        private Block block;

        public InLanes(PropagationPlan plan, OutputTimes leg, Vector6[] members, CancellationToken cancellation)
        {
            (this.plan, start, block) = (plan, members, new(members.Length, i => members[i]));
            propagator = new(plan, plan.SecondsTo(leg.End), members.Length, cancellation);
            propagator.Board(block);
        }

        public override Block Block => block;

        public override double To => propagator.To;

        public override bool Step(double nextOutput) => propagator.Step(nextOutput);

        [MethodImpl(HotLoop)]
        public override void At(double time, Span<Vector6> members)
        {
            if (time == 0)
            {
                start.CopyTo(members);
                return;
            }
            var states = propagator.CartesianAt(time);
            for (int i = 0; i < members.Length; i++)
                members[i] = states.Sample(i);
        }

        public override void Regroup(Vector6[] members)
        {
            var set = block.Formulation == Formulation.MGeqoe ? CoordinateSet.MGeqoe : CoordinateSet.Cartesian;
            var map = new CoordinateMap(set, plan.PrimariesAt(plan.Start.Epoch.AddSeconds(To)), plan.Offset);
            block = new(members.Length, i => map.FromCartesian(members[i]))
            {
                Clock = new(To, To - propagator.From),
                Formulation = block.Formulation,
                FellBackAt = block.FellBackAt,
                WentLowAt = block.WentLowAt,
            };
            propagator.Board(block);
        }
    }
}
