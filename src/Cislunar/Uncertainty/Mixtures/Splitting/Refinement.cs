using System.Buffers;

namespace Cislunar.Uncertainty;

/// <summary>Splits the pieces of each output, in rounds, until it is accurate or full, or until splitting no longer helps.</summary>
internal static class Refinement
{
    /// <summary>An output is given up after this many rounds in a row that fail to better it.</summary>
    private const int MostVainRounds = 2;

    private const int MostRounds = 24;

    /// <param name="pieces">The initial distribution.</param>
    /// <param name="drafts">In the order of the timeline. Those from the first that ends in an impact are left unfinished.</param>
    /// <param name="flight">Propagates the pieces.</param>
    /// <param name="mostComponents">At any one output.</param>
    /// <param name="control">Threads, progress and cancellation.</param>
    public static void Run(Piece[] pieces, MixtureDraft[] drafts, PieceFlight flight, int mostComponents, RunControl control)
    {
        Add(flight, [.. pieces.Select(piece => (piece, drafts))]);
        var best = drafts.ToDictionary(draft => draft, draft => (draft.Fits, draft.Divergence, Round: 0));
        for (int round = 1; round <= MostRounds; round++)
        {
            MixtureDraft[] open =
            [
                .. from draft in drafts.TakeWhile(draft => draft.Impact is null)
                   where draft.Divergence > MixtureAccuracy.Enough(draft.Fits.Count) && round - best[draft].Round <= MostVainRounds
                   select draft,
            ];
            control.Progress?.Invoke(1 - (double)open.Length / Math.Max(1, drafts.Length));
            var plans = new SplitPlan[open.Length];
            control.Unwatched.For(open.Length, index => plans[index] = new(open[index], mostComponents));
            if (plans.All(plan => plan.Requests.Length == 0))
                break;

            Split(plans, flight, mostComponents);
            foreach (var draft in open.Where(draft => draft.Divergence < best[draft].Divergence))
                best[draft] = (draft.Fits, draft.Divergence, round);
        }
        foreach (var draft in drafts.TakeWhile(draft => draft.Impact is null))
            draft.Fits = best[draft].Fits;
    }

    private static void Split(SplitPlan[] plans, PieceFlight flight, int mostComponents)
    {
        foreach (var plan in plans)
            plan.Draft.Fits = [.. plan.Draft.Fits.ExceptBy(plan.Requests.Select(request => request.Fit.Piece), fit => fit.Piece)];

        // A block goes as far as its last output, so pieces that end together go together.
        var jobs =
            from split in SharedSplit.Merge(plans, mostComponents)
            let outputs = split.Served.Select(request => request.Plan.Draft).OrderBy(draft => Math.Abs(draft.Time)).ToArray()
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
