using Cislunar.Frames;
using Cislunar.Numerics;
using Cislunar.Time;

namespace Cislunar.Conjunctions;

/// <summary>A close approach of two objects, with the state and uncertainty of each at that time.</summary>
public sealed record Conjunction
{
    /// <summary>The conjunction of two states at one epoch, which should be near their closest approach.</summary>
    /// <param name="primary">The first object.</param>
    /// <param name="secondary">The other, which is given the centre and the frame of the first.</param>
    /// <param name="hardBodyRadius">The sum of their radii in km, if it is known.</param>
    public Conjunction(OrbitState primary, OrbitState secondary, double? hardBodyRadius = null)
    {
        ArgumentNullException.ThrowIfNull(primary);
        ArgumentNullException.ThrowIfNull(secondary);
        if (Math.Abs(secondary.Epoch.SecondsSince(primary.Epoch)) > 1e-8)
        {
            throw new CislunarException(
                EpochsDoNotMatchInConjunction,
                $"{primary.Name} is at {primary.Epoch} and {secondary.Name} at {secondary.Epoch}, but a conjunction has one epoch.");
        }
        (Primary, Secondary) = (primary, secondary.Convert(primary.Center, primary.Frame));
        HardBodyRadius = hardBodyRadius is { } radius ? RequireRadius(radius) : null;
        var relative = ReferenceFrame.Named(primary.Frame).At(Epoch).ToIcrf(Secondary.Vector - primary.Vector);
        (MissDistance, RelativeSpeed) = (relative.Position.Length, relative.Velocity.Length);
    }

    /// <summary>The names of both objects.</summary>
    public string Name => $"{Primary.Name} and {Secondary.Name}";

    /// <summary>The name of the second, which tells the conjunctions of one screening apart.</summary>
    public string SecondaryName => Secondary.Name;

    /// <summary>The time of closest approach.</summary>
    public Epoch Epoch => Primary.Epoch;

    /// <summary>Days since the start of the search that found it.</summary>
    public double? ElapsedDays => Primary.ElapsedDays;

    /// <summary>The distance between the two states, in km.</summary>
    public double MissDistance { get; }

    /// <summary>In km/s, and in axes that do not turn.</summary>
    public double RelativeSpeed { get; }

    /// <summary>The sum of the objects' radii in km, if it is known.</summary>
    public double? HardBodyRadius { get; internal init; }

    /// <summary>The first object at the epoch.</summary>
    public OrbitState Primary { get; }

    /// <summary>The second, about the same centre and in the same frame.</summary>
    public OrbitState Secondary { get; }

    /// <summary>That of the message that it was read from.</summary>
    public string? MessageId { get; internal init; }

    /// <summary>Where a search found it. Without this, all that is known is the two states.</summary>
    internal ConjunctionOrigin? Origin { get; init; }

    /// <summary>One line with the names, the epoch and the miss distance.</summary>
    public override string ToString() => Invariant($"{Name} at {Epoch.ToString(decimals: 3)}: {MissDistance:G6} km");

    internal static double RequireRadius(double radius) => Finite.Require(radius, "The hard-body radius") > 0
        ? radius
        : throw new CislunarException(InvalidHardBodyRadius, Invariant($"The hard-body radius is {radius} km. Give one above zero."));

    /// <summary>Why a radius in km looks like a mix-up of metres and km, which would move the probability up to a millionfold.</summary>
    internal static string? DoubtOfRadius(double? radius) => radius switch
    {
        >= 1 => Invariant($"The hard-body radius is {radius:G6} km, far larger than any spacecraft."),
        < 1e-4 => Invariant($"The hard-body radius is {1e5 * radius:G6} cm, smaller than any spacecraft."),
        _ => null,
    };
}

/// <summary>What a search knew of a conjunction, from which the true clouds can be propagated to it.</summary>
/// <param name="Primary">The first object at its own epoch.</param>
/// <param name="Secondary">The second at its own, about the same centre.</param>
/// <param name="Before">The start of this approach, in seconds from its epoch.</param>
/// <param name="After">Its end.</param>
internal sealed record ConjunctionOrigin(InitialValueProblem Primary, InitialValueProblem Secondary, ApproachEnd Before, ApproachEnd After);

/// <summary>Where an approach ends: at a greatest distance, which the next approach shares, at an impact, or with the span.</summary>
internal readonly record struct ApproachEnd(double Time, bool IsEndOfSpan);
