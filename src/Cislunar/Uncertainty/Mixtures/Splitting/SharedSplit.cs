namespace Cislunar.Uncertainty;

/// <summary>A split of one component that serves several outputs, so that its children are propagated once for all of them.</summary>
/// <param name="widest">The request that decides the direction and the number of children.</param>
internal sealed class SharedSplit(SplitPlan.Request widest)
{
    /// <summary>An output takes at most this many times the children that it asked for.</summary>
    private const int MostSurplus = 5;

    /// <summary>Another output's direction will do if it is forecast to leave no more than this times the divergence.</summary>
    private const double NearlyAsGood = 1.2;

    private readonly List<SplitPlan.Request> served = [widest];

    public InitialComponent Parent => widest.Fit.Initial;

    /// <summary>The number of children.</summary>
    public int Count => widest.Children;

    /// <summary>Those that it serves, in the order of the timeline.</summary>
    public MixtureDraft[] Outputs => [.. served.Select(request => request.Plan.Draft).OrderBy(draft => Math.Abs(draft.Time))];

    /// <summary>As few splits as serve the plans of a round.</summary>
    public static List<SharedSplit> Merge(SplitPlan[] plans, int mostComponents)
    {
        // Sharing hardly adds to the largest mixture.
        int peak = plans.Max(plan => plan.Count), room = Math.Min(mostComponents, peak + peak / 16);
        List<SharedSplit> splits = [];
        foreach (var requests in plans.SelectMany(plan => plan.Requests).GroupBy(request => request.Fit.Initial))
        {
            int first = splits.Count;
            foreach (var request in requests.OrderByDescending(request => (request.Children, request.Fit.Divergence)))
            {
                if (!splits[first..].AsEnumerable().Reverse().Any(split => split.TryServe(request, room)))
                    splits.Add(new(request));
            }
        }
        return splits;
    }

    public InitialComponent[] Children() => Parent.Split(widest.Direction, Count);

    private bool TryServe(SplitPlan.Request request, int room)
    {
        int surplus = Count - request.Children;
        if (Count > MostSurplus * request.Children || request.Plan.Count + surplus > room
            || !(request.Fit.Forecast!.Along(widest.Direction)(Count) <= NearlyAsGood * request.Divergence))
        {
            return false;
        }
        request.Plan.Count += surplus;
        served.Add(request);
        return true;
    }
}
