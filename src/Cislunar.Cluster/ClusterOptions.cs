using Cislunar.Studies;

namespace Cislunar.Cluster;

/// <summary>The work of a run on a cluster, and how it is cut up.</summary>
public sealed record ClusterOptions
{
    /// <summary>The runs and tests of each state.</summary>
    public StudyOptions Study { get; init; } = new();

    /// <summary>How many tasks share the work. By default there is one for each state and seed, up to 100.</summary>
    public int? TaskCount { get; init; }

    /// <summary>Whether the tasks also keep their ensembles, as Parquet files.</summary>
    public bool SaveEnsembles { get; init; }
}
