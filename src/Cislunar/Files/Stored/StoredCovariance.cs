using Cislunar.Frames;

namespace Cislunar.Files;

/// <summary>A covariance as whichever form it was made from, since the other follows from that to the last bit.</summary>
/// <param name="Matrix">36 values, row by row.</param>
/// <param name="Root">The 36 values of the lower Cholesky factor, column by column.</param>
internal sealed record StoredCovariance(double[]? Matrix = null, double[]? Root = null)
{
    public static StoredCovariance? Of(Covariance? covariance) => covariance switch
    {
        null => null,
        _ when FollowsFromRoot(covariance) => new(Root: [.. covariance.Root.SelectMany(column => column.ToArray())]),
        _ => new(Matrix: [.. covariance]),
    };

    public Covariance Restore()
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
            return Covariance.FromRoot(covariance.Root) == covariance;
        }
        catch (CislunarException indefinite) when (indefinite.Id == "InvalidCovariance")
        {
            return false;
        }
    }
}
