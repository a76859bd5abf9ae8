using System.Buffers;
using System.Text.Json;
using Cislunar.Uncertainty;
using Parquet;
using Parquet.Schema;

namespace Cislunar.Files;

/// <summary>Writes ensembles as they come, and keeps only their headers. Until <see cref="Commit"/> the path stays as it was.</summary>
internal sealed class EnsembleWriter(string path, bool overwrite) : IDisposable
{
    private readonly EnsembleSchema schema = new();
    private readonly List<EnsembleHeader> headers = [];
    private readonly AtomicFile file = new(path, overwrite);
    private ParquetWriter? parquet;

    public int Count => headers.Count;

    public void Add(Ensemble ensemble)
    {
        Limits.Require(Count + 1, EnsembleSchema.MostEnsembles, "ensembles in one file", "Write a file for each object.");

        // Some readers refuse an empty row group, so an ensemble with no sample left has only its header.
        if (ensemble.SampleCount > 0)
            Task.Run(() => WriteRowGroup(ensemble)).GetAwaiter().GetResult();
        headers.Add(EnsembleHeader.Of(ensemble));
    }

    public void Commit()
    {
        Task.Run(WriteFooter).GetAwaiter().GetResult();
        file.Commit();
    }

    public void Dispose() => file.Dispose();

    private async Task<ParquetWriter> Open()
    {
        // Snappy is the one codec that every reader has. It shrinks the constant columns, and no codec gains much on the others.
        var options = new ParquetOptions { CompressionMethod = CompressionMethod.Snappy, DictionaryEncodingThreshold = 1 };
        foreach (var text in (DataField[])[schema.Name, schema.Epoch, schema.Center, schema.CaseId])
            options.ColumnEncodingHints[text.Name] = EncodingHint.Dictionary;
        return parquet ??= await ParquetWriter.CreateAsync(schema.Parquet, file.Stream, options);
    }

    private async Task WriteRowGroup(Ensemble ensemble)
    {
        int rows = ensemble.SampleCount;
        var group = (await Open()).CreateRowGroup();
        Task WriteText(DataField field, string text) => Repeated(text.AsMemory(), rows, values => group.WriteAsync(field, values));

        await Repeated(Count, rows, values => group.WriteAsync(schema.Ensemble, values));
        await WriteText(schema.Name, ensemble.Name);
        await Repeated(ensemble.Seed, rows, values => group.WriteAsync(schema.Seed, values));
        await WriteText(schema.Epoch, ensemble.Epoch.Text);
        await Repeated(ensemble.Epoch.TdbSeconds, rows, values => group.WriteAsync(schema.TdbSeconds, values));
        await Repeated(ensemble.ElapsedDays, rows, values => group.WriteAsync(schema.ElapsedDays, values));
        await WriteText(schema.Center, ensemble.Center);
        await group.WriteAsync<int>(schema.Sample, ensemble.Cloud.Survivors ?? [.. Enumerable.Range(0, rows)]);
        for (int k = 0; k < 6; k++)
            await group.WriteAsync<double>(schema.State[k], ensemble.Cloud.Columns.AsMemory(k * rows, rows));
        await Repeated(ensemble.CaseId?.AsMemory(), rows, values => group.WriteAsync(schema.CaseId, values));
        group.CompleteValidate();
        group.Dispose();
    }

    private static async Task Repeated<T>(T value, int rows, Func<ReadOnlyMemory<T>, Task> write)
    {
        T[] values = ArrayPool<T>.Shared.Rent(rows);
        Array.Fill(values, value, 0, rows);
        await write(values.AsMemory(0, rows));
        ArrayPool<T>.Shared.Return(values);
    }

    private async Task WriteFooter()
    {
        var writer = await Open();
        writer.CustomMetadata = new Dictionary<string, string>
        {
            [EnsembleSchema.VersionKey] = Invariant($"{EnsembleSchema.Version}"),
            [EnsembleSchema.HeadersKey] = JsonSerializer.Serialize(headers, StoredJson.OneLine),
        };
        await writer.DisposeAsync();
    }
}
