using Cislunar.Uncertainty;

namespace Cislunar.Files;

/// <summary>Ensembles on disk as Parquet, with a row for each sample at each time. They come back bit for bit.</summary>
public static class EnsembleFile
{
    /// <summary>Writes the ensembles as they are enumerated. If anything fails, whatever was at the path is left as it was.</summary>
    /// <param name="path">The file.</param>
    /// <param name="ensembles">Of one run or of several.</param>
    /// <param name="overwrite">Whether an existing file may be replaced.</param>
    public static void Write(string path, IEnumerable<Ensemble> ensembles, bool overwrite = false)
    {
        using var writer = new EnsembleWriter(path, overwrite);
        foreach (var ensemble in ensembles)
            writer.Add(ensemble);
        writer.Commit();
    }

    /// <summary>The ensembles in the order in which they were written. Each is read when it is asked for.</summary>
    public static IEnumerable<Ensemble> Read(string path, RunControl? control = null) =>
        EnsembleReader.Read(path, control ?? RunControl.Default);
}
