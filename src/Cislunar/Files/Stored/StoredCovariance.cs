using Cislunar.Frames;

namespace Cislunar.Files;

/// <summary>A covariance as whichever form it was made from, since the other follows from that to the last bit.</summary>
/// <param name="Matrix">36 values, row by row.</param>
/// <param name="Root">The 36 values of the lower Cholesky factor, column by column.</param>
/// <param name="Axes">The local axes of one that no state carries yet.</param>
internal sealed record StoredCovariance(double[]? Matrix = null, double[]? Root = null, string? Axes = null)
{
    public static StoredCovariance? Of(Covariance? covariance) => covariance switch
    {
        null => null,
        _ when FollowsFromRoot(covariance) => new(Root: [.. covariance.Root.SelectMany(column => column.ToArray())], Axes: covariance.Axes),
        _ => new(Matrix: [.. covariance], Axes: covariance.Axes),
    };

    public Covariance Restore() => Axes is null ? Values() : Values().AlongAxes(Axes);

    private Covariance Values()
    {
        if (Root is { Length: 36 })
            return Covariance.FromRoot([.. Root.Chunk(6).Select(StoredState.ToVector)]);
        if (Matrix is not { Length: 36 })
            throw new InvalidDataException("A covariance does not have 36 values.");
        var matrix = new double[6, 6];
        Buffer.BlockCopy(Matrix, 0, matrix, 0, 36 * sizeof(double));
        return Covariance.AsGiven(matrix);
    }

    private static bool FollowsFromRoot(Covariance covariance)
    {
        try
        {
            return Covariance.FromRoot(covariance.Root).SequenceEqual(covariance);
        }
        catch (CislunarException indefinite) when (indefinite.Is(InvalidCovariance))
        {
            return false;
        }
    }
}
