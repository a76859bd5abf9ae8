using Cislunar.Numerics;

namespace Cislunar.Uncertainty;

/// <summary>The splits that one output asks for in one round.</summary>
/// <remarks>Children are added two at a time, wherever they are forecast to remove the most divergence. So light tails get few.</remarks>
internal sealed class SplitPlan
{
    /// <summary>A wider split would trust one estimate of the direction too far.</summary>
    private const int MostChildren = 151;

    /// <summary>
    /// The round ends when a further component removes less than this share of the mean error of those so far. What is left then lies
    /// along other directions, which the next round finds.
    /// </summary>
    private const double LeastReturn = 0.5;

    public SplitPlan(MixtureDraft draft, int mostComponents)
    {
        (Draft, Count) = (draft, draft.Fits.Count);
        Request[] all = [.. draft.Fits.Where(fit => fit.Forecast is not null).Select(fit => new Request(this, fit))];
        var queue = new PriorityQueue<Request, double>(all.Where(request => request.Gain > 0).Select(request => (request, -request.Gain)));
        double sum = draft.Divergence;
        while (sum > MixtureAccuracy.Aim(Count) && queue.TryDequeue(out var request, out _))
        {
            if (Count > draft.Fits.Count && request.Gain / 2 < LeastReturn * Math.Min(sum, 1) / Count)
                break;
            if (draft.IsFull = Count + 2 > mostComponents)
                break;
            (sum, Count) = (sum - request.Gain, Count + 2);
            request.Widen();
            if (request.Children < MostChildren && request.Gain > 0)
                queue.Enqueue(request, -request.Gain);
        }
        Requests = [.. all.Where(request => request.Children > 1)];
    }

    public MixtureDraft Draft { get; }

    /// <summary>The components that the output will have.</summary>
    public int Count { get; set; }

    public Request[] Requests { get; }

    /// <summary>The split of one piece.</summary>
    internal sealed class Request
    {
        private readonly Func<int, double> forecast;
        private double wider;

        public Request(SplitPlan plan, PieceFit fit)
        {
            (Plan, Fit, Direction, Divergence) = (plan, fit, fit.Forecast!.BestDirection(), fit.Divergence);
            forecast = fit.Forecast.Along(Direction);
            wider = forecast(3) + MixtureAccuracy.SplitCost;
        }

        public SplitPlan Plan { get; }

        public PieceFit Fit { get; }

        public Vector6 Direction { get; }

        public int Children { get; private set; } = 1;

        /// <summary>What is forecast for so many children.</summary>
        public double Divergence { get; private set; }

        /// <summary>What two more children would take from the mixture's divergence.</summary>
        public double Gain => Fit.Piece.Weight * (Divergence - wider);

        public void Widen()
        {
            (Children, Divergence) = (Children + 2, wider);
            wider = forecast(Children + 2) + MixtureAccuracy.SplitCost;
        }
    }
}
