using Cislunar.Ephemerides;
using Cislunar.Numerics;
using Cislunar.Orbits;
using Cislunar.Uncertainty;

namespace Cislunar.PowerShell;

/// <summary>Reads mixtures after a trip through a file.</summary>
internal static class Mixtures
{
    private const string WayOut = "Give a mixture from Invoke-CovariancePropagation -Method Mixture, with all its properties.";

    /// <summary>How far the weights may be from adding up to one, and the axes from being at right angles.</summary>
    private const double RoundingAllowed = 1e-9;

    /// <summary>A component's properties in the order of its text, with the words that each takes.</summary>
    private static readonly (string Name, int Words)[] Layout =
        [("Weight", 1), ("Coordinates", 1), ("Center", 1), ("Axes", 9), ("Mean", 6), ("CovarianceRoot", 36)];

    public static bool IsOne(PropertyBag bag) => bag.Find("Components") is not null && bag.Find("Nominal") is not null;

    /// <summary>For a cmdlet that takes the density on trust. It warns once for each object with an inaccurate one.</summary>
    public static GaussianMixture Read(object? item, PipedRows piped)
    {
        var mixture = Read(item);
        if (!mixture.IsAccurate)
        {
            piped.Warn(
                $"InaccurateMixture.{mixture.Name}",
                Invariant($"The mixture of {mixture.Name} at day {mixture.ElapsedDays:0.####} is an estimated ")
                + Invariant($"{mixture.EstimatedDivergence:G2} nats from the true density, so what comes of it may be wrong. ")
                + "Keep those that hold with Where-Object IsAccurate, or use Invoke-MonteCarlo on the initial state.");
        }
        return mixture;
    }

    public static GaussianMixture Read(object? item)
    {
        if (Values.Unwrap(item) is GaussianMixture own)
            return own;
        var bag = new PropertyBag(item, WayOut);
        var (center, primaries) = (Body.Primary(bag.Text("Center").Trim()), Gaussians.ReadPrimaries(bag));
        MixtureComponent[] components = [.. Parts(bag.Get("Components")).Select(part => Component(new(part, WayOut), center, primaries))];
        double total = components.Sum(component => component.Weight);
        if (!(Math.Abs(total - 1) <= RoundingAllowed))
            throw Invalid(Invariant($"The weights of the {components.Length} components add up to {total}, and not to 1"));
        var (epoch, nominal) = (bag.Epoch, Gaussians.Vector(bag, "Nominal"));
        return new(bag.Name, epoch, center, primaries, nominal, components)
        {
            CaseId = bag.OptionalText("CaseId")?.Trim(),
            ElapsedDays = bag.OptionalNumber("ElapsedDays") ?? 0,
            EstimatedDivergence = bag.FiniteNumber("EstimatedDivergence"),
            Entropy = bag.OptionalNumber("Entropy"),
        };
    }

    /// <summary>A CSV file, or JSON of too little depth, keeps only the text of the components, or of each.</summary>
    private static IEnumerable<object?> Parts(object? components) => Values.Unwrap(components) switch
    {
        IEnumerable<MixtureComponent> list => list,
        string text =>
            text.Split([' ', ';'], StringSplitOptions.RemoveEmptyEntries).Chunk(Layout.Sum(part => part.Words)).Select(FromWords),
        System.Collections.IList list => list.Cast<object?>().SelectMany(Parts),
        _ => [components],
    };

    private static Dictionary<string, string> FromWords(string[] words)
    {
        Dictionary<string, string> properties = [];
        foreach (var (name, count) in Layout)
            (properties[name], words) = (string.Join(' ', words.Take(count)), [.. words.Skip(count)]);
        return properties;
    }

    private static MixtureComponent Component(PropertyBag bag, Body center, Primaries primaries)
    {
        var set = CoordinateSet.Named(bag.Text("Coordinates").Trim());
        if (!CoordinateSystem.Sets.Contains(set))
            throw Invalid($"A component cannot be in {set}, but only in {string.Join(", ", CoordinateSystem.Sets)}");
        double[] rows = Gaussians.Numbers(bag, "Axes", 9);
        var axes = new Matrix3d(new(rows[0], rows[1], rows[2]), new(rows[3], rows[4], rows[5]), new(rows[6], rows[7], rows[8]));
        double skew = (axes.X.Cross(axes.Y) - axes.Z).Length + (axes.Y.Cross(axes.Z) - axes.X).Length + Math.Abs(axes.X.Length - 1);
        if (!(skew <= RoundingAllowed))
            throw Invalid("The Axes of a component are not three unit vectors at right angles");
        var root = MatrixRoot.Triangularize(Gaussians.RootColumns(bag));
        double weight = bag.Number("Weight");
        if (!(weight > 0 && double.IsFinite(Matrix6.LogDiagonal(root))))
            throw Invalid("A component has no positive Weight, or a singular CovarianceRoot");
        var system = new CoordinateSystem(set, Body.Primary(bag.Text("Center").Trim()), axes, center, primaries);
        return new(weight, system, Gaussians.Vector(bag, "Mean"), root);
    }

    private static CislunarException Invalid(string cause) => new(InvalidMixture, $"{cause}. {WayOut}");
}
