using Cislunar.Coordinates;
using Cislunar.Ephemerides;
using Cislunar.Forces;
using Cislunar.Frames;
using Cislunar.Numerics;
using Cislunar.Orbits;
using Cislunar.Propagation;
using Cislunar.Time;

namespace Cislunar.Tests.Orbits;

public class CoordinateSetTests
{
    private static readonly Epoch Start = Epoch.Parse("2027-01-01");

    public static TheoryData<string> Sets => [.. CoordinateSet.All.Select(set => set.Name)];

    [Fact]
    public void Mgeqoe_match_the_reference() => Assert.All(Repository.Reference("elements.csv"), row =>
    {
        var elements = MGeqoeState.From(row.State, row["PotentialOffset"]);
        Assert.Equal(1, elements.P / row["P"], 5e-15);
        Assert.Equal(
            [row["P1"], row["P2"], row["Q1"], row["Q2"], row["L"]], elements.Vector.ToArray()[1..], (a, b) => Math.Abs(a - b) < 4e-13);
    });

    [Fact]
    public void Geqoe_match_the_reference_and_do_not_exist_where_it_is_unbound() => Assert.All(Repository.Reference("elements.csv"), row =>
    {
        var elements = CoordinateSet.Named("Geqoe").FromCartesian(row.State.Vector, PrimariesOf(row.State), row["PotentialOffset"]);
        Assert.Equal(row.Text("GeqoeNu") != "", elements.IsFinite);
        if (!elements.IsFinite)
            return;
        Assert.Equal(1, elements[0] / row["GeqoeNu"], 2e-14);
        Assert.Equal(row["GeqoeP1"], elements[1], 3e-15);
        Assert.Equal(row["GeqoeP2"], elements[2], 1e-14);
        Assert.Equal(0, Math.IEEERemainder(row["GeqoeMeanLongitude"] - elements[5], Math.Tau), 9e-15);
    });

    [Theory]
    [MemberData(nameof(Sets))]
    public void Conversions_and_their_jacobians_invert(string name)
    {
        var set = CoordinateSet.Named(name);
        int converted = 0;
        Property.Orbits.Holds(300, orbit =>
        {
            var (primaries, offset, error) = (PrimariesOf(orbit), PotentialOffsets.At(orbit), new Vector6(1, -2, 0.5, 1e-4, 2e-4, -1e-4));
            var coordinates = set.FromCartesian(orbit.Vector, primaries, offset);
            if (!coordinates.IsFinite)
                return;
            converted++;
            Expect.Near(orbit.Vector, set.ToCartesian(coordinates, primaries, offset), 2e-9, 9e-14);

            var mapped = set.JacobianFromCartesian(orbit.Vector, primaries, offset)(error);
            Expect.Near(error, set.JacobianToCartesian(coordinates, primaries, offset)(mapped), 2e-10, 6e-15);
            Expect.Near(orbit.Vector + 1e-4 * error, set.ToCartesian(coordinates + 1e-4 * mapped, primaries, offset), 1e-7, 1e-10);
        });
        Assert.InRange(converted, set is MeanLongitudeSet ? 150 : 300, 300);
    }

    [Fact]
    public void Kepler_s_equation_is_solved_on_a_nearly_parabolic_orbit() => Property.Uniform(-3.1, 3.1).Holds(200, anomaly =>
    {
        var orbit = new KeplerianElements(7e6, 0.999, 1, 2, 3, anomaly).ToOrbitState("A", Start, Body.Earth, ReferenceFrame.Icrf);
        var set = CoordinateSet.Named("Equinoctial");
        Expect.Near(
            orbit.Vector, set.ToCartesian(set.FromCartesian(orbit.Vector, PrimariesOf(orbit), 0), PrimariesOf(orbit), 0), 5e-6, 7e-10);
    });

    [Fact]
    public void Keplerian_elements_give_the_textbook_equinoctial_ones()
    {
        var orbit = new KeplerianElements(10_000, 0.2, 0.6, 1, 0.5, 0.25).ToOrbitState("A", Start, Body.Earth, ReferenceFrame.Icrf);
        var expected = new Vector6(
            9600, 0.2 * Math.Sin(1.5), 0.2 * Math.Cos(1.5), Math.Tan(0.3) * Math.Sin(1), Math.Tan(0.3) * Math.Cos(1), 1.75);
        Expect.Near(expected, CoordinateSet.Named("ModifiedEquinoctial").FromCartesian(orbit.Vector, PrimariesOf(orbit), 5), 7e-11, 2e-15);
    }

    [Theory]
    [InlineData(1, 0, 1, "h = 0")]
    [InlineData(0, -3, 1, "180°")]
    [InlineData(0, 3, -10, "h̃² ≤ 0")]
    public void Each_singularity_is_refused_by_its_own_name(double vx, double vy, double offset, string cause)
    {
        var state = new OrbitState("A", Start, "Earth", [42_000, 0, 0], [vx, vy, 0]);
        Assert.Contains(cause, Expect.Fault("SingularElements", () => MGeqoeState.From(state, offset)).Message);
    }

    [Fact]
    public void Elements_that_describe_no_state_are_refused() =>
        Expect.Fault("InvalidElements", () => new MGeqoeState("A", Start, "Earth", new(7000, 0, -2, 0, 0, 0), 0).ToOrbitState());

    private static Primaries PrimariesOf(OrbitState state) => ForceModel.Default.PrimariesAt(Body.Primary(state.Center), state.Epoch);
}
