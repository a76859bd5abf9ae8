using System.Text.Json.Serialization;

namespace Cislunar.Cluster;

/// <summary>All that decides the rows of a run. The names of the properties, here and in its members, are part of the format.</summary>
/// <param name="FormatVersion">That of the whole folder.</param>
/// <param name="ModuleVersion">The release that submitted the run.</param>
/// <param name="TaskCount">How many parts the work is cut into.</param>
/// <param name="SaveEnsembles">Whether each task also writes its ensembles.</param>
/// <param name="Coordinates">The sets to test in.</param>
/// <param name="Alpha">The significance level.</param>
/// <param name="Seeds">Each state gets one Monte Carlo run for each.</param>
/// <param name="Options">What those runs share.</param>
/// <param name="States">In the order in which they came.</param>
internal sealed record RunManifest(
    int FormatVersion,
    string ModuleVersion,
    int TaskCount,
    bool SaveEnsembles,
    string[] Coordinates,
    double Alpha,
    int[] Seeds,
    StoredOptions Options,
    RunState[] States)
{
    /// <summary>Version 2 adds burns, noise, uncertain sunlight and states' own models, which a reader of 1 would pass over.</summary>
    /// <remarks>A run with none of those is still written as version 1.</remarks>
    public const int CurrentFormat = 2, PlainFormat = 1;

    /// <summary>The number of ensembles in a local run.</summary>
    [JsonIgnore]
    public long OutputCount => States.Sum(state => (long)state.OutputCount) * Seeds.Length;

    /// <summary>
    /// A task's work. The ensembles, in the order of a local run, are cut into equal stretches, so the parts need only be joined,
    /// and no more runs are split, and so propagated twice, than there are tasks.
    /// </summary>
    public IEnumerable<Share> SharesOf(int task)
    {
        long total = OutputCount, start = 0;
        long from = (long)((Int128)total * task / TaskCount), to = (long)((Int128)total * (task + 1) / TaskCount);
        for (int state = 0; state < States.Length && start < to; state++)
        {
            int outputs = States[state].OutputCount;
            for (int seed = 0; seed < Seeds.Length; seed++, start += outputs)
            {
                if (start < to && start + outputs > from)
                    yield return new(state, seed, (int)Math.Max(0, from - start), (int)Math.Min(outputs, to - start));
            }
        }
    }
}

/// <summary>A stretch of the outputs of one Monte Carlo run.</summary>
/// <param name="State">An index into the manifest's states.</param>
/// <param name="Run">An index into its seeds.</param>
/// <param name="From">The first output.</param>
/// <param name="To">One past the last.</param>
internal sealed record Share(int State, int Run, int From, int To);
