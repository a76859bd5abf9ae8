namespace Cislunar.Numerics;

/// <summary>The degree of a term in each of six variables, a byte to each. The default is the constant term.</summary>
internal readonly record struct Exponents(long Bytes)
{
    /// <summary>The terms that are one degree lower along an axis.</summary>
    public IEnumerable<(int Axis, Exponents Term)> Parents
    {
        get
        {
            for (int axis = 0; axis < 6; axis++)
            {
                if (this[axis] > 0)
                    yield return (axis, Plus(axis, -1));
            }
        }
    }

    public int this[int axis] => (byte)(Bytes >> 8 * axis);

    public Exponents Plus(int axis, long degrees) => new(Bytes + (degrees << 8 * axis));
}
