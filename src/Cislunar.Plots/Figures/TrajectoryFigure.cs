using Cislunar.Ephemerides;
using Cislunar.Frames;
using Cislunar.Numerics;
using Cislunar.Studies;

namespace Cislunar.Plots;

/// <summary>Paths in the rotating and the inertial frame, each in three projections at one scale.</summary>
internal static class TrajectoryFigure
{
    /// <summary>The other primary is in view if a path goes out to this share of its distance.</summary>
    private const double FarOut = 0.4;

    private static readonly (int Across, int Up)[] Projections = [(0, 1), (0, 2), (1, 2)];

    public static Figure Draw(FigureInput input) => Draw(PathLines.From(input));

    public static Figure Draw(OrbitPath[] tracks)
    {
        var center = tracks.All(track => track.States[0].Center == Body.Moon.Name) ? Body.Moon : Body.Earth;
        var lines = PathLines.Lines(tracks);
        OrbitState[] states = [.. tracks.SelectMany(track => track.Finest).OrderBy(state => state.Epoch)];

        OrbitState OtherAt(OrbitState state) => BodyStates.Get(center.OtherPrimary.Name, center.Name, state.Epoch);
        var closest = states.MinBy(state => state.Convert(center.OtherPrimary.Name).Vector.Position.Length)!;
        double Distance(OrbitState state) => state.Convert(center.Name).Vector.Position.Length;
        bool showsOther = states.Any(state => Distance(state) > FarOut * Distance(OtherAt(state)));
        var starts = tracks.Select(track => track.Finest.MinBy(state => Math.Abs(state.ElapsedDays!.Value))!);
        OrbitState[] otherPath = showsOther ? [.. states.Select(OtherAt)] : [];

        IEnumerable<Panel> Views(ReferenceFrame frame, string heading)
        {
            Vector3d[] Place(IEnumerable<OrbitState> path) =>
                [.. path.Select(state => state.Convert(center.Name, frame.Name).Vector.Position)];
            List<(Body, Vector3d)> bodies = [(center, default)];
            if (showsOther)
                bodies.Add((center.OtherPrimary, Place([OtherAt(closest)])[0]));
            (Pen, Vector3d[])[] paths =
                [(PenOf(center.OtherPrimary), Place(otherPath)), .. lines.Select(line => (line.Key.Pen, Place(line.States)))];
            return Project(heading, paths, bodies, Place(starts));
        }

        Body[] shown = showsOther ? [center, center.OtherPrimary] : [center];
        var bodyKeys = shown.Select(body => new LegendKey(body.Name, PenOf(body), KeyShape.Dot));
        return new(
            $"{FigureInput.Subject(tracks.Select(track => track.Name))}: trajectory about the {center}",
            $"{PathLines.Describe(tracks)} In the rotating frame x points from the Earth to the Moon, "
            + "and z along the Moon's angular momentum. "
            + "Bodies are to scale, with a ring around one too small to see."
            + (showsOther ? $" The {center.OtherPrimary} is drawn on its path, at the time of closest approach." : ""),
            [.. lines.Select(line => line.Key), new("Start", Pen.Ink, KeyShape.Dot), .. bodyKeys],
            [.. Views(ReferenceFrame.EarthMoonRotating, "Earth–Moon rotating"), .. Views(ReferenceFrame.Icrf, "Inertial (ICRF)")],
            Columns: 3)
        {
            Aspect = 1,
        };
    }

    private static Pen PenOf(Body body) => Pen.Of(body == Body.Earth ? "#2E9E6B" : "#8C8C8C") with { Width = 0.8f };

    private static IEnumerable<Panel> Project(
        string heading, (Pen Pen, Vector3d[] Points)[] paths, List<(Body Body, Vector3d Place)> bodies, Vector3d[] starts)
    {
        static double Part(Vector3d point, int axis) => axis switch { 0 => point.X, 1 => point.Y, _ => point.Z };

        Vector3d corner = new(1, 1, 1);
        Vector3d[] all =
        [
            .. paths.SelectMany(path => path.Points),
            .. bodies.SelectMany(body => new[] { body.Place - body.Body.Radius * corner, body.Place + body.Body.Radius * corner }),
        ];
        Axis[] axes = [.. "xyz".Select((name, axis) => Axis.Around($"{name}", "km", all.Select(point => Part(point, axis))))];
        double reach = axes.Max(axis => axis.High - axis.Low) / 2;
        axes = [.. axes.Select(axis => axis with { Low = axis.Middle - reach, High = axis.Middle + reach, Exponent = 3 })];

        foreach (var (across, up) in Projections)
        {
            (double, double) Flat(Vector3d point) => (Part(point, across), Part(point, up));
            var panel = new Panel(axes[across], axes[up], $"{heading}, {axes[across].Name}–{axes[up].Name}");
            foreach (var (body, place) in bodies)
                panel.Disc(Flat(place), body.Radius, PenOf(body).Color);
            foreach (var (pen, points) in paths)
                panel.Line(points.Select(Flat), pen with { Width = 0.7f * pen.Width });
            panel.Dots(starts.Select(Flat), Pen.Ink.Color, 6);
            yield return panel;
        }
    }
}
