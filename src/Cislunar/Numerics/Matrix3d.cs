namespace Cislunar.Numerics;

/// <summary>A matrix by rows. The rows of a rotation are the new axes, written in the old ones.</summary>
internal readonly record struct Matrix3d(Vector3d X, Vector3d Y, Vector3d Z)
{
    public static Matrix3d Identity => new(new(1, 0, 0), new(0, 1, 0), new(0, 0, 1));

    public Matrix3d Transposed => new(new(X.X, Y.X, Z.X), new(X.Y, Y.Y, Z.Y), new(X.Z, Y.Z, Z.Z));

    public static Vector3d operator *(Matrix3d m, Vector3d v) => new(m.X.Dot(v), m.Y.Dot(v), m.Z.Dot(v));

    public static Matrix3d operator *(Matrix3d a, Matrix3d b)
    {
        var columns = b.Transposed;
        return new(columns * a.X, columns * a.Y, columns * a.Z);
    }

    /// <summary>Turns the axes about z, x and z, by the three angles in order.</summary>
    public static Matrix3d FromEulerAngles(Vector3d angles) => AboutZ(angles.Z) * AboutX(angles.Y) * AboutZ(angles.X);

    /// <summary>Turns the axes, not the vector, about x.</summary>
    public static Matrix3d AboutX(double angle)
    {
        var (sin, cos) = Math.SinCos(angle);
        return new(new(1, 0, 0), new(0, cos, sin), new(0, -sin, cos));
    }

    /// <summary>Turns the axes, not the vector, about y.</summary>
    public static Matrix3d AboutY(double angle)
    {
        var (sin, cos) = Math.SinCos(angle);
        return new(new(cos, 0, -sin), new(0, 1, 0), new(sin, 0, cos));
    }

    /// <summary>Turns the axes, not the vector, about z.</summary>
    public static Matrix3d AboutZ(double angle)
    {
        var (sin, cos) = Math.SinCos(angle);
        return new(new(cos, sin, 0), new(-sin, cos, 0), new(0, 0, 1));
    }

    /// <summary>A record's own would print <see cref="Transposed"/>, and so never end.</summary>
    public override string ToString() => $"({X}, {Y}, {Z})";
}
