using MathNet.Numerics.Statistics;

namespace Cislunar.Estimation;

/// <summary>The weighted least-squares fit of all rows, less its outliers.</summary>
/// <param name="Problem">The rows, with no weight on an outlier.</param>
/// <param name="Solution">The orbit and its residuals.</param>
/// <param name="NightSigma">That of the options.</param>
internal sealed record BatchFit(LeastSquares Problem, Solution Solution, double? NightSigma)
{
    /// <summary>The error that the rows of a night share, in arcseconds, where they have no sigmas of their own.</summary>
    private const double UsualNightSigma = 0.5;

    /// <summary>A row is an outlier beyond so many sigmas, or as many times the scatter if that is larger.</summary>
    private const double Outlying = 4;

    private const int MostRounds = 30;

    public Measurement[] Rows => Problem.Rows;

    public TrialOrbit Orbit => Solution.Orbit;

    public IEnumerable<int> Used => Enumerable.Range(0, Rows.Length).Where(IsUsed);

    /// <summary>Whether any rows are weighted for an error that they share.</summary>
    public bool WeighsNights => NightSigma > 0 || (NightSigma is null && Rows.Any(row => row.Observation.SigmaArcseconds is null));

    public InformationRoot Information => Problem.Reduce(Solution.Linear);

    /// <summary>The factor on the sigmas, which is never below 1. Where nights are weighted as wholes, their means count too.</summary>
    public double Inflation
    {
        get
        {
            var (chiSquared, freedom) = NightMeans();
            double ofRows = Solution.Cost / Math.Max(2 * Used.Count() - 6, 1);
            double ofNights = WeighsNights && freedom >= 1 ? chiSquared / freedom : 0;
            return Math.Sqrt(Math.Max(1, Math.Max(ofRows, ofNights)));
        }
    }

    public IEnumerable<ObservationResidual> Residuals => Rows.Select((row, index) => new ObservationResidual
    {
        Name = row.Observation.Name,
        Epoch = row.Observation.Epoch,
        Site = row.Observation.Site.ToString(),
        Night = Invariant($"{row.Evening:O}"),
        RightAscensionArcseconds = -Solution.Linear.Offsets[index].East,
        DeclinationArcseconds = -Solution.Linear.Offsets[index].North,
        SigmaArcseconds = (IsUsed(index) ? Problem.Weights[index] : WeightOf(index, 1)).Sigma,
        IsRejected = !IsUsed(index),
    });

    /// <summary>What the rows alone say of the area-to-mass, to first order.</summary>
    public (double Value, double Sigma) FreeAreaToMass
    {
        get
        {
            var (sigma, step) = (Problem with { Prior = null }).Reduce(Solution.Linear).AreaToMass;
            return (Orbit.AreaToMass + step, sigma);
        }
    }

    public bool IsUsed(int row) => Problem.Weights[row] != default;

    /// <summary>Fits the rows that some tracklets hold, and then any others that agree with them.</summary>
    /// <returns>Null if the start does not last to every row.</returns>
    public static BatchFit? From(LeastSquares problem, TrialOrbit start, HashSet<Measurement> linked, double? nightSigma)
    {
        if (problem.Model.Linearize(start, problem.Rows) is not { } linear)
            return null;
        var fit = new BatchFit(problem, new(linear, 0), nightSigma);
        double[] sizes = fit.Sizes();
        double limit = 2 * Limit(sizes.Where((_, row) => linked.Contains(problem.Rows[row])));
        return fit.Using([.. problem.Rows.Select((row, index) => linked.Contains(row) && sizes[index] <= limit)])?.WithoutOutliers();
    }

    /// <summary>The same rows with another prior, or with the area-to-mass held at a value.</summary>
    public BatchFit? With((double Mean, double Sigma)? prior, double? areaToMass = null)
    {
        var problem = Problem with { Prior = prior };
        var shift = ((areaToMass - Orbit.AreaToMass) ?? 0) * Information.Sensitivity();
        return Solved(problem, Orbit + shift)?.WithoutOutliers();
    }

    /// <summary>The weight of a row that is used with so many of its night. Each then counts as if it were their mean.</summary>
    public Weight WeightOf(int row, int count)
    {
        bool hasSigma = Rows[row].Observation.SigmaArcseconds is not null;
        double shared = NightSigma ?? (hasSigma ? 0 : UsualNightSigma);
        return Rows[row].WeightOf(Solution.Linear.Rates[row], shared == 0 ? Measurement.UsualSigma : 0, 0, count * shared * shared);
    }

    /// <summary>
    /// χ² of the nights' mean residuals, and its degrees of freedom: two for each night, less the leverage of its mean on the orbit.
    /// </summary>
    public (double ChiSquared, double Freedom) NightMeans()
    {
        var root = Information;
        TrialOrbit[] columns = [.. root.StateRoot(), Problem.Prior is null ? default : root.AreaToMass.Sigma * root.Sensitivity()];
        double Leverage(TrialOrbit sum) => columns.Sum(column => Math.Pow(sum.Dot(column), 2));

        double chiSquared = 0, freedom = 0;
        foreach (int[] night in Used.GroupBy(row => Rows[row].Night, (_, rows) => rows.ToArray()))
        {
            (double X, double Y)[] errors = [.. night.Select(row => Problem.Weights[row].Apply(Solution.Linear.Offsets[row]))];
            var partials = night.Select(row => Problem.Weights[row].Apply(Solution.Linear.Partials[row])).ToArray();
            chiSquared += (Math.Pow(errors.Sum(error => error.X), 2) + Math.Pow(errors.Sum(error => error.Y), 2)) / night.Length;
            freedom += 2 - (Leverage(TrialOrbit.Combine(partials.Select(one => one.X), _ => 1))
                + Leverage(TrialOrbit.Combine(partials.Select(one => one.Y), _ => 1))) / night.Length;
        }
        return (chiSquared, freedom);
    }

    private static double Limit(IEnumerable<double> sizes) => Outlying * Math.Max(1, sizes.Median() / Linkage.MedianLength);

    /// <summary>Each residual in the sigmas of its row alone. Those of the weights grow with the night, and would hide it.</summary>
    private double[] Sizes() =>
    [
        .. Rows.Select((row, index) => row
            .WeightOf(Solution.Linear.Rates[index], Measurement.UsualSigma, Measurement.UsualTimeSigma, Math.Pow(NightSigma ?? 0, 2))
            .Length(Solution.Linear.Offsets[index])),
    ];

    /// <summary>Drops the worst outliers, takes back any row that is now within the limit, and fits again until nothing changes.</summary>
    private BatchFit? WithoutOutliers()
    {
        var fit = this;
        for (int round = 0; round < MostRounds && fit is not null; round++)
        {
            double[] sizes = fit.Sizes();
            double limit = Limit(fit.Used.Select(row => sizes[row])), half = fit.Used.Max(row => sizes[row]) / 2;

            // Later rounds only drop, so that a row on the limit cannot go in and out for ever.
            bool[] used = [.. sizes.Select((size, row) => fit.IsUsed(row) ? size <= Math.Max(limit, half) : size <= limit && round < 10)];
            if (used.SequenceEqual(sizes.Select((_, row) => fit.IsUsed(row))))
                break;
            fit = fit.Using(used);
        }
        return fit;
    }

    private BatchFit? Using(bool[] used)
    {
        var counts = Rows.Where((_, row) => used[row]).CountBy(row => row.Night).ToDictionary();
        Weight[] weights = [.. Rows.Select((row, index) => used[index] ? WeightOf(index, counts[row.Night]) : default)];
        return Solved(Problem with { Weights = weights }, Orbit);
    }

    private BatchFit? Solved(LeastSquares problem, TrialOrbit start) =>
        problem.Solve(start) is { } solution ? this with { Problem = problem, Solution = solution } : null;
}
