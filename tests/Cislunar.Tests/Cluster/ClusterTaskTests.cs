using Cislunar.Cluster;
using Cislunar.Coordinates;
using Cislunar.Files;
using Cislunar.Forces;
using Cislunar.Frames;
using Cislunar.Orbits;
using Cislunar.Propagation;
using Cislunar.Time;
using Cislunar.Uncertainty;

namespace Cislunar.Tests.Cluster;

/// <summary>Tasks run here, one after another. Slurm.Tests.ps1 runs them under Slurm.</summary>
public sealed class ClusterTaskTests : IDisposable
{
    private static readonly OrbitState Elfo = OrbitPresets.Get("ELFO");
    private static readonly MonteCarloOptions Small = new() { SampleCount = 60, Propagation = new() { Steps = 4 } };
    private static readonly string[] All = ["All"];

    private readonly DirectoryInfo folder = Directory.CreateTempSubdirectory();

    public void Dispose() => folder.Delete(recursive: true);

    [Theory]
    [InlineData(1)]
    [InlineData(7)]
    [InlineData(1000)]
    public void Rows_warnings_and_errors_are_those_of_a_local_run_however_it_is_cut(int tasks)
    {
        // About the Earth, the NRHO is unbound near perilune only.
        var gappy = OrbitPresets.Get("NRHO").Convert("Earth", "Ecliptic");
        var flat = Elfo.WithCovariance(Covariance.FromSigmas(1, 0));
        var falling = new OrbitState("Fall", Epoch.Parse("2027-03-01"), "Moon", [3000, 0, 0], [0, 0.3, 0])
            .WithCovariance(Covariance.FromSigmas(200, 0.01))
            .WithDuration(TimeSpan.FromHours(2));

        var local = AssertSameAsLocal([gappy, flat, falling], Small with { Seeds = [1, 2] }, tasks);

        Assert.Contains(local, item => item is NormalityResult { Interrupted: true });
        Assert.Contains(local, item => item is string warning && warning.Contains("ImpactCount"));
        Assert.Equal(2, local.Count(item => item is ("SingularSample", string)));
    }

    [Fact]
    public void Elements_Gaussians_and_thin_covariances_in_any_frame_are_sampled_as_they_came()
    {
        var elements = MGeqoeState.From(Elfo, 1);
        var turned = Elfo.Convert(frame: "EarthMoonRotating");
        AssertSameAsLocal(
            [elements, Gaussian.From(elements), turned, turned.WithCovariance(new(turned.Covariance.ToMatrix()))], Small, 3);
    }

    [Fact]
    public void Burns_noise_and_a_states_own_model_reach_the_node_in_a_format_that_older_readers_refuse()
    {
        var burn = new Maneuver { After = TimeSpan.FromHours(3), DeltaV = [0.01, 0, 0], MagnitudeFraction = 0.01 };
        var own = new OwnModel
        {
            Forces = ForceModel.Create(new() { AreaToMass = 0.02, AreaToMassSigma = 0.004 }),
            Maneuvers = OwnModel.Pinned([burn with { After = TimeSpan.FromHours(9), Duration = TimeSpan.FromMinutes(3) }], Elfo),
            AreaToMassCovariance = new(0.002, 0, 0, 0, 0, 0),
        };
        Maneuver[] burns = [burn, burn with { After = null, AtEvent = OrbitEventKind.Periapsis }];
        var runs = Small with { Propagation = Small.Propagation with { Maneuvers = burns, ProcessNoise = 1e-8 } };
        AssertSameAsLocal([Elfo, own.Attach(Elfo).Convert(frame: "Ecliptic"), MGeqoeState.From(own.Attach(Elfo), 1)], runs, 4);

        int Version(IState state, MonteCarloOptions options)
        {
            var draft = new RunDraft(new() { Study = new() { MonteCarlo = options } }, RunControl.Default);
            draft.Add(state);
            return draft.ToManifest().FormatVersion;
        }
        Assert.Equal((1, 2, 2), (Version(Elfo, Small), Version(Elfo, runs), Version(own.Attach(Elfo), Small)));
    }

    [Fact]
    public void A_covariance_along_local_axes_is_turned_for_each_state_on_the_node() => AssertSameAsLocal(
        [Elfo, OrbitPresets.Get("NRHO")], Small with { Covariance = Covariance.FromSigmas([1, 5, 2], [1e-5]).AlongAxes("Rtn") }, 2);

    [Fact]
    public void A_run_that_fails_on_a_node_ends_its_state_once_and_leaves_the_others()
    {
        // P is three sigmas above zero, so one seed in twelve draws elements that describe no state.
        var elements = MGeqoeState.From(Elfo, 1);
        var matrix = Covariance.FromSigmas(1e-4, 1e-4).ToMatrix();
        matrix[0, 0] = Math.Pow(elements.P / 3, 2);
        var brief = Small with { Propagation = new() { Duration = TimeSpan.FromMinutes(1), Steps = 1 } };
        var runs = brief with { Seeds = [.. Enumerable.Range(1, 40)] };

        var local = AssertSameAsLocal([elements with { Covariance = new(matrix) }, Elfo], runs, 7);
        Assert.Single(local, item => item is ("SampleOutsideDomain", string));
    }

    [Fact]
    public void Given_samples_and_epochs_on_both_sides_of_the_start_reach_the_tasks()
    {
        var options = new MonteCarloOptions
        {
            InitialSample = MonteCarlo.Run(Elfo, Small).First().GetSamples(),
            Propagation = new() { At = [.. new[] { 9e4, -4e4, 0.123456789, -1e3 }.Select(Elfo.Epoch.AddSeconds)], Tolerance = 1e-10 },
        };
        AssertSameAsLocal([Elfo], options, 3);

        var run = ClusterRun.Open(new(folder.FullName));
        File.WriteAllBytes(run.Folder.InitialSample, new byte[60 * 48]);
        Expect.Fault("InputChanged", () => run.Manifest.Options.Restore(run.Folder));
    }

    [Fact]
    public void The_force_model_reaches_the_tasks_and_a_file_of_it_that_has_changed_stops_them()
    {
        string field = Path.Combine(folder.FullName, "moon.gfc");
        File.Copy(Path.Combine(Repository.Root, "src", "Cislunar", "Data", "GRGM1200A_100.gfc"), field);
        var model = ForceModel.Create(new()
        {
            Bodies = ["Jupiter", "Sun"],
            GM = new Dictionary<string, double> { ["Earth"] = 398600.4415 },
            MoonGravityFile = field,
            MoonDegree = 4,
            AreaToMass = 0.02,
        });
        AssertSameAsLocal([Elfo], Small with { Propagation = new() { Steps = 2, ForceModel = model } }, 2);

        File.AppendAllText(field, "\n");
        var run = ClusterRun.Open(new(folder.FullName));
        Expect.Fault("InputChanged", () => run.Manifest.Options.Restore(run.Folder));
    }

    [Fact]
    public void Saved_ensembles_join_into_the_local_run()
    {
        var run = Finish([Elfo], Small, tasks: 3, save: true);
        var saved = run.Tasks.SelectMany(task => EnsembleFile.Read(run.Folder.EnsemblesOf(task)));
        Assert.Equal(MonteCarlo.Run(Elfo, Small).SelectMany(e => e.Cloud.Columns), saved.SelectMany(e => e.Cloud.Columns));
    }

    [Theory]
    [InlineData("\"ModuleVersion\":\"", "\"ModuleVersion\":\"9", "OtherModuleVersion")]
    [InlineData("\"ManifestSha256\":\"", "\"ManifestSha256\":\"0", "ForeignPart")]
    [InlineData("\"Task\":1", "\"Task\":0", "ForeignPart")]
    [InlineData("\"SampleCount\":60", "\"SampleCount\":61", "DamagedPart")]
    [InlineData("{\"Sha256\"", "", "DamagedPart")]
    public void A_part_that_is_not_this_tasks_own_is_found_and_running_the_task_again_mends_it(string text, string replacement, string id)
    {
        var run = Finish([Elfo], Small, tasks: 2);
        string sound = File.ReadAllText(run.Folder.PartOf(1));
        File.WriteAllText(run.Folder.PartOf(1), sound.Replace(text, replacement));

        var (task, fault) = Assert.Single(new RunWatch(run, RunControl.Default).Faults());
        Assert.Equal((1, id), (task, fault.Id));
        new ClusterTask(run, 1, RunControl.Default).Run();
        Assert.Equal(sound, File.ReadAllText(run.Folder.PartOf(1)));
    }

    [Fact]
    public void An_earlier_release_cannot_add_to_a_run_and_a_newer_format_is_refused()
    {
        var run = Finish([Elfo], Small, tasks: 1);
        string manifest = File.ReadAllText(run.Folder.Manifest);
        File.WriteAllText(run.Folder.Manifest, manifest.Replace("\"ModuleVersion\": \"", "\"ModuleVersion\": \"9"));
        var fault = Assert.Throws<CislunarException>(new ClusterTask(ClusterRun.Open(run.Folder), 0, RunControl.Default).Run);
        Assert.Equal("OtherModuleVersion", fault.Id);
        Expect.Fault("OtherModuleVersion", () => Submission.Resuming(run.Folder, null, RunControl.Default));

        File.WriteAllText(run.Folder.Manifest, """{ "FormatVersion": 3 }""");
        Expect.Fault("NewerFormat", () => ClusterRun.Open(run.Folder));
        File.WriteAllText(run.Folder.Manifest, manifest[..200]);
        Expect.Fault("DamagedRun", () => ClusterRun.Open(run.Folder));
    }

    private List<object> AssertSameAsLocal(IState[] states, MonteCarloOptions runs, int tasks)
    {
        List<object> local = [], joined = [];
        var control = new RunControl { Warning = local.Add };
        var test = new HenzeZirklerTest(All, control: control);
        void Try(Action work)
        {
            try
            {
                work();
            }
            catch (CislunarException fault)
            {
                local.Add((fault.Id, fault.Message));
            }
        }

        void Test(Ensemble ensemble)
        {
            foreach (var row in test.Test(ensemble))
                local.Add(row);
        }

        void Run(IState state)
        {
            foreach (var ensemble in MonteCarlo.RunFrom(state, runs, control))
                Try(() => Test(ensemble));
        }

        foreach (IState state in states)
            Try(() => Run(state));
        var run = Finish(states, runs, tasks);
        foreach (var row in RunResults.Read(run, new() { Warning = joined.Add }, (_, fault) => joined.Add((fault.Id, fault.Message))))
            joined.Add(row);
        Assert.Contains(local, item => item is NormalityResult);
        Assert.Equal(local, joined);
        return local;
    }

    private ClusterRun Finish(IState[] states, MonteCarloOptions runs, int tasks, bool save = false)
    {
        var draft = new RunDraft(
            new() { Study = new() { MonteCarlo = runs, Coordinates = All }, TaskCount = tasks, SaveEnsembles = save }, RunControl.Default);
        foreach (IState state in states)
            draft.Add(state);
        ClusterRun.Planned(new(folder.FullName), draft.ToManifest()).WriteManifest();
        var run = ClusterRun.Open(new(folder.FullName));
        if (draft.Options.InitialSample is { } rows)
            File.WriteAllBytes(run.Folder.InitialSample, InitialSampleFile.BytesOf(rows));
        foreach (int task in run.Tasks.Reverse())
            new ClusterTask(run, task, RunControl.Default).Run();
        return run;
    }
}
