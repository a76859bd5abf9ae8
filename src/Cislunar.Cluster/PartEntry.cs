using Cislunar.Time;
using Cislunar.Uncertainty;

namespace Cislunar.Cluster;

/// <summary>One thing that a local run would have written. The names of the properties are part of the format.</summary>
/// <param name="State">An index into the manifest's states.</param>
/// <param name="Run">An index into its seeds.</param>
/// <param name="Row">A test row.</param>
/// <param name="Warning">A warning.</param>
/// <param name="TestError">Why an ensemble could not be tested. The run goes on.</param>
/// <param name="RunError">Why the propagation stopped. That ends all runs of the state.</param>
internal sealed record PartEntry(
    int State, int Run, StoredRow? Row = null, string? Warning = null, StoredError? TestError = null, StoredError? RunError = null);

internal sealed record StoredError(string Id, string Message)
{
    public static StoredError Of(CislunarException fault) => new(fault.Id, fault.Message);

    /// <summary>The node has already added the way out.</summary>
    public CislunarException Restore() => CislunarException.Restored(Id, Message);
}

/// <summary>A <see cref="NormalityResult"/> without its name and case, which the manifest has.</summary>
internal sealed record StoredRow(
    Epoch? Epoch,
    double? ElapsedDays,
    string? Coordinates,
    int SampleCount,
    double Statistic,
    double PValue,
    bool IsGaussian,
    bool Interrupted,
    int? Seed = null,
    double? BackwardSpanDays = null,
    double? ForwardSpanDays = null,
    double? UnseenPeriapsisDays = null)
{
    public static StoredRow Of(NormalityResult row) => new(
        row.Epoch,
        row.ElapsedDays,
        row.Coordinates,
        row.SampleCount,
        row.Statistic,
        row.PValue,
        row.IsGaussian,
        row.Interrupted,
        row.Seed,
        row.BackwardSpanDays,
        row.ForwardSpanDays,
        row.UnseenPeriapsisDays);

    public NormalityResult Restore(RunState state) => new()
    {
        Name = state.State.Name,
        CaseId = state.CaseId,
        Epoch = Epoch,
        ElapsedDays = ElapsedDays,
        Seed = Seed,
        Coordinates = Coordinates,
        SampleCount = SampleCount,
        Statistic = Statistic,
        PValue = PValue,
        IsGaussian = IsGaussian,
        Interrupted = Interrupted,
        BackwardSpanDays = BackwardSpanDays,
        ForwardSpanDays = ForwardSpanDays,
        UnseenPeriapsisDays = UnseenPeriapsisDays,
    };
}
