using Cislunar.Files;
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

    /// <param name="runs">The options of each run of a state, which differ only in their seeds.</param>
    /// <param name="coordinates">As <see cref="HenzeZirklerTest"/> takes them.</param>
    /// <param name="alpha">The significance level.</param>
    /// <param name="taskCount">Null for one task for each Monte Carlo run.</param>
    /// <param name="saveEnsembles">Whether the tasks write their ensembles.</param>
    public RunDraft(MonteCarloOptions[] runs, string[]? coordinates, double alpha, int? taskCount, bool saveEnsembles)
    {
        if (taskCount < 1)
            throw new CislunarException("InvalidTaskCount", Invariant($"{taskCount} tasks do no work. Give 1 or more."));
        Limits.Require(taskCount ?? 0, ClusterRun.MostTasks, "tasks", "Use fewer.");
        string[] sets = [.. new HenzeZirklerTest(coordinates, alpha).Sets.Select(set => set.Name)];
        (Options, this.taskCount) = (runs[0], taskCount);
        int[] seeds = [.. runs.Select(run => run.Seed)];
        blank = new(
            RunManifest.CurrentFormat, RunManifest.CurrentModule, 0, saveEnsembles, sets, alpha, seeds, StoredOptions.Of(Options), []);
    }

    /// <summary>Those of each state's first run.</summary>
    public MonteCarloOptions Options { get; }

    public void Add(RunState state) => states.Add(state.Checked(Options));

    public RunManifest ToManifest()
    {
        if (states.Count == 0)
        {
            throw new CislunarException(
                "NoInput", "No state that can be run came in, so nothing was submitted. Pipe in states, or use -Resume.");
        }
        var manifest = blank with { States = [.. states] };
        long tasks = Math.Min(taskCount ?? Math.Min((long)states.Count * blank.Seeds.Length, MostTasksByDefault), manifest.OutputCount);
        double savedByTask = manifest.SaveEnsembles ? Math.Ceiling((double)manifest.OutputCount / tasks) : 0;
        Limits.Require(savedByTask, EnsembleSchema.MostEnsembles, "ensembles in one file", "Use more tasks.");
        return manifest with { TaskCount = (int)tasks };
    }
}
