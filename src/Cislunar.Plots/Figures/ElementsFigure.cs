using System.Buffers;
using Cislunar.Ephemerides;
using Cislunar.Frames;
using Cislunar.Numerics;
using Cislunar.Orbits;
using Cislunar.Propagation;
using Cislunar.Text;

namespace Cislunar.Plots;

/// <summary>The six M-GEqOE against time.</summary>
internal static class ElementsFigure
{
    private const int Longitude = 5;

    public static Figure Draw(FigureInput input) => Draw(Track.From(input));

    public static Figure Draw(Track[] tracks)
    {
        var lines = Track.Lines(tracks);
        double[] offsets = [.. lines.Select(line => line.States[0].PotentialOffset ?? line.States.Max(PotentialOffsets.At))];
        var histories = lines.Zip(offsets, (line, offset) => ElementsAlong(line.States, offset)).ToArray();
        var all = histories.SelectMany(history => history);
        var days = Axis.Days(all.Select(row => row.Days));

        Panel History((string Symbol, string Unit) axis, int k)
        {
            var panel = new Panel(days, Axis.Around(axis.Symbol, axis.Unit, all.Select(row => row.Elements[k])));
            foreach (var (line, history) in lines.Zip(histories))
            {
                var points = history.Select(row => (row.Days, row.Elements[k]));
                panel.Line(k == Longitude ? BreakAtWraps(points) : points, line.Key.Pen);
            }
            return panel;
        }

        string offsetList = string.Join(", ", offsets.Distinct().Select(offset => Invariant($"{offset:G4}")));
        string centers = string.Join(" or the ", tracks.Select(track => track.States[0].Center).Distinct());
        return new(
            $"{FigureInput.Subject(tracks.Select(track => track.Name))}: M-GEqOE about the {centers}",
            $"{Track.Describe(tracks)} ICRF axes; potential offset {offsetList} km²/s²."
            + (all.All(row => row.Elements.IsFinite) ? "" : " The elements do not exist where the lines break."),
            [.. lines.Select(line => line.Key)],
            [.. CoordinateSet.MGeqoe.Axes.Select(History)],
            Columns: 2)
        {
            Aspect = 0.45,
        };
    }

    private static (double Days, Vector6 Elements)[] ElementsAlong(OrbitState[] states, double offset) =>
    [
        .. from state in states
           let primaries = Primaries.BuiltIn(Body.Primary(state.Center), state.Epoch)
           select (state.ElapsedDays!.Value, CoordinateSet.MGeqoe.FromCartesian(state.InIcrf().Vector, primaries, offset)),
    ];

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
