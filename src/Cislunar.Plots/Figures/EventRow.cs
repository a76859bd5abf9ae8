using Cislunar.Frames;
using Cislunar.Propagation;
using Cislunar.Uncertainty;

namespace Cislunar.Plots;

/// <summary>What figures need of an event or of a sample's state, which may have been through a file and lost columns there.</summary>
internal sealed record EventRow(string Name, string? CaseId, int? Seed, int? Sample, OrbitState? State)
{
    /// <summary>Null for a sample's state.</summary>
    public string? Event { get; init; }

    public string? Body { get; init; }

    public double? ElapsedDays { get; init; }

    public double? Altitude { get; init; }

    public (double Latitude, double Longitude)? Ground { get; init; }

    public (double T, double R)? BPlane { get; init; }

    public bool IsImpact => Event == nameof(OrbitEventKind.Impact);

    /// <summary>The trajectory that it lies on.</summary>
    public (string, string?, int?, int?) Trajectory => (Name, CaseId, Seed, Sample);

    public static EventRow Of(SampleState state) => new(state.Name, state.CaseId, state.Seed, state.Sample, state);

    public static EventRow Of(OrbitEvent found) => new(found.Name, found.CaseId, found.Seed, found.Sample, found)
    {
        Event = found.Event,
        Body = found.Body,
        ElapsedDays = found.ElapsedDays,
        Altitude = found.Altitude,
        Ground = (found.LatitudeDegrees, found.LongitudeDegrees) is ({ } latitude, { } longitude) ? (latitude, longitude) : null,
        BPlane = (found.BT, found.BR) is ({ } t, { } r) ? (t, r) : null,
    };

    /// <summary>Its state, named so that the path of one sample never runs on to another's.</summary>
    public OrbitState ToOrbitState() => State switch
    {
        null => throw CislunarException.WrongKind(WrongInputKindForFigure, "A path is drawn from states, and these rows have no X to VZ."),
        _ when Sample is null => State,
        _ => State.Plain() with { Name = Invariant($"{Name} (sample {Sample}{(Seed is null ? "" : ", seed ")}{Seed})") },
    };
}
