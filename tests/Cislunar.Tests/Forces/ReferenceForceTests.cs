using Cislunar.Ephemerides;
using Cislunar.Forces;
using Cislunar.Numerics;
using Cislunar.Propagation;

namespace Cislunar.Tests.Forces;

public class ReferenceForceTests(ITestOutputHelper output)
{
    public static TheoryData<Formulation> Formulations => [.. Enum.GetValues<Formulation>()];

    [Fact]
    public void The_lunar_field_pulls_as_heyokas_does_in_the_axes_of_SPICE() =>
        Assert.All(Repository.Reference("lunar-gravity.csv"), row =>
            PullsAs(row, new() { MoonDegree = (int)row["Degree"] }, Body.Moon, 1e-11));

    [Fact]
    public void The_Earths_field_pulls_as_heyokas_does_in_the_axes_of_ERFA() =>
        Assert.All(Repository.Reference("earth-gravity.csv"), row =>
            PullsAs(row, new() { EarthDegree = (int)row["Degree"] }, Body.Earth, 2e-6));

    [Theory]
    [MemberData(nameof(Formulations))]
    public void Orbits_in_the_lunar_field_end_within_ten_centimetres_of_SciPy(Formulation formulation) =>
        Assert.All(Repository.Reference("lunar-gravity.csv"), row =>
            EndsAs(row, new() { MoonDegree = (int)row["Degree"] }, formulation, 1e-4));

    [Theory]
    [MemberData(nameof(Formulations))]
    public void Orbits_with_sunlight_or_planets_end_within_twenty_centimetres_of_SciPy(Formulation formulation) =>
        Assert.All(Repository.Reference("sunlight-planets.csv"), row =>
        {
            var settings = new ForceModelSettings { AreaToMass = row["AreaToMass"], Reflectivity = row["Reflectivity"] };
            if (row.Text("Planets") == "True")
                settings = settings with { Bodies = ["Sun", "Venus", "Mars", "Jupiter", "Saturn"] };
            EndsAs(row, settings, formulation, 2e-4);
        });

    [Theory]
    [MemberData(nameof(Formulations))]
    public void A_month_in_geostationary_orbit_ends_within_ten_centimetres_of_Orekit_and_GMAT(Formulation formulation) =>
        Assert.All(Repository.Reference("orekit-gmat.csv"), row =>
            EndsAs(row, new() { GM = new Dictionary<string, double> { ["Earth"] = 398600.4415 } }, formulation, 1e-4));

    [Fact]
    public void Both_fields_give_the_same_path_whichever_body_is_the_centre()
    {
        var start = Repository.Reference("lunar-gravity.csv")[1].State;
        Vector3d End(ForceModel model, string center) =>
            Propagator.Propagate(start.Convert(center), new() { ForceModel = model }).Last().Convert("Moon").Vector.Position;
        double Gap(ForceModel model) => (End(model, "Earth") - End(model, "Moon")).Length;

        // The ephemeris moves the Moon under the Earth's field, so the two agree only if the model has that pull on the Moon too.
        string[] bodies = ["Sun", "Venus", "Mars", "Jupiter", "Saturn"];
        double with = Gap(ForceModel.Create(new() { Bodies = bodies, MoonDegree = 20, EarthDegree = 4 }));
        double without = Gap(ForceModel.Create(new() { Bodies = bodies, MoonDegree = 20 }));
        output.WriteLine($"{with:E1} km with the Earth's field, {without:E1} km without");
        Assert.InRange(with, 0, without / 5);
    }

    private void PullsAs(ReferenceRow row, ForceModelSettings settings, Body center, double share)
    {
        var model = ForceModel.Create(settings with { Bodies = [] });
        var field = new ForceField<Scalar>(model, center, row.Epoch, PropagationOptions.DefaultTolerance);
        WideVector3<Scalar>[] pull = [default];
        field.MoveTo(0);
        field.AddPerturbations(pull, [new Vector3d(row["X"], row["Y"], row["Z"])]);

        var expected = new Vector3d(row["AX"], row["AY"], row["AZ"]);
        double error = (Fields.Lane(pull[0]) - expected).Length / expected.Length;
        output.WriteLine($"{error:E1}");
        Assert.InRange(error, 0, share);
    }

    private void EndsAs(ReferenceRow row, ForceModelSettings settings, Formulation formulation, double km)
    {
        var end = Propagator.Propagate(row.State, new() { ForceModel = ForceModel.Create(settings), Formulation = formulation }).Last();
        output.WriteLine($"{(end.Vector.Position - row.End.Position).Length * 1e6:F2} mm");
        Expect.Near(row.End, end.Vector, km, km / 5000);
    }
}
