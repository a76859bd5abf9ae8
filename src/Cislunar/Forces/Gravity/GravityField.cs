using Cislunar.Ephemerides;

namespace Cislunar.Forces;

/// <summary>Fully normalized coefficients to equal degree and order. Degrees 0 and 1 are left to the point mass.</summary>
/// <param name="Name">What users call it.</param>
/// <param name="Body">The Earth or the Moon.</param>
/// <param name="GM">The file's own, in km³/s².</param>
/// <param name="Radius">The file's own, in km.</param>
/// <param name="Degree">The highest.</param>
/// <param name="Coefficients">Degree by degree, as <see cref="Index"/> has them.</param>
internal sealed record GravityField(string Name, Body Body, double GM, double Radius, int Degree, (double C, double S)[] Coefficients)
{
    public (double C, double S) this[int degree, int order] => Coefficients[Index(degree, order)];

    public static int Index(int degree, int order) => degree * (degree + 1) / 2 + order;
}
