using System.Globalization;
using Cislunar.Cluster;
using Cislunar.Files;
using Cislunar.Propagation;
using Cislunar.Studies;
using Cislunar.Time;
using Cislunar.Uncertainty;

namespace Cislunar.Tests.Cluster;

/// <summary>
/// Release 0.1.0 wrote these folders, and they are never written again. A field that is no longer recognised would be read as null,
/// with no error, so each is held to the value that was submitted.
/// </summary>
public sealed class StoredRunTests
{
    private static readonly string Fixtures = Path.Combine(Repository.Root, "tests", "fixtures", "v1");

    [Fact]
    public void A_version_1_Gaussian_and_its_output_epochs_are_as_they_were_submitted()
    {
        var manifest = Open("gaussian-run").Manifest;
        Assert.Equal([Epoch.Parse("2027-01-01T03:00 TDB"), Epoch.Parse("2027-01-01T12:00:00.5")], manifest.Options.Propagation.At);

        var (set, state, gaussian) = Assert.Single(manifest.States);
        Assert.Equal(("Geqoe", "Unscented", 0.25, 1.1583166619937466), (set, gaussian.Method, state.ElapsedDays, state.PotentialOffset));
        Assert.Equal(-1.563524077623893, state.Vector[5]);
        Assert.Equal(1.22700179082421e-11, state.Covariance.Restore()[5, 0], 1e-25);
        Assert.Equal(347540.05568203266, gaussian.Primaries.Restore().Other.Position.X);
    }

    [Fact]
    public void A_version_1_force_model_is_as_it_was_submitted_and_knows_its_file()
    {
        // The manifest has the path at which the file lay when the run was submitted.
        var (settings, hashes) = Open("gaussian-run").Manifest.Options.ForceModel;
        string field = Path.Combine(Fixtures, "moon.gfc");
        var moved = new StoredForceModel(settings with { MoonGravityFile = field }, new() { [field] = hashes[settings.MoonGravityFile] });

        var restored = moved.Restore().Settings;
        Assert.Equal(["Sun", "Jupiter"], restored.Bodies);
        Assert.Equal((398600.4415, 2, 0.02, 1.3), (restored.GM["Earth"], restored.MoonDegree, restored.AreaToMass, restored.Reflectivity));
    }

    [Fact]
    public void A_version_1_initial_sample_and_its_span_are_as_they_were_submitted()
    {
        var run = Open("sample-run");
        var options = run.Manifest.Options.Restore(run.Folder);
        var (rows, span) = (options.InitialSample, options.Propagation);

        Assert.Equal(("Ecliptic", 12), (run.Manifest.States[0].State.Frame, rows.GetLength(0)));
        Assert.Equal(5905.03831473376, rows[0, 1], 1e-11);
        Assert.Equal(-0.0348215998801276, rows[11, 5], 1e-16);
        Assert.Equal((Epoch.Parse("2027-01-01T02:00 TDB"), TimeSpan.FromHours(1)), (span.Until, span.Interval));
        Assert.Equal((Formulation.Cartesian, 1e-11, 1.5), (span.Formulation, span.Tolerance, span.PotentialOffset));
    }

    [Fact]
    public void A_version_1_run_is_known_again_from_its_own_input_and_its_rows_have_no_case()
    {
        var run = Open("sample-run");
        var manifest = run.Manifest;
        var study = new StudyOptions { MonteCarlo = manifest.Options.Restore(run.Folder), Coordinates = manifest.Coordinates };
        RunManifest Drafted(StudyOptions options)
        {
            var draft = new RunDraft(new() { Study = options, TaskCount = manifest.TaskCount }, RunControl.Default);
            draft.Add(manifest.States[0].Restore());
            return draft.ToManifest();
        }

        Assert.True(run.HasSameWork(Drafted(study)));
        Assert.False(run.HasSameWork(Drafted(study with { Alpha = 0.01 })));
        Assert.Equal([null], SlurmRun.Receive(run.Folder.Root).Select(row => row.CaseId).Distinct());
    }

    /// <summary>Its second task was cancelled. The rows are those of the same run made locally by that release.</summary>
    [Fact]
    public void An_unfinished_version_1_run_is_finished_with_the_rows_that_it_would_have_had_and_stays_one_run()
    {
        var copy = Directory.CreateTempSubdirectory();
        string source = Path.Combine(Fixtures, "unfinished-run");
        foreach (string file in Directory.GetFiles(source, "*", SearchOption.AllDirectories))
        {
            var target = new FileInfo(Path.Combine(copy.FullName, Path.GetRelativePath(source, file)));
            target.Directory.Create();
            File.Copy(file, target.FullName);
        }
        var run = ClusterRun.Open(new(copy.FullName));
        Assert.Equal([0], run.TasksWithParts());
        new ClusterTask(run, 1, RunControl.Default).Run();
        NormalityResult[] rows = [.. SlurmRun.Receive(copy.FullName)];
        Ensemble[] saved = [.. run.Tasks.SelectMany(task => EnsembleFile.Read(run.Folder.EnsemblesOf(task)))];
        copy.Delete(recursive: true);

        string[][] table = [.. File.ReadLines(Path.Combine(Fixtures, "unfinished-rows.csv")).Select(line => line.Split(','))];
        int column = Array.IndexOf(table[0], "\"Statistic\"");
        double[] expected = [.. table[1..].Select(cells => double.Parse(cells[column].Trim('"'), CultureInfo.InvariantCulture))];

        // The rows were made on Linux. Windows rounds the draws' logarithms otherwise, which moves the statistic by 2e-9.
        double margin = OperatingSystem.IsLinux() ? 1e-9 : 2e-8;
        Assert.Equal(expected, rows.Select(row => row.Statistic), (one, other) => Math.Abs(one - other) < margin);
        Assert.Equal([0, 1 / 3.0, 2 / 3.0, 1], saved.Select(ensemble => ensemble.ElapsedDays));
        Assert.Equal([(null, 4, (0, 1))], saved.Select(ensemble => (ensemble.CaseId, ensemble.Seed, ensemble.Run.SpanDays)).Distinct());
    }

    private static ClusterRun Open(string name) => ClusterRun.Open(new(Path.Combine(Fixtures, name)));
}
