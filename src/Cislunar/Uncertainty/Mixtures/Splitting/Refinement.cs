namespace Cislunar.Uncertainty;

/// <summary>Splits the components of each output, in rounds, until it is accurate or full, or until splitting no longer helps.</summary>
internal static class Refinement
{
    /// <summary>An output is given up after this many rounds in a row that fail to improve it.</summary>
    private const int MostFailedRounds = 2;

    private const int MostRounds = 24;

    /// <summary>
    /// A round may propagate as many children as one output may have components, and at least LeastBudget. All rounds together may
    /// propagate BudgetRounds times that. Without a budget, each output that cannot be made accurate would cost a full mixture.
    /// </summary>
    private const int BudgetRounds = 3, LeastBudget = 700;

    /// <param name="start">The initial distribution.</param>
    /// <param name="drafts">In the order of the timeline. Those from the first that ends in an impact are left unfinished.</param>
    /// <param name="propagator">Propagates the components.</param>
    /// <param name="mostComponents">At any one output.</param>
    /// <param name="control">Threads, progress and cancellation.</param>
    public static void Run(
        InitialComponent[] start, MixtureDraft[] drafts, ComponentPropagator propagator, int mostComponents, RunControl control)
    {
        Add(propagator, [.. start.Select(initial => new ComponentJob(initial, drafts))]);
        var best = drafts.ToDictionary(draft => draft, draft => (draft.Fits, draft.Divergence, Failures: 0));
        long roundBudget = Math.Max(mostComponents, LeastBudget), budget = BudgetRounds * roundBudget;
        for (int round = 1; round <= MostRounds; round++)
        {
            MixtureDraft[] open =
            [
                .. from draft in drafts.TakeWhile(draft => draft.Impact is null)
                   where draft.Divergence > MixtureAccuracy.Enough(draft.Fits.Count) && best[draft].Failures < MostFailedRounds
                   select draft,
            ];
            control.Progress?.Invoke(1 - (double)open.Length / Math.Max(1, drafts.Length));
            var plans = control.Map(open, draft => new SplitPlan(draft, mostComponents));
            if (plans.All(plan => plan.Requests.Length == 0))
                break;
            if (budget <= 0)
            {
                Array.ForEach(open, draft => draft.IsFull = true);
                break;
            }

            // The earliest outputs go first, so that the accuracy holds for as long as it can.
            var splits = Earliest(SharedSplit.Merge(plans, mostComponents), Math.Min(budget, roundBudget));
            budget -= splits.Sum(split => split.Count);
            Split(splits, propagator);
            foreach (var draft in splits.SelectMany(split => split.Outputs).Distinct())
            {
                var before = best[draft];
                best[draft] = draft.Divergence < before.Divergence
                    ? (draft.Fits, draft.Divergence, 0)
                    : before with { Failures = before.Failures + 1 };
            }
        }
        foreach (var draft in drafts.TakeWhile(draft => draft.Impact is null))
            draft.Fits = best[draft].Fits;
    }

    /// <summary>The splits in order of their first output, up to and including the one that exhausts the budget.</summary>
    private static List<SharedSplit> Earliest(List<SharedSplit> splits, long budget)
    {
        List<SharedSplit> chosen = [];
        foreach (var split in splits.OrderBy(split => Math.Abs(split.Outputs[0].Time)))
        {
            chosen.Add(split);
            if ((budget -= split.Count) <= 0)
                break;
        }
        return chosen;
    }

    private static void Split(List<SharedSplit> splits, ComponentPropagator propagator)
    {
        foreach (var parents in from split in splits from draft in split.Outputs group split.Parent by draft)
            parents.Key.Fits = [.. parents.Key.Fits.ExceptBy(parents, fit => fit.Initial)];

        // A block goes as far as its last output, so components that end together go together.
        var jobs =
            from split in splits
            let outputs = split.Outputs
            orderby Math.Abs(outputs[^1].Time) descending
            from child in split.Children()
            select new ComponentJob(child, outputs);
        Add(propagator, [.. jobs]);
    }

    private static void Add(ComponentPropagator propagator, ComponentJob[] jobs)
    {
        foreach (var (job, fits) in jobs.Zip(propagator.Propagate(jobs)))
        {
            foreach (var (draft, fit) in job.Outputs.Zip(fits))
                draft.Fits.Add(fit);
        }
    }
}
