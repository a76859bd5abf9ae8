using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using Cislunar.Propagation;
using Cislunar.Time;
using Cislunar.Uncertainty;

namespace Cislunar.Files;

/// <summary>
/// All of an ensemble but its samples, as a file's metadata holds it. The names of the properties are part of the format.
/// </summary>
internal sealed record EnsembleHeader(
    string Name,
    Epoch Epoch,
    double ElapsedDays,
    string Center,
    int SampleCount,
    int ImpactCount,
    double PotentialOffset,
    bool IsFlat,
    StoredPrimaries Primaries,
    uint Checksum,
    int? Seed = null,
    StoredState? Nominal = null,
    double? BackwardSpanDays = null,
    double? ForwardSpanDays = null,
    string? CaseId = null,
    double? UnseenPeriapsisDays = null)
{
    public static EnsembleHeader Of(Ensemble ensemble) => new(
        ensemble.Name,
        ensemble.Epoch,
        ensemble.ElapsedDays,
        ensemble.Center,
        ensemble.SampleCount,
        ensemble.ImpactCount,
        ensemble.PotentialOffset,
        ensemble.Run.IsFlat,
        StoredPrimaries.Of(ensemble.Primaries),
        ChecksumOf(ensemble.Cloud.Columns),
        ensemble.Seed,
        ensemble.Nominal is { } nominal ? StoredState.Of(nominal) : null,
        ensemble.Run.SpanDays.Backward,
        ensemble.Run.SpanDays.Forward,
        ensemble.CaseId,
        ensemble.Run.UnseenPeriapsisDays);

    /// <param name="columns">The six columns, one after another.</param>
    /// <param name="samples">The index at the start of each row.</param>
    public Ensemble Restore(double[] columns, int[] samples)
    {
        if (ChecksumOf(columns) != Checksum)
            throw new InvalidDataException(Invariant($"The samples of {Name} at {ElapsedDays:0.####} days do not match their checksum."));
        var cloud = new Cloud(columns, ImpactCount > 0 ? samples : null);
        var run = new RunDescription(Name, CaseId, Seed, Center, PotentialOffset, IsFlat, (BackwardSpanDays, ForwardSpanDays))
        {
            UnseenPeriapsisDays = UnseenPeriapsisDays,
        };
        return new(run, Epoch, ElapsedDays, cloud, ImpactCount, Nominal?.ToOrbitState(), Primaries.Restore());
    }

    /// <summary>CRC-32C. Without it a damaged byte in a page would be read as another number.</summary>
    [MethodImpl(HotLoop)]
    private static uint ChecksumOf(double[] columns)
    {
        uint crc = uint.MaxValue;
        foreach (ulong bits in MemoryMarshal.Cast<double, ulong>(columns))
            crc = BitOperations.Crc32C(crc, bits);
        return ~crc;
    }
}
