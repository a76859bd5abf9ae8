namespace Cislunar.Uncertainty;

/// <summary>Splits the pieces of each output, in rounds, until it is accurate or full, or until splitting no longer helps.</summary>
internal static class Refinement
{
    /// <summary>An output is given up after this many rounds in a row that fail to better it.</summary>
    private const int MostVainRounds = 2;

    private const int MostRounds = 24;

    /// <summary>
    /// A round propagates about as many pieces as one output may have, and all rounds so many times that. Without this, outputs that
    /// are out of reach would each take the time of a full mixture.
    /// </summary>
    private const int AllowedRounds = 3, LeastAllowance = 700;

    /// <param name="pieces">The initial distribution.</param>
    /// <param name="drafts">In the order of the timeline. Those from the first that ends in an impact are left unfinished.</param>
    /// <param name="flight">Propagates the pieces.</param>
    /// <param name="mostComponents">At any one output.</param>
    /// <param name="control">Threads, progress and cancellation.</param>
    public static void Run(Piece[] pieces, MixtureDraft[] drafts, PieceFlight flight, int mostComponents, RunControl control)
    {
        Add(flight, [.. pieces.Select(piece => (piece, drafts))]);
        var best = drafts.ToDictionary(draft => draft, draft => (draft.Fits, draft.Divergence, Vain: 0));
        long roundAllowance = Math.Max(mostComponents, LeastAllowance), allowance = AllowedRounds * roundAllowance;
        for (int round = 1; round <= MostRounds; round++)
        {
            MixtureDraft[] open =
            [
                .. from draft in drafts.TakeWhile(draft => draft.Impact is null)
                   where draft.Divergence > MixtureAccuracy.Enough(draft.Fits.Count) && best[draft].Vain < MostVainRounds
                   select draft,
            ];
            control.Progress?.Invoke(1 - (double)open.Length / Math.Max(1, drafts.Length));
            var plans = new SplitPlan[open.Length];
            control.Unwatched.For(open.Length, index => plans[index] = new(open[index], mostComponents));
            if (plans.All(plan => plan.Requests.Length == 0))
                break;
            if (allowance <= 0)
            {
                Array.ForEach(open, draft => draft.IsFull = true);
                break;
            }

            // The earliest outputs go first, so that the accuracy holds for as long as it can.
            var splits = Earliest(SharedSplit.Merge(plans, mostComponents), Math.Min(allowance, roundAllowance));
            allowance -= splits.Sum(split => split.Count);
            Split(splits, flight);
            foreach (var draft in splits.SelectMany(split => split.Outputs).Distinct())
            {
                var before = best[draft];
                best[draft] = draft.Divergence < before.Divergence
                    ? (draft.Fits, draft.Divergence, 0)
                    : before with { Vain = before.Vain + 1 };
            }
        }
        foreach (var draft in drafts.TakeWhile(draft => draft.Impact is null))
            draft.Fits = best[draft].Fits;
    }

    private static SharedSplit[] Earliest(List<SharedSplit> splits, long allowance) =>
    [
        .. splits.OrderBy(split => Math.Abs(split.Outputs[0].Time)).TakeWhile(split => (allowance -= split.Count) + split.Count > 0),
    ];

    private static void Split(SharedSplit[] splits, PieceFlight flight)
    {
        foreach (var parents in from split in splits from draft in split.Outputs group split.Parent by draft)
            parents.Key.Fits = [.. parents.Key.Fits.ExceptBy(parents, fit => fit.Piece)];

        // A block goes as far as its last output, so pieces that end together go together.
        var jobs =
            from split in splits
            let outputs = split.Outputs
            orderby Math.Abs(outputs[^1].Time) descending
            from child in split.Children()
            select (child, outputs);
        Add(flight, [.. jobs]);
    }

    private static void Add(PieceFlight flight, (Piece Piece, MixtureDraft[] Outputs)[] jobs)
    {
        foreach (var (job, fits) in jobs.Zip(flight.Fly(jobs)))
        {
            foreach (var (draft, fit) in job.Outputs.Zip(fits))
                draft.Fits.Add(fit);
        }
    }
}
