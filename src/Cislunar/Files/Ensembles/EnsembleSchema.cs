using Parquet.Schema;

namespace Cislunar.Files;

/// <summary>The columns and the metadata keys of an ensemble file, which docs/ensemble-files.md describes.</summary>
internal sealed class EnsembleSchema
{
    public const int Version = 1;
    public const string VersionKey = "cislunar.format_version", HeadersKey = "cislunar.ensembles";

    /// <summary>Each adds about 2 kB to the footer, which Parquet keeps in one piece of at most 2 GB.</summary>
    public const int MostEnsembles = 500_000;

    // A field belongs to one schema, so each file has an instance of its own.
    public EnsembleSchema() => Parquet = new([Ensemble, Name, Seed, Epoch, TdbSeconds, ElapsedDays, Center, Sample, .. State, CaseId]);

    public ParquetSchema Parquet { get; }

    public DataField Ensemble { get; } = new DataField<int>(nameof(Ensemble));

    public DataField Name { get; } = new DataField<string>(nameof(Name), nullable: false);

    public DataField Seed { get; } = new DataField<int?>(nameof(Seed));

    public DataField Epoch { get; } = new DataField<string>(nameof(Epoch), nullable: false);

    public DataField TdbSeconds { get; } = new DataField<double>(nameof(TdbSeconds));

    public DataField ElapsedDays { get; } = new DataField<double>(nameof(ElapsedDays));

    public DataField Center { get; } = new DataField<string>(nameof(Center), nullable: false);

    public DataField Sample { get; } = new DataField<int>(nameof(Sample));

    /// <summary>It comes last, so that the columns of release 0.1.0 keep their places.</summary>
    public DataField CaseId { get; } = new DataField<string>(nameof(CaseId), nullable: true);

    public DataField[] State { get; } = [.. "X Y Z VX VY VZ".Split(' ').Select(name => new DataField<double>(name))];
}
