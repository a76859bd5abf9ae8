using Cislunar.Orbits;
using Cislunar.Studies;

namespace Cislunar.Plots;

/// <summary>The six M-GEqOE against time.</summary>
internal static class ElementsFigure
{
    private const int Longitude = 5;

    public static Figure Draw(FigureInput input) => Draw(PathLines.From(input));

    public static Figure Draw(OrbitPath[] tracks)
    {
        var lines = PathLines.Lines(tracks);
        var elements = lines.Select(line => OrbitPath.ElementsAlong(line.States)).ToArray();
        var (offsets, histories) = (elements.Select(line => line.Offset), elements.Select(line => line.History));
        var all = histories.SelectMany(history => history);
        var days = Axis.Days(all.Select(row => row.Days));
        double[] burns = [.. tracks.SelectMany(track => track.Burns).Select(burn => burn.ElapsedDays!.Value)];

        Panel History((string Symbol, string Unit) axis, int k)
        {
            var panel = new Panel(days, Axis.Around(axis.Symbol, axis.Unit, all.Select(row => row.Elements[k])));
            foreach (var (line, history) in lines.Zip(histories))
            {
                var points = history.Select(row => (row.Days, row.Elements[k]));
                panel.Line(k == Longitude ? BreakAtWraps(points) : points, line.Key.Pen);
            }
            return panel.Marked(burns);
        }

        string offsetList = string.Join(", ", offsets.Distinct().Select(offset => Invariant($"{offset:G4}")));
        string centers = string.Join(" or the ", tracks.Select(track => track.States[0].Center).Distinct());
        return new(
            $"{FigureInput.Subject(tracks.Select(track => track.Name))}: M-GEqOE about the {centers}",
            $"{PathLines.Describe(tracks)} ICRF axes; potential offset {offsetList} km²/s²."
            + (all.All(row => row.Elements.IsFinite) ? "" : " The elements do not exist where the lines break."),
            [.. lines.Select(line => line.Key), .. BurnMarks.Legend(burns)],
            [.. CoordinateSet.MGeqoe.Axes.Select(History)],
            Columns: 2)
        {
            Aspect = 0.45,
        };
    }

    private static IEnumerable<(double, double)> BreakAtWraps(IEnumerable<(double Days, double Angle)> points)
    {
        double previous = double.NaN;
        foreach (var point in points)
        {
            if (Math.Abs(point.Angle - previous) > Math.PI)
                yield return (point.Days, double.NaN);
            yield return point;
            previous = point.Angle;
        }
    }
}
