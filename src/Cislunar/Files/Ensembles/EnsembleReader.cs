using System.Globalization;
using Cislunar.Uncertainty;
using Parquet;
using Parquet.Schema;

namespace Cislunar.Files;

/// <summary>Reads an ensemble file one row group at a time.</summary>
internal sealed class EnsembleReader
{
    private readonly string path;
    private readonly ParquetReader parquet;
    private readonly EnsembleHeader[] headers;
    private readonly DataField sample;
    private readonly DataField[] state;
    private int nextGroup;

    private EnsembleReader(string path, ParquetReader parquet)
    {
        (this.path, this.parquet) = (path, parquet);
        RequireKnownVersion();
        headers = StoredJson.Parse<EnsembleHeader[]>(parquet.CustomMetadata[EnsembleSchema.HeadersKey]);
        var listed = headers.Select(header => (long)header.SampleCount).Where(rows => rows != 0);
        if (!listed.SequenceEqual(parquet.RowGroups.Select(group => group.RowCount)))
            throw new InvalidDataException("Its row groups are not those that its metadata lists.");
        if (headers.Any(header => header.SampleCount > Limits.Samples))
            throw new InvalidDataException(Invariant($"It lists an ensemble of more than {Limits.Samples:N0} samples."));

        var schema = new EnsembleSchema();
        var fields = parquet.Schema.DataFields.ToDictionary(field => field.Name);
        (sample, state) = (fields[schema.Sample.Name], [.. schema.State.Select(field => fields[field.Name])]);
    }

    public static IEnumerable<Ensemble> Read(string path, RunControl control)
    {
        if (!File.Exists(path))
            throw new CislunarException(FileNotFoundForEnsembles, $"There is no file {path}.");
        using var stream = new FileStream(path, FileMode.Open, FileAccess.Read, FileShare.Read | FileShare.Delete);
        RequireParquet(path, stream);
        var reader = Decode(path, async () => new EnsembleReader(path, await ParquetReader.CreateAsync(stream)));
        foreach (var (index, header) in reader.headers.Index())
        {
            control.Cancellation.ThrowIfCancellationRequested();
            yield return Decode(path, () => reader.ReadNext(header));
            control.Progress?.Invoke((index + 1.0) / reader.headers.Length);
        }
    }

    /// <summary>A Parquet file begins and ends with the same four bytes.</summary>
    private static void RequireParquet(string path, FileStream stream)
    {
        bool HasMarkAt(long position)
        {
            Span<byte> mark = stackalloc byte[4];
            return RandomAccess.Read(stream.SafeFileHandle, mark, position) == 4 && mark.SequenceEqual("PAR1"u8);
        }

        if (!stream.CanSeek || !HasMarkAt(0))
            throw new CislunarException(NotAnEnsembleFile, $"{path} is not a Parquet file.");
        if (stream.Length < 12 || !HasMarkAt(stream.Length - 4))
            throw new CislunarException(TruncatedFile, $"{path} is cut short: its Parquet footer is missing. Copy or export it again.");
    }

    /// <summary>Parquet.Net fails on damaged bytes in any way at all, so every exception is taken for damage.</summary>
    private static T Decode<T>(string path, Func<Task<T>> read)
    {
        try
        {
            return Task.Run(read).GetAwaiter().GetResult();
        }
        catch (Exception fault) when (fault is not CislunarException)
        {
            throw new CislunarException(
                DamagedFile,
                $"{path} is damaged, or another program changed it. {fault.Message.TrimEnd('.')}. Copy or export it again.",
                fault);
        }
    }

    private void RequireKnownVersion()
    {
        if (!parquet.CustomMetadata.TryGetValue(EnsembleSchema.VersionKey, out string? text))
            throw new CislunarException(NotAnEnsembleFile, $"{path} is a Parquet file without Cislunar's metadata.");
        StoredJson.RequireKnownFormat(path, int.Parse(text, CultureInfo.InvariantCulture), EnsembleSchema.Version);
    }

    private async Task<Ensemble> ReadNext(EnsembleHeader header)
    {
        int rows = header.SampleCount;
        if (rows == 0)
            return header.Restore([], []);
        using var group = parquet.OpenRowGroupReader(nextGroup++);
        int[] samples = new int[rows];
        double[] columns = new double[6 * rows];
        await group.ReadAsync<int>(sample, samples.AsMemory());
        for (int k = 0; k < 6; k++)
            await group.ReadAsync<double>(state[k], columns.AsMemory(k * rows, rows));

        bool ascending = samples[0] >= 0 && samples[^1] < (long)rows + header.ImpactCount;
        for (int row = 1; row < rows; row++)
            ascending &= samples[row] > samples[row - 1];
        return ascending ? header.Restore(columns, samples) : throw new InvalidDataException("Its Sample column is out of order.");
    }
}
