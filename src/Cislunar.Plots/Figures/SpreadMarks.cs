using Cislunar.Frames;
using Cislunar.Numerics;
using Cislunar.Orbits;
using Cislunar.Propagation;
using Cislunar.Studies;

namespace Cislunar.Plots;

/// <summary>Clouds and ellipses along a trajectory, magnified if they would not show, and one of them close up at its true size.</summary>
internal sealed class SpreadMarks
{
    /// <summary>More times than this along a path would hide it.</summary>
    private const int MostTimes = 12;

    /// <summary>As shares of the path's size: what is seen unaided, and the most that a magnified spread reaches.</summary>
    private const double Visible = 0.04, Magnified = 0.2;

    private readonly IGrouping<string, PositionSpread>[] cases;
    private readonly (string Label, Pen Pen, PositionSpread[] Shown)[] series;
    private readonly PositionSpread? closest;

    /// <param name="spreads">Of any runs and predictions, in any order.</param>
    /// <param name="elapsedDays">The time of the close-up; by default the last that has a nominal state.</param>
    public SpreadMarks(PositionSpread[] spreads, double? elapsedDays)
    {
        cases = FigureInput.ByCase(spreads, spread => (spread.Name, spread.CaseId));
        var filled = spreads.Where(spread => spread.Offsets.Length > 0);
        closest = elapsedDays is { } days
            ? filled.MinBy(spread => Math.Abs(DaysOf(spread) - days))
            : filled.OrderBy(spread => (spread.IsOnPath, Math.Abs(DaysOf(spread)))).LastOrDefault();
        var sources = FigureInput.FewOrbits(
            from one in cases
            from spread in one
            where spread.Offsets.Length > 0
            group spread by $"{one.Key} ({spread.Source})");
        series = [.. sources.Select((source, index) => (source.Key, Pen.Numbered(index), Choose(source)))];
    }

    public IEnumerable<OrbitState> Origins => Shown.Select(spread => spread.Origin!);

    private IEnumerable<PositionSpread> Shown => series.SelectMany(one => one.Shown);

    public bool HasPath(string name) => cases.Any(one => one.Key == name);

    /// <summary>The nominal path of each case. One that hits a body is followed from its last output to the ground.</summary>
    public IEnumerable<OrbitPath> Paths(FigureInput input)
    {
        foreach (var one in cases)
        {
            var byTime = one.OrderBy(spread => Math.Abs(spread.Origin?.ElapsedDays ?? double.MaxValue)).ToArray();
            var onPath = byTime.Where(spread => spread.IsOnPath).DistinctBy(spread => spread.Epoch);
            OrbitState[] states = [.. onPath.Select(spread => spread.Origin! with { Name = one.Key })];
            if (states is [])
                continue;
            var path = states is [{ Duration: null }] && !input.Propagation.HasTimes
                ? new(states, null)
                : OrbitPath.Through(states, input.Propagation, input.Control);
            if (byTime.FirstOrDefault(spread => !spread.IsOnPath) is { } after && (path.Formulations is not null || states.Length == 1))
            {
                var onward = new PropagationOptions
                {
                    GivenForceModel = input.Propagation.GivenForceModel,
                    Maneuvers = OwnModel.FlownThrough(states[0]) ?? input.Propagation.Maneuvers,
                    Until = after.Epoch,
                };
                path = OrbitPath.Through([states[0]], onward, input.Control with { Warning = null });
            }
            yield return path;
        }
    }

    /// <summary>A round factor by which offsets show beside a path of some size, in km.</summary>
    public double Magnification(double size) =>
        Shown.Select(spread => spread.Reach).DefaultIfEmpty().Max() is > 0 and var reach && reach < Visible * size
            ? Axis.RoundUp(Magnified * size / reach / 2.5)
            : 1;

    /// <remarks>The factor stands in the legend, which a figure keeps when it goes without a caption.</remarks>
    public IEnumerable<LegendKey> Legend(double factor)
    {
        foreach (var (label, pen, shown) in series)
            yield return new(label, pen, shown[0].Root is null ? KeyShape.Dot : KeyShape.Line);
        string what = string.Join(" and ", Shown.Select(spread => spread.Root is null ? "Samples" : "99% ellipses").Distinct());
        if (series.Length > 0)
            yield return new(factor > 1 ? Invariant($"{what} magnified ×{factor:N0}") : $"{what} to scale", Pen.Ink, KeyShape.None);
    }

    public string Describe(double factor) => closest is null ? "" :
        Invariant($" The uncertainty is drawn at {series.Max(one => one.Shown.Length)} of the times that came in, ")
        + (factor > 1
            ? Invariant($"with offsets from the nominal magnified {factor:N0} times, so touching a body means nothing.")
            : "to scale.")
        + (Shown.Any(spread => !spread.IsOnPath) ? " Once the nominal has hit a body, offsets are from the survivors' mean." : "")
        + " The close-ups are not magnified, and each of their axes has its own scale."
        + (Shown.Any(spread => spread.Offsets.Length == PositionSpread.MostSamples)
            ? Invariant($" A cloud is its first {PositionSpread.MostSamples} samples.")
            : "")
        + (Shown.Any(spread => spread.Mixture is not null) ? " A mixture has an outline for each component, which holds 99% of it." : "")
        + (Shown.Any(spread => spread is { Root: not null, Mixture: null })
            ? " An ellipse holds 99% in its plane; elements are mapped linearly."
            : "");

    /// <summary>Each cloud or outline, on a plane whose axes the caller gives for an origin, with the origin's place on it.</summary>
    public (Action<Panel> Draw, (double X, double Y)[] Points) Project(
        Func<OrbitState, Plane> planeAt, double factor, bool isCloseUp = false)
    {
        var marks = (
            from one in series
            from spread in one.Shown
            where !isCloseUp || spread.Epoch == closest!.Epoch
            let plane = planeAt(spread.Origin!)
            let points = spread.On(plane.Across, plane.Up).Select(at => (plane.At.X + factor * at.X, plane.At.Y + factor * at.Y))
            select (one.Pen, IsCloud: spread.Root is null, Points: points.ToArray())).ToArray();
        void Draw(Panel panel)
        {
            foreach (var (pen, isCloud, points) in marks.OrderBy(mark => !mark.IsCloud))
            {
                if (isCloud)
                    panel.Dots(points, pen.Color.WithAlpha(0.5), isCloseUp ? 2.4f : 1.5f);
                else
                    panel.Line(points, pen with { Width = 1.3f });
            }
        }
        return (Draw, [.. marks.SelectMany(mark => mark.Points).Where(point => double.IsFinite(point.Item1))]);
    }

    /// <summary>Three views of the offsets at one time, in the orbit's own axes where it has them.</summary>
    public IEnumerable<Panel> CloseUps()
    {
        if (closest is null)
            yield break;
        bool isLocal = Origins.All(origin => LocalAxes.AreDefinedAt(origin.Vector));
        string[] names = isLocal ? ["Radial", "Transverse", "Normal"] : ["Δx", "Δy", "Δz"];
        foreach (var (across, up) in new[] { (1, 0), (1, 2), (2, 0) })
        {
            Plane PlaneAt(OrbitState origin) =>
                Plane.Of(isLocal ? LocalAxes.Rtn.At(origin.Vector) : ReferenceFrame.Icrf.At(origin.Epoch).Axes, across, up, default);
            var (draw, points) = Project(PlaneAt, 1, isCloseUp: true);
            var panel = new Panel(
                Axis.Around(names[across], "km", points.Select(point => point.X).Append(0)),
                Axis.Around(names[up], "km", points.Select(point => point.Y).Append(0)),
                Invariant($"From the {(closest.IsOnPath ? "nominal" : "mean")}, at day {DaysOf(closest):0.###}"));
            draw(panel);
            yield return panel;
        }
    }

    private static double DaysOf(PositionSpread spread) => spread.Origin!.ElapsedDays ?? 0;

    private PositionSpread[] Choose(IEnumerable<PositionSpread> source)
    {
        PositionSpread[] all = [.. source.DistinctBy(spread => spread.Epoch).OrderBy(spread => spread.Epoch)];
        var spaced = all.Chunk((all.Length + MostTimes - 1) / MostTimes).Select(stretch => stretch[0]);
        return [.. spaced.Concat(all.Where(spread => spread.Epoch == closest!.Epoch)).DistinctBy(spread => spread.Epoch)];
    }

    /// <summary>Two axes of a panel in ICRF, and where an origin lies along them.</summary>
    public readonly record struct Plane(Vector3d Across, Vector3d Up, (double X, double Y) At)
    {
        public static Plane Of(Matrix3d axes, int across, int up, Vector3d origin)
        {
            Vector3d[] rows = [axes.X, axes.Y, axes.Z];
            return new(rows[across], rows[up], (rows[across].Dot(origin), rows[up].Dot(origin)));
        }
    }
}
