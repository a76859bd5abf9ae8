namespace Cislunar.Cluster;

/// <summary>How Slurm starts a task on its node.</summary>
/// <param name="Command">A program and its arguments. It must call <see cref="SlurmRun.RunTask"/> and exit with the result.</param>
public sealed record NodeProgram(IReadOnlyList<string> Command)
{
    /// <summary>Environment variables for the program.</summary>
    public IReadOnlyList<(string Name, string Value)> Variables { get; init; } = [];

    /// <summary>Options for sbatch, one in each string. They follow the run's last ones, which an empty list drops.</summary>
    public IReadOnlyList<string>? SbatchArguments { get; init; }

    /// <summary>The cores of a task. By default, those of the run's last submission, or else one.</summary>
    public int? Threads { get; init; }
}
