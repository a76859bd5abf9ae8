using Cislunar.Frames;
using Cislunar.Propagation;
using Cislunar.Studies;

namespace Cislunar.Plots;

/// <summary>The distance between two paths in position and in velocity, on a log scale.</summary>
internal static class ErrorFigure
{
    public static Figure Draw(FigureInput input)
    {
        if (input.Items.All(item => item is TrajectoryDifference))
            return Draw(input.Items.Cast<TrajectoryDifference>(), "from the reference");
        if (input.Items.Any(item => item is TrajectoryDifference))
            throw new CislunarException(WrongInputKind, "Both states and differences came in. Give one or the other.");
        return Draw(PathLines.From(input));
    }

    public static Figure Draw(OrbitPath[] tracks) => tracks is [var first, var second] && first.Name == second.Name
        ? Draw(Compare(first.States, second.States), "between the two trajectories")
        : Draw(tracks.SelectMany(BetweenFormulations), "between the MGeqoe and Cartesian formulations");

    private static IEnumerable<TrajectoryDifference> BetweenFormulations(OrbitPath track) => track.Formulations is { } both
        ? Compare(both.ByElements, both.ByCartesian)
        : throw new CislunarException(
            NotReproducible,
            $"The force model does not give these states of {track.Name}, so there is no second formulation to set against them.");

    private static TrajectoryDifference[] Compare(OrbitState[] states, OrbitState[] reference) =>
        states.Select(new ReferenceTrajectory(reference).Compare).OfType<TrajectoryDifference>().ToArray() is { Length: > 0 } rows
            ? rows
            : throw new CislunarException(EpochsDoNotMatchInFigure, "The two trajectories share no epoch.");

    private static Figure Draw(IEnumerable<TrajectoryDifference> differences, string between)
    {
        TrajectoryDifference[] rows = [.. differences];

        // The nth row of a name and an epoch belongs to that name's nth comparison.
        var curves = FigureInput.FewOrbits(
            from same in rows.GroupBy(row => (row.Name, row.Epoch))
            from entry in same.Index()
            group entry.Item by entry.Index == 0 ? same.Key.Name : Invariant($"{same.Key.Name} ({entry.Index + 1})"));

        Panel History(string name, string unit, Func<TrajectoryDifference, double> error)
        {
            var panel = new Panel(Axis.Days(rows.Select(row => row.ElapsedDays)), Axis.Logarithmic(name, unit, rows.Select(error)));
            foreach (var (index, curve) in curves.Index())
            {
                var points = curve.OrderBy(row => row.ElapsedDays).Select(row => (row.ElapsedDays, error(row)));
                panel.Line(points, Pen.Numbered(index) with { Width = 1 });
            }
            return panel;
        }

        double position = rows.Max(row => row.PositionError), velocity = rows.Max(row => row.VelocityError);
        return new(
            $"{FigureInput.Subject(rows.Select(row => row.Name))}: difference {between}",
            position + velocity == 0
                ? "The two are identical at every epoch, and a log scale cannot show zero."
                : $"The largest differences are {Axis.Rounded(position)} km and {Axis.Rounded(velocity)} km/s. Exact zeros are not drawn.",
            curves.Length == 1 ? [] : [.. curves.Select((curve, index) => new LegendKey(curve.Key, Pen.Numbered(index)))],
            [History("Position error", "km", row => row.PositionError), History("Velocity error", "km/s", row => row.VelocityError)],
            Columns: 2);
    }
}
