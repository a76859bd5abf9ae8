using Cislunar.Coordinates;
using Cislunar.Ephemerides;
using Cislunar.Frames;
using Cislunar.Numerics;
using Cislunar.Orbits;
using Cislunar.Time;

namespace Cislunar.Uncertainty;

/// <summary>A normal distribution of an object's state at one time, in one coordinate set and ICRF axes.</summary>
public sealed record Gaussian : IState, IPrediction
{
    /// <summary>The method of a Gaussian that nothing here predicted.</summary>
    internal const string Given = nameof(Given);

    internal Gaussian(string name, Epoch epoch, Body center, CoordinateMap map, Vector6 mean, Covariance covariance) =>
        (Name, Epoch, Center, Map, Vector, Covariance) = (name, epoch, center.Name, map, mean, covariance);

    /// <summary>What the object is called.</summary>
    public string Name { get; }

    /// <summary>When the distribution holds.</summary>
    public Epoch Epoch { get; }

    /// <summary>Days since the start of the prediction.</summary>
    public double ElapsedDays { get; internal init; }

    /// <summary>Earth or Moon.</summary>
    public string Center { get; }

    /// <summary>Linear or Unscented, or Given where it was not predicted.</summary>
    public string Method { get; internal init; } = Given;

    /// <summary>The coordinate set in which it is Gaussian.</summary>
    public string Coordinates => Map.Set.Name;

    /// <summary>Six values in that set. An angle lies between -π and π.</summary>
    public NumberList Mean => new(Vector);

    /// <summary>The covariance in that set.</summary>
    public Covariance Covariance { get; }

    /// <summary>The offset of the M-GEqOE potential, in km²/s².</summary>
    public double PotentialOffset => Map.Offset;

    /// <summary>The root of the sum of the three Cartesian position variances, in km, which compares across sets.</summary>
    /// <remarks>Elements are mapped linearly. It is null if their mean describes no state.</remarks>
    public double? PositionSigma => CartesianSigma(column => column.Position);

    /// <summary>The same for velocity, in km/s.</summary>
    public double? VelocitySigma => CartesianSigma(column => column.Velocity);

    /// <summary>The covariance's lower Cholesky factor, row by row. It keeps thin directions that the matrix rounds away.</summary>
    public NumberList CovarianceRoot => NumberList.ByRows(Covariance.Root);

    /// <summary>The state that the prediction started from, propagated to this epoch, as X to VZ. It identifies the orbit.</summary>
    public NumberList? Nominal => NominalVector is { } nominal ? new(nominal) : null;

    /// <summary>What elements are read with, from the force model: the centre's GM, then the other primary's GM and state.</summary>
    public NumberList Primaries => NumberList.Of(Map.Primaries);

    /// <summary>The case that was predicted. It is that of a Monte Carlo run with the default sample count; null if none was.</summary>
    public string? CaseId { get; internal init; }

    Vector6? IPrediction.NominalVector => NominalVector;

    Vector6 IPrediction.MeanState => Map.ToCartesian(Vector);

    (double Position, double Velocity) IPrediction.Sigmas => (PositionSigma ?? 0, VelocitySigma ?? 0);

    SegmentMark IPrediction.Mark => Mark;

    internal CoordinateMap Map { get; }

    internal Vector6 Vector { get; }

    internal Vector6? NominalVector { get; init; }

    /// <summary>The default span of the state that this came from.</summary>
    internal TimeSpan? Duration { get; init; }

    /// <inheritdoc cref="MGeqoeState.Model"/>
    internal StateModel? Model { get; init; }

    /// <inheritdoc cref="OrbitState.Mark"/>
    internal SegmentMark Mark { get; init; }

    /// <summary>A state with its covariance, as a Gaussian in Cartesian coordinates.</summary>
    public static Gaussian From(OrbitState state)
    {
        var center = Body.Primary(state.Center);
        state = state.InIcrf();

        // Cartesian coordinates need no primaries, and the epoch may lie outside the built-in ephemeris.
        var map = new CoordinateMap(CoordinateSet.Cartesian, default, state.PotentialOffset ?? 0);
        var covariance = state.Covariance ?? throw NoCovariance(state.Name);
        return new(state.Name, state.Epoch, center, map, state.Vector, covariance) { Duration = state.Duration, Model = state.Model };
    }

    /// <summary>Elements with their covariance, as a Gaussian in those elements.</summary>
    public static Gaussian From(MGeqoeState state)
    {
        var center = Body.Primary(state.Center);
        var map = new CoordinateMap(CoordinateSet.MGeqoe, Orbits.Primaries.BuiltIn(center, state.Epoch), state.PotentialOffset);
        var covariance = state.Covariance ?? throw NoCovariance(state.Name);
        return new(state.Name, state.Epoch, center, map, state.Vector, covariance) { Duration = state.Duration, Model = state.Model };
    }

    /// <summary>A state of any kind, as a Gaussian in the coordinates that it came in.</summary>
    /// <param name="state">Position and velocity, elements, or a Gaussian.</param>
    /// <param name="covariance">If not null, a Cartesian covariance in the state's frame that replaces its own.</param>
    public static Gaussian From(IState state, Covariance? covariance) => state switch
    {
        _ when covariance is not null => From(state.ToOrbitState().WithCovariance(covariance)),
        Gaussian gaussian => gaussian,
        GaussianMixture => throw NotOne(state.Name),
        MGeqoeState elements => From(elements),
        _ => From(state.ToOrbitState()),
    };

    /// <summary>A Gaussian from elsewhere, such as a filter. Elements are read with the built-in ephemeris.</summary>
    /// <param name="name">What the object is called.</param>
    /// <param name="epoch">When the distribution holds.</param>
    /// <param name="center">Earth or Moon.</param>
    /// <param name="coordinates">The set of the mean and the covariance.</param>
    /// <param name="mean">Six values.</param>
    /// <param name="covariance">In the same set.</param>
    /// <param name="potentialOffset">That of M-GEqOE, in km²/s².</param>
    public static Gaussian Create(
        string name, Epoch epoch, string center, string coordinates, double[] mean, Covariance covariance, double potentialOffset = 0)
    {
        if (mean.Length != 6)
            throw new CislunarException(InvalidGaussian, Invariant($"The mean has {mean.Length} values. Give 6."));
        if (covariance.Axes is { } axes)
            throw new CislunarException(InvalidGaussian, $"The covariance is along {axes} axes. Give it in the coordinates of the mean.");
        var (body, offset) = (Body.Primary(center), Finite.Require(potentialOffset, nameof(PotentialOffset)));
        var map = new CoordinateMap(CoordinateSet.Named(coordinates), Orbits.Primaries.BuiltIn(body, epoch), offset);
        return new(name, epoch, body, map, Vector6.From(k => Finite.Require(mean[k], nameof(Mean))), covariance);
    }

    /// <summary>The mean as position and velocity, with the covariance mapped linearly.</summary>
    public OrbitState ToOrbitState()
    {
        var state = Map.ToCartesian(Vector);
        if (!state.IsFinite)
        {
            throw new CislunarException(
                InvalidElements,
                $"The mean of {Name} at {Epoch} describes no state, since {Coordinates} needs {Map.Set.Needs}. "
                + "Check Mean, Coordinates and PotentialOffset.");
        }
        return new OrbitState(Name, Epoch, Center, ReferenceFrame.Icrf.Name, state)
        {
            Covariance = Map.Set == CoordinateSet.Cartesian ? Covariance : Covariance.Transform(Map.JacobianToCartesian(Vector)),
            Duration = Duration,
            ElapsedDays = ElapsedDays,
            PotentialOffset = Method == Given && Map.Set != CoordinateSet.MGeqoe ? null : PotentialOffset,
            Model = Model,
            Mark = Mark,
        }.Plain();
    }

    /// <summary>The name, the epoch, the method and the coordinate set.</summary>
    public override string ToString() => $"{Name} at {Epoch}: {Method} in {Coordinates}";

    internal static CislunarException NotOne(string name) =>
        CislunarException.WrongKind(NotAGaussian, $"{name} is a mixture, and this needs one Gaussian.");

    internal static CislunarException NoCovariance(string name) => new(ErrorId.NoCovariance, $"{name} has no covariance.");

    /// <summary>What each of six standard draws adds to the position and velocity, to first order.</summary>
    internal Vector6[] CartesianRoot() => [.. Covariance.Root.Select(Map.JacobianToCartesian(Vector))];

    private double? CartesianSigma(Func<Vector6, Vector3d> half)
    {
        double variance = CartesianRoot().Sum(column => half(column).LengthSquared);
        return double.IsFinite(variance) ? Math.Sqrt(variance) : null;
    }
}
