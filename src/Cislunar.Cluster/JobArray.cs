namespace Cislunar.Cluster;

/// <summary>A job array that Slurm accepted. The names of the properties are part of the format.</summary>
/// <param name="JobId">Slurm's number for the array.</param>
/// <param name="User">Whose queue it is in.</param>
/// <param name="Offset">A task's number is this plus its index in the array, since Slurm limits the index.</param>
/// <param name="Indices">The indices that were submitted.</param>
/// <param name="SbatchArguments">The user's own arguments, which a resumed run uses again.</param>
/// <param name="Threads">The cores asked for each task, if any were.</param>
/// <param name="Cluster">Where it went, if sbatch said.</param>
internal sealed record JobArray(
    long JobId, string User, int Offset, int[] Indices, string[] SbatchArguments, int? Threads = null, string? Cluster = null);
