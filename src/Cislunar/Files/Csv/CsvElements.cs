using System.Text.RegularExpressions;
using Cislunar.Frames;
using Cislunar.Numerics;
using Cislunar.Orbits;
using Cislunar.Text;
using Cislunar.Time;

namespace Cislunar.Files;

/// <summary>The columns of a table that gives its states as osculating Keplerian elements.</summary>
internal sealed partial class CsvElements
{
    private const int Axis = 0, Eccentricity = 1, Inclination = 2, Node = 3, Periapsis = 4, TrueAnomaly = 5, MeanAnomaly = 6;

    /// <summary>In the order above, in lower case and without punctuation. A unit may follow.</summary>
    private static readonly string[] Names =
    [
        "semimajoraxis sma a", "eccentricity ecc e", "inclination incl inc i", "ascendingnode raofascnode raan node",
        "argumentofperiapsis argumentofperigee argofpericenter argp aop w", "trueanomaly ta nu", "meananomaly ma",
    ];

    private readonly Column?[] columns;

    private CsvElements(Column?[] columns) => this.columns = columns;

    /// <summary>A quick test that spares most lines the splitting.</summary>
    public static bool MayBeNamedIn(string line) => NodeName().IsMatch(line);

    /// <returns>Null unless the header has five elements and an anomaly.</returns>
    public static CsvElements? Find(string[] header)
    {
        string[] letters = [.. header.Select(Units.Letters)];
        Column? Of(string names, int element) =>
            (from name in names.Split(' ')
             from cell in letters.Index()
             where cell.Item.StartsWith(name, StringComparison.Ordinal)
             let rest = cell.Item[name.Length..]
             let unit = element == Axis ? Units.Length(rest) : element == Eccentricity ? null : Units.Angle(rest)
             where rest is "" || unit is not null
             select new Column(cell.Index, header[cell.Index], unit)).FirstOrDefault();
        Column?[] columns = [.. Names.Select(Of)];
        return columns.Take(TrueAnomaly).Contains(null) || (columns[TrueAnomaly] ?? columns[MeanAnomaly]) is null ? null : new(columns);
    }

    /// <summary>The position and velocity in the frame. Where both anomalies are given, they must agree.</summary>
    /// <param name="row">The row.</param>
    /// <param name="length">The km in the table's unit of length, which serves a heading that has none.</param>
    /// <param name="epoch">The row's.</param>
    /// <param name="center">The body at the focus.</param>
    /// <param name="frame">The axes that the angles are measured from.</param>
    public Vector6 Read(CsvCells row, double length, Epoch epoch, string center, string frame)
    {
        bool Has(int element) => columns[element] is { } column && row.Text(column.Index) is not "";
        double Value(int element) => row.Number(columns[element]!.Index, columns[element]!.Text);
        double Degrees(int element) => Value(element) * (columns[element]!.Unit ?? throw new CislunarException(
            UnknownUnit,
            $"The column {Faults.Quote(columns[element]!.Text)} has no unit. If the elements are osculating, and not the mean ones of a "
            + "TLE, put deg or rad after the name of each angle."));

        double axis = Value(Axis) * (columns[Axis]!.Unit ?? length), e = Value(Eccentricity);
        double anomaly = Has(MeanAnomaly) || columns[TrueAnomaly] is null
            ? Anomalies.TrueDegrees(Has(TrueAnomaly) ? Degrees(TrueAnomaly) : null, Degrees(MeanAnomaly), e)
            : Degrees(TrueAnomaly);
        double[] angles = [Degrees(Inclination), Degrees(Node), Degrees(Periapsis), anomaly];
        return OrbitState.FromKeplerian("", epoch, center, [axis, e, .. angles.Select(double.DegreesToRadians)], frame).Vector;
    }

    [GeneratedRegex("node|raan", RegexOptions.IgnoreCase | RegexOptions.CultureInvariant)]
    private static partial Regex NodeName();

    /// <summary>The unit is in km or degrees, and null where the heading names none.</summary>
    private sealed record Column(int Index, string Text, double? Unit);
}
