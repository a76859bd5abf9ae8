using Cislunar.Numerics;

namespace Cislunar.Orbits;

/// <summary>Six numbers that stand for a state. A conversion gives NaN in the lanes where the set does not exist.</summary>
internal abstract class CoordinateSet(string name)
{
    public static CoordinateSet Cartesian { get; } = new CartesianSet();

    public static CoordinateSet MGeqoe { get; } = new TrueLongitudeSet("MGeqoe", EmbeddedPotential.WithOffset);

    public static IReadOnlyList<CoordinateSet> All { get; } =
    [
        Cartesian,
        MGeqoe,
        new TrueLongitudeSet("ModifiedEquinoctial", EmbeddedPotential.None),
        new MeanLongitudeSet("Equinoctial", EmbeddedPotential.None),
        new MeanLongitudeSet("Geqoe", EmbeddedPotential.Tidal),
    ];

    public string Name => name;

    /// <summary>The symbol and the unit of each coordinate. A pure number has an empty unit.</summary>
    public abstract IReadOnlyList<(string Symbol, string Unit)> Axes { get; }

    /// <summary>Whether the sixth coordinate is an angle.</summary>
    public abstract bool EndsInAngle { get; }

    /// <summary>Completes "The set needs …".</summary>
    public abstract string Needs { get; }

    public static CoordinateSet Named(string name) =>
        All.FirstOrDefault(set => set.Name.Equals(name, StringComparison.OrdinalIgnoreCase))
        ?? throw new CislunarException(UnknownCoordinates, $"There is no coordinate set named '{name}'. Use {string.Join(", ", All)}.");

    /// <summary>The named sets, each once and in the order given. "All" stands for every set.</summary>
    public static CoordinateSet[] Several(IEnumerable<string> names) =>
        [.. names.SelectMany(name => name.Equals("All", StringComparison.OrdinalIgnoreCase) ? All : [Named(name)]).Distinct()];

    public abstract WideState<T> FromCartesian<T>(in WideState<T> state, in Primaries primaries, double offset)
        where T : unmanaged, ILanes<T>;

    public abstract WideState<T> ToCartesian<T>(in WideState<T> coordinates, in Primaries primaries, double offset)
        where T : unmanaged, ILanes<T>;

    public Vector6 FromCartesian(Vector6 state, in Primaries primaries, double offset) =>
        FromCartesian<Scalar>(state, primaries, offset).Value();

    public Vector6 ToCartesian(Vector6 coordinates, in Primaries primaries, double offset) =>
        ToCartesian<Scalar>(coordinates, primaries, offset).Value();

    /// <summary>The exact Jacobian of the conversion at a state, as a map from small Cartesian errors to errors in this set.</summary>
    public Func<Vector6, Vector6> JacobianFromCartesian(Vector6 state, Primaries primaries, double offset) =>
        error => FromCartesian(state.Along(error), primaries, offset).Slope();

    /// <summary>The inverse of <see cref="JacobianFromCartesian"/>, at the given coordinates.</summary>
    public Func<Vector6, Vector6> JacobianToCartesian(Vector6 coordinates, Primaries primaries, double offset) =>
        error => ToCartesian(coordinates.Along(error), primaries, offset).Slope();

    public override string ToString() => name;
}
