using System.Buffers;
using Cislunar.Files;
using Cislunar.Frames;
using Cislunar.Propagation;
using Cislunar.Time;
using Cislunar.Uncertainty;

namespace Cislunar.Tests;

/// <summary>Reading a result changes nothing, so a second reading is the same as the first.</summary>
public class RepeatedReadingTests
{
    private static readonly OrbitState Falling = new OrbitState("Fall", Epoch.Parse("2027-03-01"), "Moon", [3000, 0, 0], [0, 0.3, 0])
        .WithCovariance(Covariance.FromSigmas(200, 0.01))
        .WithDuration(TimeSpan.FromHours(2));

    private readonly List<object> heard = [];

    private RunControl Control => new() { Warning = heard.Add, Error = fault => heard.Add(fault.Id) };

    [Fact]
    public void Trajectories_ensembles_and_predictions_repeat_with_their_warnings_and_faults()
    {
        ExpectRepeats(Propagator.Propagate(Falling, null, Control));
        ExpectRepeats(MonteCarlo.Run(Falling, new() { SampleCount = 20, Seeds = [1, 2] }, Control).Select(ensemble => $"{ensemble}"));
        ExpectRepeats(CovariancePropagator.Propagate(Gaussian.From(Falling), null, Control));
    }

    [Fact]
    public void A_file_repeats_with_its_warnings() => ExpectRepeats(OrbitFile.Read(
        Path.Combine(Repository.Root, "tests", "Cislunar.Tests", "Files", "Samples", "two-segments.oem"), new() { Center = "Mars" },
        Control));

    [Fact]
    public void A_test_is_made_once_however_often_its_rows_are_read()
    {
        var bent = MonteCarlo.Run(OrbitPresets.Get("ELFO"), new() { SampleCount = 1000 }).Last();
        var rows = new HenzeZirklerTest(control: Control).Test(bent);
        Assert.Single(heard);
        Assert.Equal(rows.ToArray(), rows.ToArray());
        Assert.Single(heard);
    }

    private void ExpectRepeats(IEnumerable<object> outputs)
    {
        object[] Read()
        {
            heard.Clear();
            object[] all = [.. outputs];
            Assert.NotEmpty(heard);
            return [.. all, .. heard];
        }

        Assert.Equal(Read(), Read());
    }
}
