using Cislunar.Files;
using Cislunar.Orbits;
using Cislunar.Uncertainty;

namespace Cislunar.Cluster;

/// <summary>Gathers the states of a run that is yet to be submitted. Its parameters are checked before the first one comes.</summary>
internal sealed class RunDraft
{
    /// <summary>Enough to use a cluster, and within the limits that most sites put on one user's queue.</summary>
    private const int MostTasksByDefault = 100;

    private readonly List<RunState> states = [];
    private readonly RunManifest blank;
    private readonly int? taskCount;
    private readonly RunControl control;

    public RunDraft(ClusterOptions options, RunControl control)
    {
        var study = options.Study;
        (Options, taskCount, this.control) = (study.MonteCarlo, options.TaskCount, control);
        if (taskCount < 1)
            throw new CislunarException(InvalidTaskCount, Invariant($"{taskCount} tasks do no work. Give 1 or more."));
        Limits.Require(taskCount ?? 0, ClusterRun.MostTasks, "tasks", "Use fewer.");
        string[] sets = [.. new HenzeZirklerTest(study.Coordinates, study.Alpha).Sets.Select(set => set.Name)];
        blank = new(
            RunManifest.PlainFormat,
            Releases.Current,
            0,
            options.SaveEnsembles,
            sets,
            study.Alpha,
            [.. Options.RunSeeds],
            StoredOptions.Of(Options),
            []);
    }

    public MonteCarloOptions Options { get; }

    public void Add(IState state) => states.Add(RunState.Of(state, Options, control));

    public RunManifest ToManifest()
    {
        if (states.Count == 0)
            throw new CislunarException(NoInputToSubmit, "No state that can be run came in, so nothing was submitted.");
        bool isPlain = Options.Propagation is { Maneuvers: null, HasRandomInputs: false } && states.All(state => state.Model is null);
        var manifest = blank with { States = [.. states], FormatVersion = isPlain ? blank.FormatVersion : RunManifest.CurrentFormat };
        long tasks = Math.Min(taskCount ?? Math.Min((long)states.Count * blank.Seeds.Length, MostTasksByDefault), manifest.OutputCount);
        double savedByTask = manifest.SaveEnsembles ? Math.Ceiling((double)manifest.OutputCount / tasks) : 0;
        Limits.Require(savedByTask, EnsembleSchema.MostEnsembles, "ensembles in one file", "Use more tasks.");
        return manifest with { TaskCount = (int)tasks };
    }
}
