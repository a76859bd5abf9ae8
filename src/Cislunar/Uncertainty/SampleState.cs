using Cislunar.Frames;
using Cislunar.Orbits;

namespace Cislunar.Uncertainty;

/// <summary>One sample of an ensemble, as an ordinary state.</summary>
public sealed record SampleState : OrbitState
{
    private readonly SampleLabel label;

    internal SampleState(Ensemble ensemble, int row)
        : base(ensemble.Name, ensemble.Epoch, ensemble.Center, ReferenceFrame.Icrf.Name, ensemble.Cloud[row])
    {
        label = new(ensemble.Cloud.Survivors?[row] ?? row, ensemble.Seed, ensemble.CaseId);
        (ElapsedDays, PotentialOffset, Model) = (ensemble.ElapsedDays, ensemble.PotentialOffset, ensemble.Nominal?.Model);
    }

    /// <summary>Its index at the start of the run, from 0. It keeps that when other samples hit a body.</summary>
    public int Sample => label.Index;

    /// <inheritdoc cref="Ensemble.Seed"/>
    public int? Seed => label.Seed;

    /// <inheritdoc cref="Ensemble.CaseId"/>
    public string? CaseId => label.CaseId;
}
