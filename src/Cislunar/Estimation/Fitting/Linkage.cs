using Cislunar.Numerics;
using Cislunar.Statistics;
using Cislunar.Time;
using MathNet.Numerics.Statistics;

namespace Cislunar.Estimation;

/// <summary>
/// Some tracklets, and the orbits that pass through them all. A short arc has many, each of which stands for its neighbours, and
/// further tracklets rule most of them out. The area-to-mass is always free here, so that only a wrong orbit fits badly.
/// </summary>
/// <param name="Models">The motion.</param>
/// <param name="Tracklets">Those that are linked.</param>
/// <param name="Orbits">Distinct ones, the best first.</param>
/// <param name="Noise">The scatter of the rows in their sigmas, or 1 if it is less.</param>
internal sealed record Linkage(SearchModels Models, Tracklet[] Tracklets, TrialOrbit[] Orbits, double Noise)
{
    /// <summary>The median length of a residual in two dimensions, in sigmas.</summary>
    public const double MedianLength = 1.177;

    /// <summary>A tracklet fits if its median residual is within so many sigmas.</summary>
    private const double MostMedianResidual = 8;

    /// <summary>More scatter than this, in sigmas, is not taken as noise.</summary>
    private const double MostNoise = 10;

    /// <summary>Orbits that score within this of the best are kept.</summary>
    private const double Margin = 25;

    /// <summary>The trial orbits that are propagated across a gap, and how many of them are then fitted.</summary>
    private const int Probes = 3072, MostFitted = 32;

    private const int Rounds = 10, IterationsInRound = 4;

    /// <summary>The largest sigma of probes, in <see cref="ArcModel.Scales"/>. It is about the spacing of initial orbits.</summary>
    private const double WidestSpread = 0.2;

    /// <summary>A fit converges from this far off, in radians.</summary>
    private const double ConvergenceAngle = 0.1;

    /// <summary>In m²/kg. The loss is robust, so an arc that needs far more still gets it.</summary>
    private static readonly (double Mean, double Sigma) Sunlight = (0.01, 0.05);

    private static readonly Lazy<Vector6[]> Draws = new(() => QuasiRandomDraws.Points(0, Probes));

    public int RowCount => Tracklets.Sum(tracklet => tracklet.Rows.Length);

    public IEnumerable<Measurement> Rows => Tracklets.SelectMany(tracklet => tracklet.Rows);

    public int Visits => Tracklet.CountVisits(Tracklets);

    /// <summary>The times of the first tracklet and the last.</summary>
    public (double From, double To) Span => (Tracklets.Min(one => one.Time), Tracklets.Max(one => one.Time));

    /// <summary>Whether there are rows to spare, so that the orbit could hardly fit by chance.</summary>
    public bool IsOverdetermined => Visits >= 3 && RowCount >= 5;

    /// <returns>Null if no start leads to an orbit through all the tracklets.</returns>
    public static Linkage? Start(SearchModels models, Tracklet[] tracklets, IEnumerable<Vector6> starts, RunControl control)
    {
        var problem = new Linkage(models, tracklets, [], 1).Problem(tracklets);
        var solutions = Fit(models, problem, [.. starts.Select(state => new TrialOrbit(state, Sunlight.Mean))], control);
        double scatter = solutions.Select(one => problem.Sizes(one.Linear).SkipLast(1).Median() / MedianLength).DefaultIfEmpty().Min();

        // The orbit has taken up to six of the rows' degrees of freedom.
        double noise = Math.Clamp(scatter * Math.Sqrt(problem.Rows.Length / Math.Max(problem.Rows.Length - 3.0, 1)), 1, MostNoise);
        var linkage = new Linkage(models, [], [], noise).Choose(tracklets, solutions);
        return linkage?.Tracklets.Length == tracklets.Length ? linkage : null;
    }

    /// <summary>The orbits that pass through more tracklets. They may lose one that was linked, if they gain two.</summary>
    /// <returns>Null if there are none.</returns>
    public Linkage? Extend(Tracklet[] added, RunControl control)
    {
        var probes = control.Map([.. Enumerable.Range(0, Orbits.Length)], index => Probe(index, added[0]));
        var nearest = probes.SelectMany(found => found).OrderBy(probe => probe.Miss).Take(MostFitted);
        Tracklet[] all = [.. Tracklets, .. added];
        return Choose(all, Fit(Models, Problem(all), [.. nearest.Select(probe => probe.Orbit)], control));
    }

    /// <summary>Most starts lead nowhere, and slowly. So they go in rounds, and after each only the better half go on.</summary>
    private static Solution[] Fit(SearchModels models, LeastSquares problem, TrialOrbit[] starts, RunControl control)
    {
        var solutions = control.Map(starts, problem.At);
        int[] moving = [.. Enumerable.Range(0, starts.Length).Where(index => solutions[index] is not null)];
        for (int round = 0; round < Rounds && moving is not [] && !models.IsSpent; round++)
        {
            control.For(moving.Length, k => solutions[moving[k]] = problem.Improve(solutions[moving[k]]!, IterationsInRound));
            var unfinished = moving.Where(index => !solutions[index]!.HasEnded).OrderBy(index => solutions[index]!.Cost);
            moving = [.. unfinished.Take((moving.Length + 1) / 2)];
        }
        return [.. solutions.OfType<Solution>()];
    }

    private LeastSquares Problem(Tracklet[] tracklets) =>
        new(Models.Fine, [.. tracklets.SelectMany(one => one.Sample)], [.. tracklets.SelectMany(one => one.Weights)], Sunlight)
        {
            HuberThreshold = 2 * Noise,
            Convergence = (0.2 * Noise * Noise, 0.002),
        };

    /// <summary>
    /// Starts for a fit across a gap, with how far each misses. Where an orbit's uncertainty spreads far over the sky, the fit could
    /// settle on the wrong revolution, so lanes are scattered over that uncertainty, and the nearest are taken.
    /// </summary>
    private (TrialOrbit Orbit, double Miss)[] Probe(int index, Tracklet target)
    {
        var (orbit, problem) = (Orbits[index], Problem(Tracklets));
        if (problem.At(orbit) is not { } solution)
            return [];

        // The weakest axes get the first coordinates of the draws, which are the most even.
        var axes = problem.AxesAt(solution).Skip(1).Reverse();
        TrialOrbit[] root = [.. axes.Select(axis => Math.Min(1.5 * Noise / axis.SingularValue, WidestSpread) * axis.Direction)];
        int share = Math.Clamp(Probes / Orbits.Length, 8, Probes / 4);
        var lanes = Enumerable.Range(index * share, share)
            .Select(draw => orbit + TrialOrbit.Combine(root, k => Draws.Value[draw % Probes][k]));

        List<(TrialOrbit Orbit, double Miss)> found = [];
        foreach (var block in lanes.Chunk(31))
        {
            var misses = Misses([orbit, .. block], target);
            if (found is [] && misses.All(miss => (miss.Direction - misses[0].Direction).Length < ConvergenceAngle))
                return [(orbit, misses[0].Miss)];
            found.AddRange(block.Zip(misses.Skip(1), (lane, miss) => (lane, miss.Miss)));
        }
        return [.. found.Where(probe => double.IsFinite(probe.Miss)).OrderBy(probe => probe.Miss).Take(1 + share / 24)];
    }

    /// <summary>A miss adds the angle from a tracklet, in radians, to the relative error of the motion. NaN for a lost lane.</summary>
    private (Vector3d Direction, double Miss)[] Misses(TrialOrbit[] lanes, Tracklet target)
    {
        Measurement[] ends = [target.Rows[0], target.Rows[^1]];
        var seen = new Vector3d[2][];
        bool[] survives = Models.Rough.Propagate(
            lanes,
            [.. ends.Select(row => row.Observation.Epoch)],
            (end, states) => seen[end] = [.. states.Select(state => ends[end].Observer.LineOfSight(state).Unit)]);
        var motion = ends[1].Plane.Center - ends[0].Plane.Center;
        (Vector3d, double) Of(int lane) => (seen[0][lane], double.Hypot(
            (seen[0][lane] - ends[0].Plane.Center).Length,
            (seen[1][lane] - seen[0][lane] - motion).Length / (motion.Length + 10 * Noise * Angles.Arcsecond)));
        return [.. survives.Select((isLive, lane) => isLive ? Of(lane) : (new(double.NaN, 0, 0), double.NaN))];
    }

    /// <summary>The distinct solutions that fit the most tracklets best, if those are more than are linked.</summary>
    private Linkage? Choose(Tracklet[] tracklets, Solution[] solutions)
    {
        var problem = Problem(tracklets);
        double scale = 3 * Noise, limit = MostMedianResidual * Noise + Allowance(tracklets);
        var ranked = (from solution in solutions
                      let sizes = problem.Sizes(solution.Linear).ToArray()
                      let fitted = Fitted(tracklets, sizes, limit)
                      let score = sizes.Sum(size => 9 * Math.Log(1 + size * size / (scale * scale)))
                      orderby fitted.Length descending, score
                      select (Solution: solution, Fitted: fitted, Score: score)).ToArray();
        if (ranked is not [var best, ..] || best.Fitted.Length <= Tracklets.Length)
            return null;

        List<TrialOrbit> kept = [];
        foreach (var (solution, _, _) in ranked.Where(one => one.Fitted.SequenceEqual(best.Fitted) && one.Score < best.Score + Margin))
        {
            var (root, scales) = (problem.Reduce(solution.Linear), Models.Fine.Scales(solution.Orbit));
            bool IsNear(TrialOrbit change) => root.Distance(change) < 2 * Noise
                && Enumerable.Range(0, 6).Sum(k => Math.Pow(change[k] / scales[k], 2)) < WidestSpread * WidestSpread;
            if (!kept.Exists(other => IsNear(other - solution.Orbit)))
                kept.Add(solution.Orbit);
        }
        return this with { Tracklets = best.Fitted, Orbits = [.. kept] };
    }

    private static Tracklet[] Fitted(Tracklet[] tracklets, double[] sizes, double limit)
    {
        List<Tracklet> fitted = [];
        int first = 0;
        foreach (var tracklet in tracklets)
        {
            if (sizes[first..(first += tracklet.Sample.Length)].Median() <= limit)
                fitted.Add(tracklet);
        }
        return [.. fitted];
    }

    /// <summary>
    /// The sigmas that a force which is not modelled may add. A fifth of the sunlight on a rocket stage adds about an arcsecond after a
    /// week, and grows with the square of the time. A few visits would absorb it.
    /// </summary>
    private static double Allowance(Tracklet[] tracklets) => Tracklet.CountVisits(tracklets) < 4 ? 0
        : Math.Min(60, Math.Pow((tracklets.Max(one => one.Time) - tracklets.Min(one => one.Time)) / (7 * Durations.SecondsPerDay), 2));
}
