using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using Cislunar.Numerics;

namespace Cislunar.Propagation;

/// <summary>
/// Counts each lane's apsides of one kind, and stops the block wherever a lane starts or ends a burn that waits for one.
/// </summary>
/// <remarks>
/// A burn can send a lane through the apsis that it has just passed, and a cloud can start on both sides of one. Neither may put a lane
/// a revolution out of step with the nominal state, so a crossing that follows another within a small part of a turn is not counted.
/// </remarks>
internal sealed class ApsisDetector<T>(BlockPropagator<T> propagator, Apsis apsis) : EventDetector<T>
    where T : unmanaged, ILanes<T>
{
    /// <summary>In times to pass a body. Two apsides of a kind are at least 2.2 of these apart on any conic.</summary>
    private const double LongestStep = 0.3, Quiet = 0.5;

    /// <summary>An apsis within so many seconds of the start is not after it, as in a search for events.</summary>
    private const double HeadStart = 1e-3;

    /// <summary>How closely an apsis is located, in seconds.</summary>
    private const double Resolution = 1e-6;

    private readonly Burn[] burns = [.. propagator.Timeline.Burns.Where(burn => burn.Start is null && burn.Apsis == apsis)];
    private readonly List<int> due = [];
    private double[] atStart = [], atEnd = [], within = [];
    private double passingTime;

    private Block Block => propagator.Block;

    private (int Count, double QuietUntil)[] Passed => Block.Apsides.Passed(apsis);

    [MethodImpl(HotLoop)]
    public override IAction? BeforeStep()
    {
        if (IsDone())
            return null;
        var states = propagator.CartesianAtStepStart();
        passingTime = propagator.Field.Primaries.PassingTime<T>(states);
        propagator.Integrator.Shorten(LongestStep * passingTime);
        Evaluate(propagator.From, states, ref atStart);
        return propagator.From == 0 ? Begin() : null;
    }

    [MethodImpl(HotLoop)]
    public override Arc? AfterStep()
    {
        double cutoff = NextCutoff(), to = Math.Min(propagator.To, cutoff);
        if (IsDone())
            return to == cutoff ? new(to, new Ignition(this, [], 0)) : null;

        Evaluate(to, propagator.CartesianAt(to), ref atEnd);
        var passed = Passed;
        due.Clear();
        for (int lane = 0; lane < Block.Count; lane++)
        {
            if (Crosses(lane, to, passed) && BurnAt(passed[lane].Count + 1) is not null)
                due.Add(lane);
        }
        if (due.Count > 0)
            to = FirstCrossing(to);

        // Counting starts a quiet time that outlasts the step, so a step that is seen twice counts once.
        for (int lane = 0; lane < Block.Count; lane++)
        {
            if (Crosses(lane, to, passed) && BurnAt(passed[lane].Count + 1) is null)
                passed[lane] = (passed[lane].Count + 1, to + Quiet * passingTime);
        }
        return due.Count > 0 || to == cutoff
            ? new(to, new Ignition(this, [.. due.Where(lane => atEnd[lane] >= 0)], to + Quiet * passingTime))
            : null;
    }

    /// <summary>Settles which side of the start each lane's nearest apsis counts on: the side that the nominal's is on.</summary>
    private Ignition? Begin()
    {
        var (passed, first) = (Passed, propagator.Timeline.Nominal?.FirstApsides.GetValueOrDefault(apsis, double.PositiveInfinity));
        if (passed[0].QuietUntil != 0)
            return null;
        var primaries = propagator.Field.Primaries;
        double quiet = Quiet * primaries.PassingTime([propagator.Plan.Start.Vector]);
        bool isAhead = first < quiet && apsis.Signal<Scalar>(propagator.Plan.Start.Vector, primaries).Value < 0;
        Array.Fill(passed, (0, first is null || isAhead ? HeadStart : quiet / 2));
        return isAhead ? new(this, [.. Enumerable.Range(0, Block.Count).Where(lane => atStart[lane] >= 0)], quiet) : null;
    }

    private bool IsDone()
    {
        var passed = Passed;
        int last = burns.Max(burn => burn.Occurrence);
        for (int lane = 0; lane < Block.Count; lane++)
        {
            if (passed[lane].Count < last && Block.IsOwnAt(lane, propagator.From))
                return false;
        }
        return true;
    }

    private bool Crosses(int lane, double to, (int Count, double QuietUntil)[] passed) =>
        atStart[lane] < 0 && atEnd[lane] >= 0 && Block.IsOwnAt(lane, propagator.From)
        && double.Lerp(propagator.From, to, atStart[lane] / (atStart[lane] - atEnd[lane])) > passed[lane].QuietUntil;

    private Burn? BurnAt(int occurrence) => Array.Find(burns, burn => burn.Occurrence == occurrence);

    private double NextCutoff()
    {
        double next = double.PositiveInfinity;
        foreach (var burn in burns.Where(burn => burn.Length > 0))
        {
            foreach (double ignition in Block.Apsides.Ignitions(burn))
                next = ignition + burn.Length > propagator.From ? Math.Min(next, ignition + burn.Length) : next;
        }
        return next;
    }

    /// <summary>The time just after the first of the due lanes crosses, by the Illinois method. It leaves the values there.</summary>
    [MethodImpl(HotLoop)]
    private double FirstCrossing(double to)
    {
        double from = propagator.From, below = Highest(atStart), above = Highest(atEnd);
        for (int side = 0; to - from > Resolution;)
        {
            double time = Math.Clamp(double.Lerp(from, to, below / (below - above)), from + Resolution / 2, to - Resolution / 2);
            Evaluate(time, propagator.CartesianAt(time), ref within);
            if (Highest(within) is >= 0 and var value)
                (to, above, below, side, atEnd, within) = (time, value, side > 0 ? below / 2 : below, 1, within, atEnd);
            else
                (from, below, above, side) = (time, Highest(within), side < 0 ? above / 2 : above, -1);
        }
        return to;
    }

    private double Highest(double[] values)
    {
        double highest = double.NegativeInfinity;
        foreach (int lane in due)
            highest = Math.Max(highest, values[lane]);
        return highest;
    }

    [MethodImpl(HotLoop)]
    private void Evaluate(double time, ReadOnlySpan<WideState<T>> states, ref double[] values)
    {
        if (values.Length < states.Length * T.Count)
            values = new double[states.Length * T.Count];
        propagator.Field.MoveTo(time);
        var vectors = MemoryMarshal.Cast<double, T>(values.AsSpan());
        for (int i = 0; i < states.Length; i++)
            vectors[i] = apsis.Signal(states[i], propagator.Field.Primaries);
    }

    /// <summary>Counts an apsis of some lanes, and starts whichever burn waits for it.</summary>
    private sealed class Ignition(ApsisDetector<T> detector, int[] lanes, double quietUntil) : IAction
    {
        public void Apply<TLanes>(BlockPropagator<TLanes> propagator, double time, Span<WideState<TLanes>> states)
            where TLanes : unmanaged, ILanes<TLanes>
        {
            propagator.Field.MoveTo(time);
            var passed = detector.Passed;
            foreach (int lane in lanes)
            {
                passed[lane] = (passed[lane].Count + 1, quietUntil);
                if (detector.BurnAt(passed[lane].Count) is not { } burn)
                    continue;
                propagator.Block.Apsides.Ignitions(burn)[lane] = time;
                var (state, errors) = (states.Sample(lane), propagator.Forces.ErrorsOf(burn, propagator.Block, time));
                var change = burn.DeltaV(state, errors.Lanes[lane], propagator.Field.Primaries);
                states.SetSample(lane, state + new Vector6(default, burn.Length == 0 ? change : default));
            }
        }
    }
}
