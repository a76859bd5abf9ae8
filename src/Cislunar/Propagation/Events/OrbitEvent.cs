using Cislunar.Frames;

namespace Cislunar.Propagation;

/// <summary>The state at which something happens along a trajectory.</summary>
public sealed record OrbitEvent : OrbitState
{
    internal OrbitEvent(OrbitState state, string name, string body, double distance)
        : base(state) => (Event, Body, Distance) = (name, body, distance);

    /// <summary>Periapsis, Apoapsis, Impact, EclipseEntry or EclipseExit, as seen in forward time.</summary>
    public string Event { get; }

    /// <summary>The body that is passed or hit, or that casts the shadow. It need not be the centre.</summary>
    public string Body { get; }

    /// <summary>From the centre of that body, in km.</summary>
    public double Distance { get; }
}
