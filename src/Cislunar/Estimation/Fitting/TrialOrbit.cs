using Cislunar.Numerics;

namespace Cislunar.Estimation;

/// <summary>What a fit solves for, or a change in it.</summary>
/// <param name="State">About the Earth, in ICRF axes.</param>
/// <param name="AreaToMass">m²/kg. It may be negative.</param>
internal readonly record struct TrialOrbit(Vector6 State, double AreaToMass)
{
    public const int Size = 7;

    public double this[int index] => index < 6 ? State[index] : AreaToMass;

    public static TrialOrbit operator +(TrialOrbit a, TrialOrbit b) => new(a.State + b.State, a.AreaToMass + b.AreaToMass);

    public static TrialOrbit operator -(TrialOrbit a, TrialOrbit b) => a + -1 * b;

    public static TrialOrbit operator *(double scale, TrialOrbit a) => new(scale * a.State, scale * a.AreaToMass);

    public static TrialOrbit From(Func<int, double> component) => new(Vector6.From(component), component(6));

    public double Dot(TrialOrbit other) => Matrix6.Dot(State, other.State) + AreaToMass * other.AreaToMass;

    /// <summary>The sum of some columns, each times its factor.</summary>
    public static TrialOrbit Combine(IEnumerable<TrialOrbit> columns, Func<int, double> factor) =>
        columns.Index().Aggregate(default(TrialOrbit), (sum, column) => sum + factor(column.Index) * column.Item);
}
