using System.Globalization;
using Cislunar.Text;

namespace Cislunar.Forces;

/// <summary>The layout of one kind of gravity file. <see cref="GravityFiles"/> judges what it says.</summary>
internal abstract class GravityFormat(LineReader lines)
{
    protected LineReader Lines => lines;

    /// <summary>Reads on from the line by which the format was recognized.</summary>
    public abstract Header ReadHeader();

    /// <summary>The current line, which is not blank. Null if it holds no coefficient.</summary>
    public abstract Row? ReadRow(Action<string> warnOnce);

    protected static CislunarException Invalid(string cause) => new(InvalidGravityFile, $"{cause}. Mend the file, or download it again.");

    protected static int Whole(ReadOnlySpan<char> text, string name) =>
        int.TryParse(text.Trim(), NumberStyles.None, CultureInfo.InvariantCulture, out int number)
            ? number
            : throw Invalid($"{name} is {Faults.Quote(text)}, which is not a whole number");

    /// <summary>From the degree, the order, C and S. What follows them is their uncertainty.</summary>
    protected static Row RowOf(ReadOnlySpan<string> fields) => fields is [var degree, var order, var c, var s, ..]
        ? new(Whole(degree, "The degree"), Whole(order, "The order"), NumberText.Parse(c, "C"), NumberText.Parse(s, "S"))
        : throw Invalid("The row lacks some of its degree, order, C and S");

    protected static string[] Words(ReadOnlySpan<char> text) => text.ToString().Split((char[]?)null, StringSplitOptions.RemoveEmptyEntries);

    /// <summary>In km³/s² and km.</summary>
    internal readonly record struct Header(double GM, double Radius, int Degree, int Order, bool IsNormalized);

    /// <summary>Where a file gives a coefficient for several periods, <c>Since</c> is the date on which this row's begins.</summary>
    internal readonly record struct Row(int Degree, int Order, double C, double S, double Since = 0);
}
