using Cislunar.Numerics;

namespace Cislunar.Uncertainty;

/// <summary>A Gaussian share of the initial distribution. Propagated, it gives a <see cref="MixtureComponent"/> at an output.</summary>
/// <remarks>Its mean and root are in the standard draws of the distribution that it was split from.</remarks>
internal sealed class InitialComponent(double weight, Func<Vector6, Vector6> stateOf, Vector6 mean = default, Vector6[]? root = null)
{
    /// <summary>A wider split would trust one estimate of its direction too far.</summary>
    public const int MostChildren = 301;

    /// <summary>The distance between children, in their own sigmas. Further apart, the density would ripple.</summary>
    private const double Spacing = 2.4;

    /// <summary>The children's sigma times two more than their number. It puts the outermost of many at about four sigmas.</summary>
    private const double Span = 3.5;

    private readonly Vector6[] root = root ?? Matrix6.Identity;

    public double Weight => weight;

    /// <summary>The number of splits that led to it.</summary>
    public int Depth { get; private init; }

    /// <summary>The sigma of so many children along their split, in their parent's sigmas.</summary>
    public static double Narrowing(int children) => Span / (children + 2);

    /// <summary>About how many children have such a sigma.</summary>
    public static int ChildrenFor(double narrowing) => (int)Math.Clamp(Span / narrowing - 2, 3, MostChildren);

    /// <summary>The Cartesian state at the start, for six standard draws of its own.</summary>
    public Vector6 StateOf(Vector6 draw) => stateOf(mean + Matrix6.Times(root, draw));

    /// <summary>An odd number of children along a unit vector of its draws. They keep its mean and covariance exactly.</summary>
    public InitialComponent[] Split(Vector6 direction, int count)
    {
        double sigma = Narrowing(count);
        double[] offsets = [.. Enumerable.Range(0, count).Select(j => Spacing * sigma * (j - count / 2))];
        double[] shares = [.. offsets.Select(offset => Math.Exp(-offset * offset / 2))];
        double total = shares.Sum();
        double stretch = Math.Sqrt((1 - sigma * sigma) * total / offsets.Zip(shares, (offset, share) => share * offset * offset).Sum());
        var axis = Matrix6.Times(root, direction);
        Vector6[] narrow = [.. root.Select((column, k) => column - (1 - sigma) * direction[k] * axis)];
        InitialComponent Child(double offset, double share) =>
            new(weight * share / total, stateOf, mean + stretch * offset * axis, narrow) { Depth = Depth + 1 };
        return [.. offsets.Zip(shares, Child)];
    }
}
