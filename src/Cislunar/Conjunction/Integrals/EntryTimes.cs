using Cislunar.Numerics;

namespace Cislunar.Conjunctions;

/// <summary>Finds when a pair of Gaussians can collide, and integrates their rate of entry over those times.</summary>
/// <remarks>
/// A peak may last a millisecond in a window of days. The distance in sigmas changes no faster than the relative velocity in sigmas, so
/// each time that is looked at clears those around it. What is not cleared is halved, until no peak can hide in it.
/// </remarks>
internal sealed class EntryTimes
{
    /// <summary>Past this many sigmas, a density is too small for a double.</summary>
    public const double Underflow = 38.5;

    /// <summary>A time whose squared distance in sigmas is this much more than the nearest one's has no weight.</summary>
    private const double Negligible = 32;

    /// <summary>The most sigmas that the objects move in one panel of the quadrature.</summary>
    private const double PanelWidth = 5;

    private const int MostHalvings = 5000;

    private readonly Component first, second;
    private readonly double radius, ceiling, start;
    private readonly List<(Separation From, Separation To)> panels = [];
    private readonly CancellationToken cancellation;
    private double nearest = double.PositiveInfinity, nearestUnsettled = double.PositiveInfinity;

    /// <param name="first">Of the primary.</param>
    /// <param name="second">Of the secondary.</param>
    /// <param name="radius">The hard-body radius.</param>
    /// <param name="grid">Times across the window, between which the orbits turn little.</param>
    /// <param name="ceiling">The distance in sigmas past which this pair is of no interest.</param>
    /// <param name="cancellation">Checked at every time.</param>
    public EntryTimes(Component first, Component second, double radius, List<double> grid, double ceiling, CancellationToken cancellation)
    {
        (this.first, this.second, this.radius) = (first, second, radius);
        (this.ceiling, this.cancellation, start) = (ceiling, cancellation, grid[0]);
        var open = new PriorityQueue<(Separation From, Separation To), double>();
        void Add(Separation from, Separation to) => open.Enqueue((from, to), Math.Min(from.Sigmas, to.Sigmas));
        Separation[] separations = [.. grid.Select(At)];
        for (int i = 1; i < separations.Length; i++)
            Add(separations[i - 1], separations[i]);

        for (int halvings = 0; open.TryDequeue(out var span, out _);)
        {
            if (IsCleared(span))
                continue;
            if (Math.Max(span.From.Rate, span.To.Rate) * (span.To.Time - span.From.Time) <= PanelWidth)
            {
                panels.Add(span);
                continue;
            }
            if (halvings++ > MostHalvings + grid.Count)
            {
                nearestUnsettled = 0;
                break;
            }
            var middle = At((span.From.Time + span.To.Time) / 2);
            Add(span.From, middle);
            Add(middle, span.To);
        }
    }

    /// <summary>The least distance in sigmas that was seen, which is within a few of the true one.</summary>
    public double Nearest => nearest;

    private double Cutoff => Math.Min(ceiling, Math.Sqrt(nearest * nearest + Negligible));

    /// <summary>The expected number of entries, how many of them depend on the linearization, and whether the integral converged.</summary>
    /// <param name="isRough">Whether a few thousandths will do, as among many pairs whose errors differ.</param>
    /// <param name="absolute">An error that is allowed in any case.</param>
    public (double Entries, double Doubt, bool IsSettled) Integrate(bool isRough, double absolute)
    {
        (double, double)[] spans = [.. panels.Where(span => !IsCleared(span)).Select(span => (span.From.Time, span.To.Time))];
        var known = new Dictionary<double, (double Rate, double Doubt)>();
        (double Rate, double Doubt) At(double time) => known.TryGetValue(time, out var rate) ? rate : known[time] = RateAt(time, isRough);
        var (entries, error) = AdaptiveQuadrature.Integrate(time => At(time).Rate, spans, isRough ? 3e-3 : 1e-4, absolute);

        // The doubt needs few digits, and so only the times that are known by now.
        double doubt = AdaptiveQuadrature.Integrate(time => At(time).Doubt, spans, 0.3, 3e-3 * entries + absolute).Value;
        return (entries, doubt, error <= 0.01 * entries + 10 * absolute && !(nearestUnsettled < Math.Min(ceiling, nearest + 2)));
    }

    /// <summary>The chance of being inside the hard body as the window opens.</summary>
    public double StartsInside() => Overlap.At(first.At(start), second.At(start)) is { IsSettled: true } overlap
        && new HardBody(overlap, radius) is var body && (body.Sigmas < Cutoff || overlap.Mean.Position.Length < radius)
        ? body.Inside()
        : 0;

    /// <summary>Where the distance turns from falling to rising, a cloud may be far thinner than at either end.</summary>
    private bool IsCleared((Separation From, Separation To) span)
    {
        double Clear(Separation end) => (end.Sigmas - Cutoff) / end.Rate;
        double margin = span.From.IsClosing && !span.To.IsClosing ? 8 : 1.5;
        return Clear(span.From) > 0 && Clear(span.To) > 0 && Clear(span.From) + Clear(span.To) > margin * (span.To.Time - span.From.Time);
    }

    private (double Rate, double Doubt) RateAt(double time, bool isRough)
    {
        var (separation, body, drift) = Examine(time);
        double rate = body is not null && separation.Sigmas < Cutoff ? body.EntryRate(isRough) : 0;
        return (rate, rate * Math.Min(drift, 1));
    }

    private Separation At(double time) => Examine(time).Separation;

    /// <returns>The drift is how far two linearizations within the body differ, in the logarithm of the density.</returns>
    private (Separation Separation, HardBody? Body, double Drift) Examine(double time)
    {
        cancellation.ThrowIfCancellationRequested();
        CurvilinearGaussian one = first.At(time), other = second.At(time);

        // Clouds that are far apart beside their lengths need no linearization, which would not converge.
        var (position, velocity) = other.Center - one.Center;
        double size = double.Hypot(one.Size.Position, other.Size.Position), apart = (position.Length - radius) / size;
        if (apart > 1.5 * Cutoff)
        {
            double speed = velocity.Length + Cutoff * double.Hypot(one.Size.Velocity, other.Size.Velocity);
            return (new(time, apart, speed / size, false), null, 0);
        }

        var overlap = Overlap.At(one, other);
        var body = new HardBody(overlap, radius);

        // The centre of a large body may lie many sigmas from where bent clouds reach it.
        double drift = 0;
        if (first.Bend + second.Bend > 0 && overlap.Whiten(body.Densest).Length > 1
            && Overlap.At(one, other, body.Densest) is { IsSettled: true } closer)
        {
            drift = Math.Abs(closer.LogDensity(body.Densest) - overlap.LogDensity(body.Densest));
            body = new(overlap = closer, radius);
        }
        var rate = overlap.Whiten(overlap.Velocity);
        if (!double.IsFinite(body.Sigmas + rate.Length))
        {
            nearestUnsettled = 0;
            return (new(time, double.PositiveInfinity, 0, false), null, 0);
        }
        if (overlap.IsSettled)
            nearest = Math.Min(nearest, body.Sigmas);
        else
            nearestUnsettled = Math.Min(nearestUnsettled, body.Sigmas);
        return (new(time, body.Sigmas, rate.Length, overlap.Whiten(overlap.Mean.Position).Dot(rate) < 0), body, drift);
    }

    /// <summary>The distance in sigmas from the clouds to the hard body at a time, and how fast it may change.</summary>
    private readonly record struct Separation(double Time, double Sigmas, double Rate, bool IsClosing);
}
