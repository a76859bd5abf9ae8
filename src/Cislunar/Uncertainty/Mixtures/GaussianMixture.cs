using System.Runtime.CompilerServices;
using Cislunar.Ephemerides;
using Cislunar.Frames;
using Cislunar.Numerics;
using Cislunar.Orbits;
using Cislunar.Propagation;
using Cislunar.Statistics;
using Cislunar.Time;

namespace Cislunar.Uncertainty;

/// <summary>The density of an object's state at one time, as a weighted sum of Gaussians that each have their own coordinates.</summary>
public sealed class GaussianMixture : IState, IPrediction
{
    internal const string MethodName = "Mixture";

    /// <summary>The second word of the generator's key, which sets the choice of components apart from every other draw.</summary>
    private const uint Stream = 0x4D4958;

    private const int MostAttempts = 64;

    /// <summary>The quasi-random points that measure a component which is wide in longitude. Their number goes by its weight.</summary>
    private const int LeastPoints = 256, MostPoints = 8192;

    /// <summary>The weight up to and including each component.</summary>
    private readonly double[] cumulative;

    private readonly Lazy<Covariance> spread;

    /// <param name="name">What the object is called.</param>
    /// <param name="epoch">When the density holds.</param>
    /// <param name="center">The Earth or the Moon.</param>
    /// <param name="primaries">From that centre.</param>
    /// <param name="nominal">A state within the cloud.</param>
    /// <param name="components">Their weights are scaled to add up to one.</param>
    internal GaussianMixture(
        string name, Epoch epoch, Body center, Primaries primaries, Vector6 nominal, IReadOnlyList<MixtureComponent> components)
    {
        (Name, Epoch, Body, Bodies, NominalVector) = (name, epoch, center, primaries, nominal);
        double total = components.Sum(component => component.Weight), sum = 0;
        Components = ValueList.Of(Math.Abs(total - 1) < 1e-12 ? components : components.Select(one => one.WithWeight(one.Weight / total)));
        cumulative = [.. Components.Select(component => sum += component.Weight)];
        spread = new(MeasureSpread);
    }

    /// <summary>What the object is called.</summary>
    public string Name { get; }

    /// <inheritdoc cref="Gaussian.CaseId"/>
    public string? CaseId { get; internal init; }

    /// <summary>When the density holds.</summary>
    public Epoch Epoch { get; }

    /// <summary>Days since the start of the prediction.</summary>
    public double ElapsedDays { get; internal init; }

    /// <summary>Earth or Moon. States are about it, whatever the components' coordinates are about.</summary>
    public string Center => Body.Name;

    /// <summary>Always Mixture.</summary>
    public string Method => MethodName;

    /// <summary>The number of components. It differs between outputs, since each has only as many as it needs.</summary>
    public int ComponentCount => Components.Count;

    /// <summary>The Gaussians, with their weights.</summary>
    public IReadOnlyList<MixtureComponent> Components { get; }

    /// <summary>The Kullback–Leibler divergence from the true density that the prediction expects of itself, in nats.</summary>
    public double EstimatedDivergence { get; internal init; }

    /// <summary>Whether that is safely within 0.05 nats. A warning comes with the first output for which it is not.</summary>
    public bool IsAccurate => EstimatedDivergence <= MixtureAccuracy.Trusted;

    /// <summary>The root of the mean squared distance from the nominal state, in km.</summary>
    public double PositionSigma => Math.Sqrt(Spread[0, 0] + Spread[1, 1] + Spread[2, 2]);

    /// <summary>The same for velocity, in km/s.</summary>
    public double VelocitySigma => Math.Sqrt(Spread[3, 3] + Spread[4, 4] + Spread[5, 5]);

    /// <summary>The state that the prediction started from, propagated to this epoch, as X to VZ.</summary>
    public NumberList Nominal => new(NominalVector);

    /// <inheritdoc cref="Gaussian.Primaries"/>
    public NumberList Primaries => NumberList.Of(Bodies);

    /// <summary>The entropy of the true density over km and km/s, in nats, by which samples score it. Null if it is not known.</summary>
    public double? Entropy { get; internal init; }

    string IPrediction.Coordinates => "Mixed";

    Vector6? IPrediction.NominalVector => NominalVector;

    Vector6 IPrediction.MeanState => NominalVector;

    (double Position, double Velocity) IPrediction.Sigmas => (PositionSigma, VelocitySigma);

    SegmentMark IPrediction.Mark => Mark;

    internal Body Body { get; }

    internal Primaries Bodies { get; }

    internal Vector6 NominalVector { get; }

    /// <inheritdoc cref="Gaussian.Model"/>
    internal StateModel? Model { get; init; }

    /// <inheritdoc cref="OrbitState.Mark"/>
    internal SegmentMark Mark { get; init; }

    /// <summary>The second moments about the nominal state.</summary>
    internal Covariance Spread => spread.Value;

    internal MixtureDensity Density => field ??= new(this);

    /// <summary>The natural logarithm of the density, per km³ and (km/s)³. It is finite everywhere.</summary>
    /// <param name="state">X to VZ in km and km/s, in ICRF axes about <see cref="Center"/>.</param>
    public double LogDensity(double[] state)
    {
        if (state is not { Length: 6 } || !Matrix6.Of(state).IsFinite)
            throw new CislunarException(InvalidState, "A density needs six finite values: X, Y and Z in km, then VX, VY and VZ in km/s.");
        return Density.LogAt(Matrix6.Of(state));
    }

    /// <summary>The same at a state of the mixture's epoch, about any centre and in any frame.</summary>
    public double LogDensity(IState state)
    {
        var given = state?.ToOrbitState() ?? throw new CislunarException(InvalidState, "A density needs a state, and got none.");
        if (!Epoch.Matches(given.Epoch))
        {
            throw new CislunarException(
                EpochsDoNotMatch,
                $"The mixture of {Name} holds at {Epoch}, and {given.Name} is at {given.Epoch}. Propagate both to the same epoch.");
        }
        return Density.LogAt(given.WithCovariance(null).Convert(Center, ReferenceFrame.Icrf.Name).Vector);
    }

    /// <summary>The nominal state, with the second moments about it as its covariance. That loses the shape of the cloud.</summary>
    public OrbitState ToOrbitState() => new OrbitState(Name, Epoch, Center, ReferenceFrame.Icrf.Name, NominalVector)
    {
        Covariance = Spread,
        ElapsedDays = ElapsedDays,
        Model = Model,
        Mark = Mark,
    }.Plain();

    /// <summary>The name, the epoch and the number of components.</summary>
    public override string ToString() => Invariant($"{Name} at {Epoch}: mixture of {ComponentCount}");

    /// <summary>A random state that depends on the seed and the index alone. A draw outside its component's set is made again.</summary>
    internal Vector6 Sample(int seed, int index)
    {
        for (int attempt = 0, drawSeed = seed; attempt < MostAttempts; attempt++)
        {
            var (high, low) = StandardDraws.Philox((uint)seed, Stream, (uint)index, (uint)attempt, 0, 0);
            if (ComponentAt(StandardDraws.Uniform(high)).StateOf(StandardDraws.Sample(drawSeed, index)) is { IsFinite: true } state)
                return state;
            drawSeed = (int)low;
        }
        throw DescribesNoState();
    }

    /// <summary>A state for each draw that gives one, with the draws shared among the components in proportion to their weights.</summary>
    internal Cloud StatesOf(int count, Func<int, Vector6> draw, RunControl control)
    {
        double[] all = SampleMatrix.Tabulate(count, i => ComponentAt((i + 0.5) / count).StateOf(draw(i)), control.Unwatched);
        int[] kept = [.. Enumerable.Range(0, count).Where(i => double.IsFinite(all[i] + all[5 * count + i]))];
        return kept.Length == count ? new(all) : kept.Length > 0 ? Cloud.Of(all, kept) : throw DescribesNoState();
    }

    private MixtureComponent ComponentAt(double share)
    {
        int index = Array.BinarySearch(cumulative, share);
        return Components[Math.Min(index < 0 ? ~index : index, ComponentCount - 1)];
    }

    [MethodImpl(HotLoop)]
    private Covariance MeasureSpread()
    {
        var columns = new List<Vector6>(ComponentCount * Cubature.Count);
        foreach (var component in Components)
        {
            bool isWide = component.IsWideInLongitude;
            int count = isWide ? (int)Math.Max(LeastPoints, MostPoints * component.Weight) : Cubature.Count;
            for (int i = 0; i < count; i++)
            {
                var (draw, weight) = isWide ? (RepresentativePoints.Standard[i], 1.0 / count) : (Cubature.Points[i], Cubature.Weights[i]);
                if (component.StateOf(draw) is { IsFinite: true } state)
                    columns.Add(Math.Sqrt(component.Weight * weight) * (state - NominalVector));
            }
        }
        return columns.Count > 6 ? Covariance.FromRoot(columns) : throw DescribesNoState();
    }

    private CislunarException DescribesNoState() => new(
        InvalidMixture, $"The components of {Name} at {Epoch} describe no state. Check their Mean, Coordinates and Center.");
}
