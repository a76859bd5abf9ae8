using Cislunar.Frames;
using Cislunar.Numerics;
using Cislunar.Statistics;

namespace Cislunar.Uncertainty;

/// <summary>Samples that the user gave, in place of draws. They have no seed.</summary>
internal sealed class GivenSamples : InitialDistribution
{
    private readonly Vector6[] states;

    /// <param name="like">The rows are about its centre and in its frame.</param>
    /// <param name="rows">X to VZ of each sample.</param>
    /// <param name="control">Threads and cancellation.</param>
    public GivenSamples(OrbitState like, double[,] rows, RunControl control)
        : base(like.InIcrf())
    {
        if (rows.GetLength(1) != 6)
        {
            throw new CislunarException(
                InvalidSample, Invariant($"The initial sample has {rows.GetLength(1)} columns. Give X, Y, Z, VX, VY, VZ."));
        }

        var axes = ReferenceFrame.Named(like.Frame).At(like.Epoch);
        states = new Vector6[rows.GetLength(0)];
        for (int row = 0; row < states.Length; row++)
        {
            control.Cancellation.ThrowIfCancellationRequested();
            states[row] = axes.ToIcrf(new(rows[row, 0], rows[row, 1], rows[row, 2], rows[row, 3], rows[row, 4], rows[row, 5]));
            if (!states[row].IsFinite)
                throw new CislunarException(NonFiniteSample, Invariant($"Row {row + 1} of the initial sample is not finite. Remove it."));
        }
        IsFlat = states.Length > 6 && AreSingular(control.Unwatched);
    }

    public override bool IsFlat { get; }

    public override Vector6 Sample(int seed, int index) => states[index];

    public override void AddTo(Fingerprint fingerprint, CancellationToken cancellation)
    {
        fingerprint.Add("Samples");
        foreach (var state in states)
        {
            cancellation.ThrowIfCancellationRequested();
            fingerprint.Add(state);
        }
    }

    private bool AreSingular(RunControl control)
    {
        try
        {
            Whitening.Apply(SampleMatrix.Of(states), control);
            return false;
        }
        catch (CislunarException singular) when (singular.Is(SingularSample))
        {
            return true;
        }
    }
}
