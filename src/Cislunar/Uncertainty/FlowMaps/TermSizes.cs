using Cislunar.Numerics;

namespace Cislunar.Uncertainty;

/// <summary>How much each term of a polynomial matters, from which it predicts the terms that it lacks.</summary>
internal sealed class TermSizes
{
    /// <summary>How many degrees past the measured terms a forecast is trusted.</summary>
    private const int MostDegreesAhead = 3;

    private readonly OrderedDictionary<Exponents, double> sizes = new() { [default] = double.PositiveInfinity };

    /// <summary>All of the first and second degree, which a forecast starts from.</summary>
    public static List<Exponents> FirstTerms => [.. ChildrenOf([default]), .. ChildrenOf(ChildrenOf([default]))];

    public double this[Exponents term] { set => sizes[term] = value; }

    /// <summary>The missing terms that may be larger than a floor, each after its parents. They count as known from now on.</summary>
    public List<Exponents> PredictMissing(double floor)
    {
        List<Exponents> wanted = [];
        for (int ahead = 0; ahead < MostDegreesAhead; ahead++)
        {
            foreach (var child in ChildrenOf(sizes.Keys).Where(child => !sizes.ContainsKey(child)).ToArray())
            {
                if (Forecast(child) is var size && size > floor)
                {
                    sizes.Add(child, size);
                    wanted.Add(child);
                }
            }
        }
        return wanted;
    }

    private static IEnumerable<Exponents> ChildrenOf(IEnumerable<Exponents> terms) =>
        terms.SelectMany(term => Enumerable.Range(0, 6).Select(axis => term.Plus(axis, 1))).Distinct();

    /// <summary>Sizes fall about geometrically along each axis, and a term is no larger than its parents.</summary>
    /// <returns>Zero for a term that cannot be added yet.</returns>
    private double Forecast(Exponents term)
    {
        double least = double.PositiveInfinity, trend = 0;
        foreach (var (axis, parent) in term.Parents)
        {
            if (term[axis] > NewtonBasis.HighestDegree || !sizes.TryGetValue(parent, out double size))
                return 0;
            least = Math.Min(least, size);
            foreach (var (other, grandparent) in parent.Parents)
                trend = Math.Max(trend, size * sizes.GetValueOrDefault(term.Plus(other, -1)) / (sizes[grandparent] + 1e-300));
        }
        return Math.Min(least, trend);
    }
}
