using Cislunar.Ephemerides;
using Cislunar.Frames;
using Cislunar.Orbits;

namespace Cislunar.Propagation;

/// <summary>A search for events with every choice made and checked. It turns crossings into events.</summary>
internal sealed class EventQuery
{
    public const string Impact = nameof(OrbitEventKind.Impact), StartsInShadow = nameof(StartsInShadow);

    /// <summary>Integration gives an orbit an eccentricity of up to about this many of a step's errors over its radius.</summary>
    private const double NoiseInEccentricity = 300;

    /// <summary>An orbit that starts with more than this has apsides, however loose the tolerance.</summary>
    private const double CircularAtStart = 1e-6;

    private readonly HashSet<(OrbitEventKind Kind, Body Body)> wanted;
    private readonly ReferenceFrame frame;
    private readonly double centralGM, otherGM;
    private readonly bool startsCircular;

    /// <param name="state">Events have its centre and its frame.</param>
    /// <param name="options">The kinds and the bodies.</param>
    /// <param name="plan">Made with <see cref="SpanOf"/>.</param>
    public EventQuery(OrbitState state, EventOptions options, PropagationPlan plan)
    {
        if (options.Kinds.Count == 0 || !options.Kinds.All(Enum.IsDefined))
            throw new CislunarException(UnknownEventKind, "Give the kinds of event as any of Periapsis, Apoapsis, Impact and Eclipse.");
        Body[]? named = options.Bodies is { Count: > 0 } names ? [.. names.Select(BodyNamed)] : null;
        wanted =
        [
            .. from kind in options.Kinds
               from body in named ?? (kind is OrbitEventKind.Periapsis or OrbitEventKind.Apoapsis ? [plan.Center] : [Body.Earth, Body.Moon])
               select (kind, body),
        ];
        if (options.Kinds.Contains(OrbitEventKind.Eclipse))
            plan.Model.EphemerisOf(Body.Sun, plan.Center).RequireCoverage(state.Epoch, plan.Timelines[0].Outputs.End);
        plan.RequireAxes(state.Frame);
        (Plan, frame) = (plan, ReferenceFrame.Named(state.Frame));
        (centralGM, otherGM) = (plan.Model.GMOf(plan.Center), plan.Model.GMOf(plan.Center.OtherPrimary));
        startsCircular = KeplerianElements.EccentricityVector(plan.Start.Vector, centralGM).Length < CircularAtStart;
    }

    public PropagationPlan Plan { get; }

    /// <summary>The functions to follow. Both apsides are zeros of one.</summary>
    public IEnumerable<(Body Body, bool IsEclipse)> Signals =>
        wanted.Where(one => one.Kind != OrbitEventKind.Impact).Select(one => (one.Body, one.Kind == OrbitEventKind.Eclipse)).Distinct();

    /// <summary>The span without its output times, which play no part.</summary>
    public static PropagationOptions SpanOf(EventOptions options) => options.Propagation with { Steps = 1, Interval = null, At = null };

    public static Body BodyNamed(string name) => Body.Find(name) is { } body && (body == Body.Earth || body == Body.Moon)
        ? body
        : throw new CislunarException(UnsupportedBody, $"Events are not found for '{name}'. Give Earth, Moon or both.");

    /// <summary>What a zero is called, or null if it is not wanted.</summary>
    public string? NameOf(Body body, bool isEclipse, bool rises) => (isEclipse, rises) switch
    {
        (true, _) => rises ? "EclipseExit" : "EclipseEntry",
        (_, true) => wanted.Contains((OrbitEventKind.Periapsis, body)) ? nameof(OrbitEventKind.Periapsis) : null,
        _ => wanted.Contains((OrbitEventKind.Apoapsis, body)) ? nameof(OrbitEventKind.Apoapsis) : null,
    };

    /// <summary>The event, or null for a crossing that is no event or not wanted. <see cref="WhyNoEvent"/> then says why.</summary>
    public OrbitEvent? EventOf(in Crossing crossing, SampleLabel? sample = null)
    {
        if (crossing.Name == StartsInShadow || (crossing.Name == Impact && !wanted.Contains((OrbitEventKind.Impact, crossing.Body))))
            return null;
        var epoch = Plan.Start.Epoch.AddSeconds(crossing.Time);
        var relative = crossing.Body == Plan.Center ? crossing.State : crossing.State - Plan.PrimariesAt(epoch).Other;
        var aboutBody = new BodyRelativeState(crossing.Body, crossing.Body == Plan.Center ? centralGM : otherGM, epoch, relative, frame);
        double noise = NoiseInEccentricity * Plan.Tolerance * EarthMoonUnits.Length / relative.Position.Length;
        if (startsCircular && crossing.Name is nameof(OrbitEventKind.Periapsis) or nameof(OrbitEventKind.Apoapsis)
            && aboutBody.EccentricityVector.Length < Math.Clamp(noise, 1e-10, 1e-2))
        {
            return null;
        }
        var state = Plan.StateAt(epoch, crossing.State);
        return new(frame == ReferenceFrame.Icrf ? state : state.Convert(frame: frame.Name), crossing.Name, aboutBody, sample);
    }

    /// <summary>Completes a sentence that starts with the object's name.</summary>
    public static string WhyNoEvent(in Crossing crossing) => crossing.Name switch
    {
        StartsInShadow => $"starts in the shadow of the {crossing.Body}, so that eclipse is not given whole.",
        Impact => $"hits the {crossing.Body}, and ends there.",
        _ => $"is circular about the {crossing.Body} to within the integration's error, and has no apsides while it is.",
    };
}
