using Cislunar.Numerics;

namespace Cislunar.Uncertainty;

/// <summary>The splits that one output asks for in one round.</summary>
/// <remarks>Children are added two at a time, wherever they are forecast to remove the most divergence. So light tails get few.</remarks>
internal sealed class SplitPlan
{
    /// <summary>
    /// The least divergence that a further component must remove, as a share of the aim per component. The lower share holds until
    /// the round has gone half way to its aim, since each round would otherwise gain too little.
    /// </summary>
    private const double UsualGain = 0.7, LeastGain = 0.15;

    /// <summary>
    /// No number of children removes the error that lies along other directions. A split stops within this share of that floor, or
    /// within so many nats of it, and leaves the rest to the next round.
    /// </summary>
    private const double FloorShare = 0.2, FloorNats = 0.03;

    public SplitPlan(MixtureDraft draft, int mostComponents)
    {
        (Draft, Count) = (draft, draft.Fits.Count);
        Request[] all = [.. draft.Fits.Where(fit => fit.Forecast is not null).Select(fit => new Request(this, fit))];
        var queue = new PriorityQueue<Request, double>(all.Where(request => request.Gain > 0).Select(request => (request, -request.Gain)));
        double sum = draft.Divergence, halfWay = (sum + MixtureAccuracy.Aim(Count)) / 2;
        while (sum > MixtureAccuracy.Aim(Count) && queue.TryDequeue(out var request, out _))
        {
            if (request.Gain / 2 < (sum < halfWay ? UsualGain : LeastGain) * MixtureAccuracy.Aim(Count) / Count)
                break;
            draft.IsFull = Count + request.Step > mostComponents;
            if (draft.IsFull)
                break;
            (sum, Count) = (sum - request.Gain, Count + request.Step);
            if (request.AddChildren())
                queue.Enqueue(request, -request.Gain);
        }
        Requests = [.. all.Where(request => request.Children > 1)];
    }

    public MixtureDraft Draft { get; }

    /// <summary>The components that the output will have.</summary>
    public int Count { get; set; }

    public Request[] Requests { get; }

    /// <summary>The split of one component.</summary>
    internal sealed class Request
    {
        private readonly Func<int, double> forecast;
        private readonly double floor;

        /// <summary>The divergence that is forecast after the next step.</summary>
        private double next;

        public Request(SplitPlan plan, ComponentFit fit)
        {
            (Plan, Fit, Direction, Divergence) = (plan, fit, fit.Forecast!.BestDirection(), fit.Divergence);
            forecast = fit.Forecast.Along(Direction);
            (next, floor) = (forecast(1 + Step) + MixtureAccuracy.SplitCost, forecast(InitialComponent.MostChildren));
        }

        public SplitPlan Plan { get; }

        public ComponentFit Fit { get; }

        public Vector6 Direction { get; }

        public int Children { get; private set; } = 1;

        /// <summary>What is forecast for so many children.</summary>
        public double Divergence { get; private set; }

        /// <summary>The children that the next step adds.</summary>
        public int Step => Children == 1 ? Fit.Forecast!.LeastChildren - 1 : 2;

        /// <summary>What those children would take from the mixture's divergence.</summary>
        public double Gain => Fit.Initial.Weight * (Divergence - next);

        /// <summary>Takes that step.</summary>
        /// <returns>Whether still more would help.</returns>
        public bool AddChildren()
        {
            (Children, Divergence) = (Children + Step, next);
            next = forecast(Children + 2) + MixtureAccuracy.SplitCost;
            return Children < InitialComponent.MostChildren && Gain > 0
                && Divergence - MixtureAccuracy.SplitCost - floor > Math.Min(FloorShare * floor, FloorNats);
        }
    }
}
