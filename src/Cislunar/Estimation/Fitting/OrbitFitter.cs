using Cislunar.Ephemerides;
using Cislunar.Forces;
using Cislunar.Frames;
using Cislunar.Propagation;

namespace Cislunar.Estimation;

/// <summary>Fits an orbit to optical observations of one object, by weighted batch least squares.</summary>
public static class OrbitFitter
{
    private const double Tolerance = 1e-12;

    /// <summary>So many of the search's orbits are fitted, to see whether another does as well as the best.</summary>
    private const int MostFinalists = 6;

    private static readonly Lazy<ForceModel> DefaultForces = new(() => ForceModel.Create(new()
    {
        Bodies = [.. ForceModelSettings.ThirdBodies.Select(body => body.Name)],
        EarthDegree = 8,
        MoonDegree = 8,
        AreaToMass = AreaToMassPolicy.Usual.Mean,
        AreaToMassSigma = AreaToMassPolicy.Usual.Sigma,
    }));

    /// <summary>The orbit, about the Earth in ICRF axes. Observations that fix none, or more than one, are an error.</summary>
    /// <remarks>They may come in any order and under any designations. The commonest names the result.</remarks>
    public static OrbitFit Fit(IEnumerable<Observation> observations, FitOptions? options = null, RunControl? control = null)
    {
        (options, control) = ((options ?? new()).Checked(), control ?? RunControl.Default);
        var (rows, forces) = (Measure(observations, options, control), options.ForceModel ?? DefaultForces.Value);
        string name = rows.Reverse().CountBy(row => row.Observation.Name).MaxBy(named => named.Value).Key;
        var (review, policy) = (new FitReview(name, rows), new AreaToMassPolicy(forces, options));
        var laneForces = ArcModel.WithSunlight(forces);
        review.RequireRows();
        laneForces.RequireCoverage(Body.Earth, rows[0].Observation.Epoch, rows[^1].Observation.Epoch);
        SiteReview.Warn(rows, control);

        var linkage = review.RequireLinked(new OrbitSearch(Tracklet.Of(rows), laneForces, control).Find(options.InitialState));
        var model = new ArcModel(laneForces, linkage.Models.Fine.Epoch, Tolerance, control.Cancellation);
        var problem = new LeastSquares(model, rows, [], AreaToMassPolicy.Loose);
        var finalists = control.Map([.. linkage.Orbits.Take(MostFinalists)], orbit =>
            BatchFit.From(problem, orbit, [.. linkage.Rows], options.NightSigmaArcseconds) is { } loose
                ? policy.Apply(loose, linkage.IsOverdetermined)
                : null);
        BatchFit[] fits = [.. finalists.OfType<BatchFit>().OrderByDescending(one => one.Used.Count()).ThenBy(one => one.Solution.Cost)];
        if (fits is not [var best, ..])
            throw review.Unreached(linkage);

        double sigma = policy.SigmaOf(best);
        review.RequireReliable(fits, new(best, sigma), linkage);
        var fit = policy.Physical(best) ?? throw review.NotConverged("it needs a sunlight that pulls");
        var result = Result(name, fit, new(fit, sigma), policy.ForcesOf(fit, sigma), options);
        policy.Warn(best, name, control);
        review.Warn(result, fit, linkage, control);
        return result;
    }

    /// <summary>In order of time, and each once.</summary>
    private static Measurement[] Measure(IEnumerable<Observation> observations, FitOptions options, RunControl control)
    {
        Observation[] all = [.. observations.Select(row => options.SigmaArcseconds is { } sigma ? row.WithSigmas(sigma, sigma) : row)];
        Observation[] distinct =
            [.. all.DistinctBy(row => (row.Epoch, row.Site.Position, row.RightAscensionDegrees, row.DeclinationDegrees))];
        if (distinct is [])
            throw new CislunarException(NoInputToFit, "There are no observations to fit.");
        if (distinct.Length < all.Length)
            control.Warn("RepeatedRows", Invariant($"{all.Length - distinct.Length} observations repeat others, and each counts once."));
        return [.. distinct.OrderBy(row => row.Epoch).Select(row => new Measurement(row))];
    }

    private static OrbitFit Result(string name, BatchFit fit, FitCovariance uncertainty, ForceModel forces, FitOptions options)
    {
        var epoch = options.Epoch ?? fit.Rows[fit.Used.Last()].Observation.Epoch;
        var (vector, covariance, withAreaToMass) = uncertainty.At(epoch) ?? throw new CislunarException(
            EpochAfterImpact, $"{name} hits a body between its observations and {epoch}. Give another epoch.");
        var state = new OrbitState(name, epoch, Body.Earth.Name, ReferenceFrame.Icrf.Name, vector) { Covariance = covariance };
        var model = new OwnModel { Forces = forces, AreaToMassCovariance = forces.AreaToMassSigma > 0 ? withAreaToMass : null };
        return new(state, model, fit.Residuals) { Inflation = fit.Inflation };
    }
}
