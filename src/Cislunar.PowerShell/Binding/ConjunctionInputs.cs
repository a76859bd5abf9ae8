using Cislunar.Conjunctions;
using Cislunar.Frames;

namespace Cislunar.PowerShell;

/// <summary>Reads a conjunction: one of ours, or any object whose Primary and Secondary are states at one epoch.</summary>
internal static class ConjunctionInputs
{
    private const string WayOut = "Pipe in conjunctions from Import-Conjunction or Find-Conjunction.";

    public static Conjunction Read(object? item, PipedRows piped)
    {
        if (Values.Unwrap(item) is Conjunction own)
            return own;
        var bag = new PropertyBag(item, WayOut);
        double? radius = bag.OptionalNumber(nameof(Conjunction.HardBodyRadius));

        // A measured row keeps the radius that it was measured with, which may have replaced its conjunction's own.
        if (bag.Find(nameof(CollisionProbability.Conjunction)) is { } measured)
        {
            var inner = Read(measured, piped);
            return radius is { } given ? inner with { HardBodyRadius = Conjunction.RequireRadius(given) } : inner;
        }
        bag.RequireAny(nameof(Conjunction.Primary), nameof(Conjunction.Secondary));
        OrbitState State(string name) => Values.Unwrap(bag.Get(name)) is string
            ? throw CislunarException.WrongKind(
                MissingProperty, $"The {name} of the input is only text. Save conjunctions with ConvertTo-Json -Depth 3, and not as CSV.")
            : States.Read(bag.Get(name), piped).ToOrbitState();
        return new(State(nameof(Conjunction.Primary)), State(nameof(Conjunction.Secondary)), radius);
    }
}
