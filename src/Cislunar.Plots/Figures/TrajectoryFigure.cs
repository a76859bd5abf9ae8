using Cislunar.Ephemerides;
using Cislunar.Frames;
using Cislunar.Numerics;
using Cislunar.Studies;

namespace Cislunar.Plots;

/// <summary>Paths and their uncertainty in the rotating and the inertial frame, each in three projections at one scale.</summary>
internal static class TrajectoryFigure
{
    /// <summary>The other primary is in view if a path goes out to this share of its distance.</summary>
    private const double FarOut = 0.4;

    private static readonly (int Across, int Up)[] Projections = [(0, 1), (0, 2), (1, 2)];

    public static Figure Draw(FigureInput input)
    {
        // Many samples are not so many paths to tell apart, and a sample's lone state is no path at all.
        var samples = input.Items.OfType<EventRow>().Where(row => row.Sample is not null).ToLookup(row => row.Trajectory);
        bool asDots = samples.Count > Pen.Count || (!input.Propagation.HasTimes && samples.Any(rows => rows.Count() == 1));
        var isDot = input.Items.Where(item => item is not PositionSpread).ToLookup(item => asDots && item is EventRow { Sample: not null });

        var spreads = new SpreadMarks([.. input.Items.OfType<PositionSpread>()], input.ElapsedDays);
        OrbitPath[] tracks = FigureInput.FewOrbits([.. PathLines.From(input with { Items = [.. isDot[false]] }), .. spreads.Paths(input)]);
        return Draw(tracks, spreads, [.. isDot[true].Cast<EventRow>()]);
    }

    public static Figure Draw(OrbitPath[] tracks) => Draw(tracks, new([], null), []);

    private static Figure Draw(OrbitPath[] tracks, SpreadMarks spreads, EventRow[] samples)
    {
        (LegendKey Key, OrbitState[] States)[] dots =
        [
            .. samples.Take(Panel.MostDots).GroupBy(row => row.Event ?? "Sample", row => row.ToOrbitState())
                .Select((kind, index) => (new LegendKey(kind.Key, Pen.Numbered(index + tracks.Length), KeyShape.Dot), kind.ToArray())),
        ];
        var apart = spreads.Origins.Concat(dots.SelectMany(kind => kind.States));
        OrbitState[] states = [.. tracks.SelectMany(track => track.Finest).Concat(apart).OrderBy(state => state.Epoch)];
        if (states is [])
            throw new CislunarException(NothingToDraw, "The nominal and every sample have hit a body by then. Give earlier ensembles.");

        var center = states.All(state => state.Center == Body.Moon.Name) ? Body.Moon : Body.Earth;

        // A thin cloud lies along its path, and would be lost on a line of its own colour.
        var lines = spreads.Origins.Any() && tracks.All(track => spreads.HasPath(track.Name))
            ? [.. tracks.Select(track => (Key: new LegendKey("Nominal", Pen.Of("#B0B0B0")), States: track.Finest))]
            : PathLines.Lines(tracks);

        OrbitState OtherAt(OrbitState state) => BodyStates.Get(center.OtherPrimary.Name, center.Name, state.Epoch);
        var closest = states.MinBy(state => state.Convert(center.OtherPrimary.Name).Vector.Position.Length)!;
        double Distance(OrbitState state) => state.Convert(center.Name).Vector.Position.Length;
        bool showsOther = states.Any(state => Distance(state) > FarOut * Distance(OtherAt(state)));
        var starts = tracks.Select(track => track.Finest.MinBy(state => Math.Abs(state.ElapsedDays!.Value))!);
        OrbitState[] burns = [.. tracks.SelectMany(track => track.Burns)];
        OrbitState[] otherPath = showsOther ? [.. states.Select(OtherAt)] : [];
        double factor = spreads.Magnification(states.Concat(otherPath).Max(Distance));

        IEnumerable<Panel> Views(ReferenceFrame frame, string heading)
        {
            Vector3d[] Place(IEnumerable<OrbitState> path) =>
                [.. path.Select(state => state.Convert(center.Name, frame.Name).Vector.Position)];
            List<(Body, Vector3d)> bodies = [(center, default)];
            if (showsOther)
                bodies.Add((center.OtherPrimary, Place([OtherAt(closest)])[0]));
            (Pen, Vector3d[])[] paths =
                [(PenOf(center.OtherPrimary), Place(otherPath)), .. lines.Select(line => (line.Key.Pen, Place(line.States)))];
            (Pen, float, Vector3d[])[] points =
            [
                .. dots.Select(kind => (kind.Key.Pen, 2f, Place(kind.States))),
                (BurnMarks.Pen, 8, Place(burns)), (Pen.Ink, 6, Place(starts)),
            ];
            SpreadMarks.Plane PlaneAt(OrbitState origin, int across, int up) =>
                SpreadMarks.Plane.Of(frame.At(origin.Epoch).Axes, across, up, origin.Convert(center.Name).Vector.Position);
            return Project(heading, paths, bodies, points, (across, up) => spreads.Project(origin => PlaneAt(origin, across, up), factor));
        }

        Body[] shown = showsOther ? [center, center.OtherPrimary] : [center];
        var bodyKeys = shown.Select(body => new LegendKey(body.Name, PenOf(body), KeyShape.Dot));
        var names = tracks.Select(track => track.Name).Concat(samples.Select(row => row.Name)).DefaultIfEmpty(states[0].Name);
        return new(
            $"{FigureInput.Subject(names)}: trajectory about the {center}",
            (tracks is [] ? "" : PathLines.Describe(tracks) + " ") + "In the rotating frame x points from the Earth to the Moon, "
            + "and z along the Moon's angular momentum. "
            + "Bodies are to scale, with a ring around one too small to see."
            + (showsOther ? $" The {center.OtherPrimary} is drawn on its path, at the time of closest approach." : "")
            + (samples.Length > Panel.MostDots ? Invariant($" The first {Panel.MostDots:N0} of {samples.Length:N0} points are drawn.") : "")
            + spreads.Describe(factor),
            [
                .. lines.Select(line => line.Key).DistinctBy(key => key.Text), .. dots.Select(kind => kind.Key),
                .. starts.Take(1).Select(_ => new LegendKey("Start", Pen.Ink, KeyShape.Dot)), .. BurnMarks.Legend(burns, KeyShape.Dot),
                .. bodyKeys, .. spreads.Legend(factor),
            ],
            [
                .. Views(ReferenceFrame.EarthMoonRotating, "Earth–Moon rotating"), .. Views(ReferenceFrame.Icrf, "Inertial (ICRF)"),
                .. spreads.CloseUps(),
            ],
            Columns: 3)
        {
            Aspect = 1,
            IsToScale = true,
        };
    }

    private static Pen PenOf(Body body) => Pen.Of(body == Body.Earth ? "#2E9E6B" : "#8C8C8C") with { Width = 0.8f };

    private static IEnumerable<Panel> Project(
        string heading,
        (Pen Pen, Vector3d[] Points)[] paths,
        List<(Body Body, Vector3d Place)> bodies,
        (Pen Pen, float Diameter, Vector3d[] Points)[] dots,
        Func<int, int, (Action<Panel> Draw, (double X, double Y)[] Points)> spreadsOn)
    {
        static double Part(Vector3d point, int axis) => axis switch { 0 => point.X, 1 => point.Y, _ => point.Z };

        Vector3d corner = new(1, 1, 1);
        Vector3d[] all =
        [
            .. paths.SelectMany(path => path.Points),
            .. dots.SelectMany(kind => kind.Points),
            .. bodies.SelectMany(body => new[] { body.Place - body.Body.Radius * corner, body.Place + body.Body.Radius * corner }),
        ];
        IEnumerable<double> Along(int axis) =>
            all.Select(point => Part(point, axis)).Concat(spreadsOn(axis, (axis + 1) % 3).Points.Select(point => point.X));
        var axes = Axis.AtOneScale([.. "xyz".Select((name, axis) => Axis.Around($"{name}", "km", Along(axis)) with { Exponent = 3 })]);

        foreach (var (across, up) in Projections)
        {
            (double, double) Flat(Vector3d point) => (Part(point, across), Part(point, up));
            var panel = new Panel(axes[across], axes[up], $"{heading}, {axes[across].Name}–{axes[up].Name}");
            foreach (var (body, place) in bodies)
                panel.Disc(Flat(place), body.Radius, PenOf(body).Color);
            foreach (var (pen, points) in paths)
                panel.Line(points.Select(Flat), pen with { Width = 0.7f * pen.Width });
            spreadsOn(across, up).Draw(panel);
            foreach (var (pen, diameter, points) in dots)
                panel.Dots(points.Select(Flat), pen.Color, diameter);
            yield return panel;
        }
    }
}
