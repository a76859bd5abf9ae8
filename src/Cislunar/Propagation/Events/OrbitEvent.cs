using Cislunar.Frames;
using Cislunar.Orbits;

namespace Cislunar.Propagation;

/// <summary>The state at which something happens along a trajectory.</summary>
public sealed record OrbitEvent : OrbitState
{
    private readonly BodyRelativeState aboutBody;
    private readonly SampleLabel? label;

    internal OrbitEvent(OrbitState state, string name, BodyRelativeState aboutBody, SampleLabel? label)
        : base(state) => (Event, this.aboutBody, this.label) = (name, aboutBody, label);

    /// <summary>Periapsis, Apoapsis, Impact, EclipseEntry or EclipseExit, as seen in forward time.</summary>
    public string Event { get; }

    /// <summary>The body that is passed or hit, or that casts the shadow. It need not be the centre.</summary>
    public string Body => aboutBody.Body.Name;

    /// <summary>From the centre of that body, in km.</summary>
    public double Distance => aboutBody.State.Position.Length;

    /// <summary>Above that body's sphere, in km.</summary>
    public double Altitude => Distance - aboutBody.Body.Radius;

    /// <summary>From the body's centre; on the Moon, in the mean-Earth axes of maps. Null where the body's axes are not known.</summary>
    public double? LatitudeDegrees => aboutBody.GroundPointDegrees()?.Latitude;

    /// <summary>East, from 0 to 360, in the same axes.</summary>
    public double? LongitudeDegrees => aboutBody.GroundPointDegrees()?.Longitude;

    /// <summary>B·T of a hyperbolic periapsis, in km, with the pole of the frame that the search was given. Otherwise null.</summary>
    public double? BT => BPlane?.T;

    /// <summary>B·R, likewise.</summary>
    public double? BR => BPlane?.R;

    /// <summary>The index of the sample, from 0, or null on the state's own trajectory.</summary>
    public int? Sample => label?.Index;

    /// <summary>The seed of that sample's run.</summary>
    public int? Seed => label?.Seed;

    /// <summary>The case of that sample's run.</summary>
    public string? CaseId => label?.CaseId;

    private (double T, double R)? BPlane => Event == nameof(OrbitEventKind.Periapsis) ? aboutBody.BPlane() : null;
}
