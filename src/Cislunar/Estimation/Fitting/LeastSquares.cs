namespace Cislunar.Estimation;

/// <summary>Fits a trial orbit to weighted rows by Levenberg and Marquardt's method, with the damping set by a trust radius.</summary>
/// <param name="Model">The motion.</param>
/// <param name="Rows">The observations.</param>
/// <param name="Weights">One for each. The default leaves its row out.</param>
/// <param name="Prior">What is known of the area-to-mass beforehand. Null holds it at its first value.</param>
internal sealed record LeastSquares(ArcModel Model, Measurement[] Rows, Weight[] Weights, (double Mean, double Sigma)? Prior)
{
    /// <summary>The longest step, as a share of <see cref="ArcModel.Scales"/>.</summary>
    public const double WidestRadius = 0.3;

    private const int MostIterations = 60;

    /// <summary>Past so many sigmas a row's influence stops growing (pseudo-Huber loss). Infinity gives least squares.</summary>
    public double HuberThreshold { get; init; } = double.PositiveInfinity;

    /// <summary>It has converged when a step would lower the cost by less than this, and this share of the cost.</summary>
    public (double Absolute, double Relative) Convergence { get; init; } = (1e-4, 1e-6);

    /// <returns>Null if the start does not last to every row.</returns>
    public Solution? Solve(TrialOrbit start) => At(start) is { } first ? Improve(first, MostIterations) : null;

    /// <summary>Goes on for some more iterations, or until it has converged or is stuck.</summary>
    public Solution Improve(Solution current, int iterations)
    {
        double radius = current.Radius;
        for (int iteration = 0; ; iteration++)
        {
            var axes = AxesAt(current);
            double gain = Step(axes, WidestRadius).Gain, enough = Convergence.Absolute + Convergence.Relative * current.Cost;
            var (step, length, _) = Step(axes, radius);

            // Where no step helps, what is left of the gain may be the noise of the integration.
            bool hasEnded = gain < enough || radius < 1e-11;
            if (hasEnded || iteration == iterations)
                return current with { HasEnded = hasEnded, HasConverged = gain < 1000 * enough, Radius = radius };

            // A step along a curved valley climbs its side, so a short correction follows it.
            var trial = At(current.Orbit + step);
            if (trial?.Cost >= current.Cost && length > 1e-6)
                trial = At(trial.Orbit + Step(AxesAt(trial), length / 4).Change);
            if (trial?.Cost < current.Cost)
                (current, radius) = (trial, Math.Clamp(2 * length, radius, WidestRadius));
            else
                radius = length / 4;
        }
    }

    public Solution? At(TrialOrbit orbit)
    {
        if (Model.Linearize(orbit, Rows) is not { } linear)
            return null;
        double cost = Sizes(linear).Sum(size => 2 * size * size / (1 + HuberFactor(size)));
        return double.IsFinite(cost) ? new(linear, cost) : null;
    }

    /// <summary>The residual of each row and of the prior, in sigmas.</summary>
    public IEnumerable<double> Sizes(Linearization linear) =>
        Weights.Zip(linear.Offsets, (weight, offset) => weight.Length(offset)).Append(Math.Abs(PriorResidual(linear.Orbit)));

    /// <summary>The problem of a step from an orbit.</summary>
    /// <param name="linear">The orbit and its partial derivatives.</param>
    /// <param name="offsets">What the step is to remove in place of the orbit's own residuals.</param>
    public InformationRoot Reduce(Linearization linear, (double East, double North)[]? offsets = null)
    {
        var root = new InformationRoot();
        for (int i = 0; i < Rows.Length; i++)
        {
            var ((x, y), partials) = (Weights[i].Apply((offsets ?? linear.Offsets)[i]), Weights[i].Apply(linear.Partials[i]));
            double share = 1 / Math.Sqrt(HuberFactor(double.Hypot(x, y)));
            root.Add(share * partials.X, -share * x);
            root.Add(share * partials.Y, -share * y);
        }
        if (Prior is { Sigma: var sigma })
        {
            double residual = offsets is null ? PriorResidual(linear.Orbit) : 0, share = 1 / Math.Sqrt(HuberFactor(residual));
            root.Add(new(default, share / sigma), -share * residual);
        }
        return root;
    }

    public SingularDirection[] AxesAt(Solution solution) =>
        Reduce(solution.Linear).Axes(Model.Scales(solution.Orbit), Prior is null ? 6 : 7);

    /// <summary>The step that lowers the linear cost most within a radius, with its length and that gain.</summary>
    private static (TrialOrbit Change, double Length, double Gain) Step(SingularDirection[] axes, double radius)
    {
        double[] Along(double damping) =>
            [.. axes.Select(axis => axis.SingularValue * axis.Residual / (axis.SingularValue * axis.SingularValue + damping))];
        static double LengthOf(double[] parts) => Math.Sqrt(parts.Sum(part => part * part));

        // A direction that no row observes is all rounding, and this much damping keeps the step out of it.
        double damping = 1e-24 * axes[0].SingularValue * axes[0].SingularValue + double.Epsilon;
        while (LengthOf(Along(damping)) is var length && length > radius)
            damping *= Math.Max(1.3, length / radius);
        double[] parts = Along(damping);
        double gain = axes.Zip(parts, (axis, part) => axis.SingularValue * part * (2 * axis.Residual - axis.SingularValue * part)).Sum();
        return (TrialOrbit.Combine(axes.Select(axis => axis.Direction), k => parts[k]), LengthOf(parts), gain);
    }

    private double PriorResidual(TrialOrbit orbit) => Prior is var (mean, sigma) ? (orbit.AreaToMass - mean) / sigma : 0;

    private double HuberFactor(double size) => Math.Sqrt(1 + size * size / (HuberThreshold * HuberThreshold));
}

/// <param name="Linear">The orbit and its residuals.</param>
/// <param name="Cost">χ², or its robust form.</param>
internal sealed record Solution(Linearization Linear, double Cost)
{
    public TrialOrbit Orbit => Linear.Orbit;

    /// <summary>Whether more iterations would change nothing.</summary>
    public bool HasEnded { get; init; }

    public bool HasConverged { get; init; }

    /// <summary>The longest step that the next iteration will try.</summary>
    public double Radius { get; init; } = LeastSquares.WidestRadius;
}
