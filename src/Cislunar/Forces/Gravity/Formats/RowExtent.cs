namespace Cislunar.Forces;

/// <summary>How far the rows of a gravity file reach, in whatever order they come.</summary>
internal sealed class RowExtent
{
    /// <summary>So many rows, all of one width, show that the columns are fixed.</summary>
    private const int TellingCount = 3;

    private int narrowest = int.MaxValue, widest, count;

    /// <summary>The highest so far.</summary>
    public int Degree { get; private set; }

    /// <summary>The highest so far.</summary>
    public int Order { get; private set; }

    /// <summary>Whether the row with both the highest degree and the highest order, which ends a whole field, has yet to come.</summary>
    public bool IsRagged { get; private set; }

    public void Add(int degree, int order, ReadOnlySpan<char> line)
    {
        if (degree >= Degree && order >= Order)
            IsRagged = false;
        else if (degree > Degree || order > Order)
            IsRagged = true;
        (Degree, Order) = (Math.Max(Degree, degree), Math.Max(Order, order));

        // A zonal row may leave out its S.
        int width = line.TrimEnd().Length;
        if (order > 0)
            (narrowest, widest, count) = (Math.Min(narrowest, width), Math.Max(widest, width), count + 1);
    }

    /// <summary>Whether a line falls short of fixed columns. Its numbers cannot tell: 0.17E-05 may have been cut to 0.</summary>
    public bool IsShort(ReadOnlySpan<char> line) => count >= TellingCount && narrowest == widest && line.Length < widest;
}
