using Cislunar.Numerics;
using Cislunar.Propagation;

namespace Cislunar.Uncertainty;

/// <summary>
/// White noise for sigma points. It is gathered linearly over a stretch of time, and then handed to six pairs of points that have kept to
/// the centre until then. Each stretch is half as long as all before it, so a year takes 23, and the newest noise is a small part.
/// </summary>
internal sealed class NoiseBatches
{
    private const double FirstEnd = 3600, Growth = 1.5;

    private readonly List<(double Time, Vector6[] Root)> batches = [];
    private readonly LinearPredictor recent;
    private int passed;

    public NoiseBatches(PropagationPlan plan, Timeline timeline, CancellationToken cancellation)
    {
        var ahead = LinearPredictor.OfNoise(plan, timeline, cancellation);
        for (double time = Math.CopySign(FirstEnd, timeline.End); time / timeline.End < 1 && ahead.Reach(time); time *= Growth)
        {
            batches.Add((time, ahead.NoiseRoot()));
            ahead.ForgetNoise();
        }
        recent = LinearPredictor.OfNoise(plan, timeline, cancellation);
    }

    /// <summary>The pairs of points that it needs.</summary>
    public int Axes => 6 * batches.Count;

    /// <summary>The actions that spread the last of so many pairs about a centre, by so many sigmas.</summary>
    public IEnumerable<Arc> Kicks(int axes, double sigmas) => batches.Select((batch, index) =>
        new Arc(batch.Time, new Kick([.. batch.Root.Select(column => sigmas * column)], 1 + axes - Axes + 6 * index, axes)));

    /// <summary>The Cartesian root of the noise that the points have not been given by a time. Times must not go back.</summary>
    public Vector6[] Pending(double time)
    {
        // Going back, an output comes before an action at its instant.
        for (; passed < batches.Count && batches[passed].Time is var end && (end < 0 ? time < end : time >= end); passed++)
        {
            recent.Reach(end);
            recent.ForgetNoise();
        }
        return recent.Reach(time) ? recent.NoiseRoot() : [];
    }

    private sealed class Kick(Vector6[] arms, int firstLane, int axes) : IAction
    {
        public void Apply<T>(BlockPropagator<T> propagator, double time, Span<WideState<T>> states)
            where T : unmanaged, ILanes<T>
        {
            for (int lane = firstLane; lane < firstLane + arms.Length; lane++)
            {
                states.SetSample(lane, states.Sample(lane) + arms[lane - firstLane]);
                states.SetSample(lane + axes, states.Sample(lane + axes) - arms[lane - firstLane]);
            }
        }
    }
}
