using Cislunar.Conjunctions;

namespace Cislunar.Plots;

/// <summary>The encounter plane of a conjunction: the whole cloud, and the hard body to scale.</summary>
internal static class EncounterFigure
{
    private static readonly Pen Body = Pen.Of("#F0B4B4"), Misses = Pen.Numbered(0), Ellipses = Pen.Numbered(1) with { Dashes = [] };

    public static Figure Draw(FigureInput input)
    {
        CollisionProbability[] all = [.. input.Items.Cast<CollisionProbability>()];

        // A bound says nothing of which is riskiest. Among bounds alone, the planar formula is the best guide.
        var measured = all.MaxBy(each => (!each.IsBound, each.IsBound ? each.PlanarProbability : each.Probability))!;
        if (all.DistinctBy(each => (each.Name, each.Epoch)).Count() is > 1 and int count)
            input.Control.Warn("SeveralConjunctions", Invariant($"Of {count:N0} conjunctions, the riskiest is drawn."));

        var view = EncounterView.Of(measured, input.Control);
        return new(
            $"{measured.Name}: encounter plane",
            Invariant($"Closest approach at {measured.Epoch.ToString(decimals: 3)}: {1e3 * measured.MissDistance:N1} m at ")
            + Invariant($"{1e3 * measured.RelativeSpeed:G5} m/s. ")
            + Invariant($"The probability of collision is {(measured.IsBound ? "below " : "")}{measured.Probability:G3} by {measured.Method}")
            + (measured.Method == CollisionOptions.Planar ? ". " : Invariant($", and {measured.PlanarProbability:G3} by Planar. "))
            + Invariant($"Each of {view.Passes.Length:N0} dots is an independent pair of samples at its own closest approach, ")
            + "seen along the relative velocity. The planar formula takes them to follow the ellipses. "
            + (view.Passes.Any(pass => !pass.IsHit && double.Hypot(pass.X, pass.Y) < view.Radius)
                ? "Misses that lie over the hard body pass in front of it or behind it. "
                : "")
            + "The left panel's axes differ in scale.",
            [
                new(Invariant($"Hard body, radius {1e3 * view.Radius:#,0.###} m"), Body, KeyShape.Band),
                new("Planar Gaussian: 1, 2 and 3σ", Ellipses),
                new("Misses", Misses, KeyShape.Dot),
                .. view.Passes.Any(pass => pass.IsHit) ? [new LegendKey("Hits", Pen.Impact, KeyShape.Dot)] : Array.Empty<LegendKey>(),
            ],
            [Whole(view), CloseUp(view)],
            Columns: 2)
        {
            Aspect = 1,
            IsToScale = true,
        };
    }

    private static Panel Whole(EncounterView view)
    {
        var (plane, radius) = (view.Plane, view.Radius);
        (double X, double Y)[] all =
            [.. view.Passes.Select(pass => (pass.X, pass.Y)), .. Ellipse(plane.Miss, plane.Sigma, 3), (-radius, -radius), (radius, radius)];
        static Axis Around(string name, double[] km) =>
            km.Max(Math.Abs) < 2 ? Axis.Around(name, "m", km.Select(value => 1e3 * value)) : Axis.Around(name, "km", km);
        var across = Around("Major axis", [.. all.Select(at => at.X)]);
        var panel = new Panel(across, Around("Minor axis", [.. all.Select(at => at.Y)]), "Whole");
        Mark(panel, view, 1.8f);

        // A ring shows where a hard body is that is too small to see.
        if (radius < 0.01 * all.Max(at => Math.Abs(at.X)))
            panel.Disc(default, 0, Pen.Impact.Color);
        return panel;
    }

    /// <summary>Wide enough to show the cloud's thickness, as long as the hard body can still be seen.</summary>
    private static Panel CloseUp(EncounterView view)
    {
        double reach = 1e3 * Math.Clamp(view.Plane.Miss.Y + 3 * view.Plane.Sigma.Y, 2 * view.Radius, 40 * view.Radius);
        var panel = new Panel(new("Major axis", "m", -reach, reach), new("Minor axis", "m", -reach, reach), "Close-up");
        Mark(panel, view, 2.6f);
        return panel;
    }

    private static void Mark(Panel panel, EncounterView view, float dot)
    {
        static double In(Axis axis, double km) => axis.Unit == "m" ? 1e3 * km : km;
        (double, double)[] Placed(IEnumerable<(double X, double Y)> km) => [.. km.Select(at => (In(panel.X, at.X), In(panel.Y, at.Y)))];
        (double, double)[] Passes(bool hits) => Placed(view.Passes.Where(pass => pass.IsHit == hits).Select(pass => (pass.X, pass.Y)));
        panel.Fill(Placed(Ellipse(default, (view.Radius, view.Radius), 1)), Body.Color);
        panel.Dots(Passes(hits: false), Misses.Color.WithAlpha(0.5), dot);
        panel.Dots(Passes(hits: true), Pen.Impact.Color, 2.6f);
        for (int sigmas = 1; sigmas <= 3; sigmas++)
            panel.Line(Placed(Ellipse(view.Plane.Miss, view.Plane.Sigma, sigmas)), Ellipses);
    }

    private static IEnumerable<(double X, double Y)> Ellipse((double X, double Y) center, (double X, double Y) axes, double times) =>
        Enumerable.Range(0, 361).Select(degrees => double.SinCosPi(degrees / 180.0))
            .Select(angle => (center.X + times * axes.X * angle.CosPi, center.Y + times * axes.Y * angle.SinPi));
}
