using System.Globalization;

namespace Cislunar.Plots;

/// <summary>The range and the lettering of one side of a panel.</summary>
/// <param name="Name">The quantity.</param>
/// <param name="Unit">Empty for a pure number.</param>
/// <param name="Low">Where it starts, as a power of ten if it is logarithmic.</param>
/// <param name="High">Where it ends.</param>
internal sealed record Axis(string Name, string Unit, double Low, double High)
{
    /// <summary>A range is widened to this share of its values, so that rounding noise does not fill a panel.</summary>
    private const double NarrowestRange = 1e-4;

    public bool IsLogarithmic { get; private init; }

    /// <summary>Whether values grow downward or leftward. Places are then their negatives.</summary>
    public bool IsReversed { get; private init; }

    /// <summary>Whether it counts, and so has no fractions.</summary>
    public bool IsWhole { get; init; }

    /// <summary>Whether it is lettered at the top or the right.</summary>
    public bool IsOpposite { get; init; }

    /// <summary>False where a neighbour's lettering serves.</summary>
    public bool IsLettered { get; init; } = true;

    /// <summary>The power of ten that moves from the numbers to the label.</summary>
    public int Exponent { get; init; }

    /// <summary>Whether its numbers start again at 360.</summary>
    public bool IsCircular { get; private init; }

    /// <summary>What stands at 0, 1, 2 and so on in place of numbers, if anything does.</summary>
    public IReadOnlyList<string>? Names { get; private init; }

    public double Middle => (Low + High) / 2;

    public string Label => (Exponent, Unit) switch
    {
        (0, "") => Name,
        (0, _) => $"{Name} ({Unit})",
        (_, "") => $"{Name} ({PowerOfTen(Exponent)})",
        _ => $"{Name} ({PowerOfTen(Exponent)} {Unit})",
    };

    /// <summary>Holds all finite values, with a share of their range to spare at each end.</summary>
    public static Axis Around(string name, string unit, IEnumerable<double> values, double margin = 0.05)
    {
        var (low, high) = Bounds(values);
        double size = Math.Max(-low, high), middle = (low + high) / 2;
        double reach = size < 1e-200 ? 1 : Math.Max((high - low) * (0.5 + margin), NarrowestRange * size);
        int exponent = size is < 1e-200 or (>= 0.2 and < 1e4) ? 0 : 3 * (int)Math.Floor(Math.Log10(size / (size < 1 ? 0.2 : 2)) / 3);
        return new(name, unit, middle - reach, middle + reach) { Exponent = exponent };
    }

    public static Axis Logarithmic(string name, string unit, IEnumerable<double> values)
    {
        var (low, high) = Bounds(values.Select(Math.Log10));
        double margin = Math.Max(0.05 * (high - low), (0.8 - (high - low)) / 2);
        return new(name, unit, low - margin, high + margin) { IsLogarithmic = true };
    }

    public static Axis Days(IEnumerable<double> days) => Around("Elapsed time", "days", days, margin: 0) with { Exponent = 0 };

    /// <summary>Longitudes in degrees, which may run on past 360.</summary>
    public static Axis Longitude(string name, IEnumerable<double> degrees) =>
        Around(name, "°", degrees) with { Exponent = 0, IsCircular = true };

    /// <summary>A place of unit width for each of some names.</summary>
    public static Axis Listing(string name, IReadOnlyList<string> names) => new(name, "", -0.5, names.Count - 0.5) { Names = names };

    /// <summary>Widens each axis to the range of the widest, and gives all the largest power of ten.</summary>
    public static Axis[] AtOneScale(params Axis[] axes)
    {
        var (reach, exponent) = (axes.Max(axis => axis.High - axis.Low) / 2, axes.Max(axis => axis.Exponent));
        return [.. axes.Select(axis => axis with { Low = axis.Middle - reach, High = axis.Middle + reach, Exponent = exponent })];
    }

    /// <summary>The next of 1, 2, 5, 10 and so on.</summary>
    public static double RoundUp(double step)
    {
        double power = Math.Pow(10, Math.Floor(Math.Log10(step)));
        return power * (step / power) switch { <= 1 => 1, <= 2 => 2, <= 5 => 5, _ => 10 };
    }

    /// <summary>Two digits and a power of ten, for a caption.</summary>
    public static string Rounded(double value) =>
        Invariant($"{value:0.0e0}").Split('e') is [var digits, var power and not "0"]
            ? $"{digits} × {PowerOfTen(int.Parse(power, CultureInfo.InvariantCulture))}"
            : Number(value, "0.0");

    /// <summary>Where a value lies between <see cref="Low"/> and <see cref="High"/>. It is not finite if the value has no place.</summary>
    public double Place(double value) => IsLogarithmic ? Math.Log10(value) : IsReversed ? -value : value;

    public Axis Reversed() => this with { Low = -High, High = -Low, IsReversed = !IsReversed };

    public double ShareOf(double place) => (place - Low) / (High - Low);

    /// <summary>Round values, which divide the axis into no more than so many parts.</summary>
    public IReadOnlyList<(double Place, string Text)> Ticks(int most)
    {
        double least = (High - Low) / most;
        if (Names is { } names)
            return [.. Multiples(Math.Ceiling(least)).Select(place => (place, names[(int)place]))];
        if (!IsLogarithmic)
        {
            double step = RoundUp(IsWhole ? Math.Max(least, 1) : least), unit = Math.Pow(10, Exponent);
            int decimals = Math.Max(0, -(int)Math.Floor(Math.Log10(step / unit) + 1e-9));
            double Value(double place) => IsReversed ? 0 - place : IsCircular ? (Math.Round(place, 9) + 720) % 360 : place;
            return [.. Multiples(step).Select(place => (place, Number(Value(place) / unit, Invariant($"F{decimals}"))))];
        }
        if (High - Low > 2.2)
        {
            string Decade(int power) => Low > -2 && High < 4 ? Scientific(1, power) : PowerOfTen(power);
            return [.. Multiples(Math.Ceiling(least)).Select(power => (power, Decade((int)power)))];
        }
        return
        [
            .. from power in Enumerable.Range((int)Math.Floor(Low), 4)
               from digit in (int[])[1, 2, 5]
               let place = power + Math.Log10(digit)
               where place >= Low && place <= High
               select (place, Scientific(digit, power)),
        ];
    }

    private static (double Low, double High) Bounds(IEnumerable<double> values)
    {
        double[] finite = [.. values.Where(double.IsFinite).DefaultIfEmpty()];
        return (finite.Min(), finite.Max());
    }

    private static string Number(double value, string format) => value.ToString(format, CultureInfo.InvariantCulture).Replace('-', '−');

    private static string Scientific(int digit, int power) => Math.Abs(power) <= 3
        ? Number(digit * Math.Pow(10, power), "0.###")
        : (digit == 1 ? "" : Invariant($"{digit}×")) + PowerOfTen(power);

    private static string PowerOfTen(int power) =>
        "10" + string.Concat(Invariant($"{power}").Select(c => c == '-' ? '⁻' : "⁰¹²³⁴⁵⁶⁷⁸⁹"[c - '0']));

    private IEnumerable<double> Multiples(double step)
    {
        for (long count = (long)Math.Ceiling(Low / step - 1e-9); count <= High / step + 1e-9; count++)
            yield return count * step;
    }
}
