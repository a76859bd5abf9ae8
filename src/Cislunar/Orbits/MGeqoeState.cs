using Cislunar.Ephemerides;
using Cislunar.Frames;
using Cislunar.Numerics;
using Cislunar.Orbits;
using Cislunar.Time;

namespace Cislunar.Coordinates;

/// <summary>
/// A state as modified generalized equinoctial elements, in ICRF axes. They are always read with the built-in ephemeris and
/// constants, whatever force model made them.
/// </summary>
public sealed record MGeqoeState : IState
{
    internal MGeqoeState(string name, Epoch epoch, string center, Vector6 elements, double potentialOffset)
    {
        (Name, Epoch, Center) = (name, epoch, Body.Primary(center).Name);
        Vector = Finite.Require(elements, ["P", "P1", "P2", "Q1", "Q2", "L"]);
        PotentialOffset = Finite.Require(potentialOffset, "PotentialOffset");
    }

    /// <summary>What the object is called.</summary>
    public string Name { get; }

    /// <summary>When the elements hold.</summary>
    public Epoch Epoch { get; }

    /// <summary>Earth or Moon.</summary>
    public string Center { get; }

    /// <summary>The generalized semi-latus rectum, in km.</summary>
    public double P => Vector[0];

    /// <summary>The generalized eccentricity times the sine of the longitude of periapsis.</summary>
    public double P1 => Vector[1];

    /// <summary>The generalized eccentricity times the cosine of the longitude of periapsis.</summary>
    public double P2 => Vector[2];

    /// <summary>tan(i/2) sin Ω.</summary>
    public double Q1 => Vector[3];

    /// <summary>tan(i/2) cos Ω.</summary>
    public double Q2 => Vector[4];

    /// <summary>The true longitude, in radians.</summary>
    public double L => Vector[5];

    /// <summary>The constant in the potential that these elements take in, in km²/s².</summary>
    public double PotentialOffset { get; }

    /// <summary>The uncertainty of the six elements.</summary>
    public Covariance? Covariance { get; internal init; }

    /// <inheritdoc cref="OrbitState.Duration"/>
    public TimeSpan? Duration { get; internal init; }

    /// <inheritdoc cref="OrbitState.ElapsedDays"/>
    public double? ElapsedDays { get; internal init; }

    internal Vector6 Vector { get; }

    /// <inheritdoc cref="OrbitState.Mark"/>
    internal SegmentMark Mark { get; init; }

    /// <summary>That of the state in position and velocity.</summary>
    internal StateModel? Model { get; init; }

    /// <summary>The elements of a state about the Earth or the Moon, in any supported frame. The covariance is mapped linearly.</summary>
    public static MGeqoeState From(OrbitState state, double potentialOffset)
    {
        var primaries = Primaries.BuiltIn(Body.Primary(state.Center), state.Epoch);
        state = state.InIcrf();
        var elements = CoordinateSet.MGeqoe.FromCartesian(state.Vector, primaries, Finite.Require(potentialOffset, "PotentialOffset"));
        if (!elements.IsFinite)
        {
            throw new CislunarException(
                SingularElements,
                $"{state.Name} has no M-GEqOE at {state.Epoch}: {MGeqoe.WhyNone(state.Vector, primaries, potentialOffset)}.");
        }
        return new(state.Name, state.Epoch, state.Center, elements, potentialOffset)
        {
            Covariance = state.Covariance?.Transform(CoordinateSet.MGeqoe.JacobianFromCartesian(state.Vector, primaries, potentialOffset)),
            Duration = state.Duration,
            ElapsedDays = state.ElapsedDays,
            Mark = state.Mark,
            Model = state.Model,
        };
    }

    /// <summary>The inverse of <see cref="From"/>, in ICRF axes.</summary>
    public OrbitState ToOrbitState()
    {
        var primaries = Primaries.BuiltIn(Body.Primary(Center), Epoch);
        var state = CoordinateSet.MGeqoe.ToCartesian(Vector, primaries, PotentialOffset);
        if (!state.IsFinite)
        {
            throw new CislunarException(
                InvalidElements,
                $"The elements of {Name} describe no state: P, 1 + P1 sin L + P2 cos L and h² must be positive. "
                + "Check them, and that PotentialOffset is the one they were made with.");
        }
        return new OrbitState(Name, Epoch, Center, ReferenceFrame.Icrf.Name, state)
        {
            Covariance = Covariance?.Transform(CoordinateSet.MGeqoe.JacobianToCartesian(Vector, primaries, PotentialOffset)),
            Duration = Duration,
            ElapsedDays = ElapsedDays,
            PotentialOffset = PotentialOffset,
            Mark = Mark,
            Model = Model,
        }.Plain();
    }

    /// <summary>One line with the name, epoch, centre and all six elements.</summary>
    public override string ToString() =>
        Invariant($"{Name} at {Epoch} about {Center}: {P} {P1} {P2} {Q1} {Q2} {L}, offset {PotentialOffset}");
}
