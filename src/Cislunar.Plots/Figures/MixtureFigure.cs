using Cislunar.Numerics;
using Cislunar.Orbits;
using Cislunar.Studies;
using Cislunar.Time;
using Cislunar.Uncertainty;

namespace Cislunar.Plots;

/// <summary>The components of one mixture over the samples of its epoch, in two planes of position and where they bend most.</summary>
internal static class MixtureFigure
{
    private static readonly Pen SamplePen = Pen.For(CoordinateSet.Cartesian);
    private static readonly Pen ComponentPen = Pen.For(CoordinateSet.MGeqoe) with { Width = 1 };
    private static readonly Pen SinglePen = Pen.Faint with { Dashes = [5, 4], Width = 1 };

    /// <summary>From mixtures, and one ensemble or none.</summary>
    public static Figure Draw(FigureInput input)
    {
        GaussianMixture[] mixtures = [.. input.Items.OfType<GaussianMixture>()];
        if (mixtures is [])
            throw new CislunarException(NothingToDrawOfMixture, "No mixture came in.");
        if (input.Items.OfType<Ensemble>().FirstOrDefault() is not { } ensemble)
        {
            var run = mixtures.Where(one => (one.Name, one.CaseId) == (mixtures[0].Name, mixtures[0].CaseId)).ToArray();
            if (run.Length < mixtures.Length)
                input.Control.Warning?.Invoke($"Mixtures of several cases came in, and only the first, {run[0].Name}, is drawn.");
            return Draw(input.Nearest(run, one => one.ElapsedDays), null, input.Control);
        }

        var match = mixtures
            .Where(one => (one.Name, one.Center) == (ensemble.Name, ensemble.Center) && one.Epoch.Matches(ensemble.Epoch))
            .MaxBy(one => one.CaseId is { } id && CaseId.WithSampleCount(id, ensemble.InitialCount) == ensemble.CaseId);
        return match is not null ? Draw(match, ensemble, input.Control) : throw new CislunarException(
            EpochsDoNotMatchInFigure, $"No mixture is for {ensemble.Name} about the {ensemble.Center} at {ensemble.Epoch}.");
    }

    public static Figure Draw(GaussianMixture mixture, Ensemble? ensemble, RunControl control)
    {
        bool isLocal = LocalAxes.AreDefinedAt(mixture.NominalVector);
        var axes = isLocal ? LocalAxes.Rtn.At(mixture.NominalVector) : Matrix3d.Identity;
        string[] names = isLocal ? ["Radial", "Transverse", "Normal"] : ["Δx", "Δy", "Δz"];
        int drawn = Math.Min(ensemble?.SampleCount ?? 0, Panel.MostDots);
        Vector6[] samples = [.. Enumerable.Range(0, drawn).Select(row => ensemble!.Cloud[row])];
        MixtureProjection Position(Vector3d up) => new(mixture, new(axes.Y, default), new(up, default));
        int count = mixture.ComponentCount;
        return new(
            Invariant($"{mixture.Name} at {mixture.ElapsedDays:0.####} days: a mixture of {count:N0} component{(count == 1 ? "" : "s")}"),
            "Each outline holds 99% of one component in that plane, and is fainter for a lighter one. Offsets are from the nominal. "
            + "The last panel is in sigmas along two principal axes of position and velocity."
            + (count > MixtureProjection.MostComponents ? Invariant($" The heaviest {MixtureProjection.MostComponents} are drawn.") : "")
            + (ensemble?.SampleCount > Panel.MostDots ? Invariant($" The first {Panel.MostDots:N0} samples are drawn.") : ""),
            [
                .. samples.Take(1).Select(_ => new LegendKey("Samples", SamplePen, KeyShape.Dot)),
                new("Components", ComponentPen),
                new("One Cartesian Gaussian", SinglePen),
            ],
            [
                Draw(Position(axes.X), samples, names[1], names[0], "km"),
                Draw(Position(axes.Z), samples, names[1], names[2], "km"),
                Draw(MixtureProjection.MostBent(mixture, control), samples, "Widest axis", "Most bent axis", "σ"),
            ],
            Columns: 3)
        {
            Aspect = 1,
        };
    }

    private static Panel Draw(MixtureProjection plane, Vector6[] samples, string across, string up, string unit)
    {
        (double X, double Y)[] dots = [.. samples.Select(plane.Place)], single = plane.SingleOutline();
        var components = plane.Outlines().ToArray();
        var all = components.SelectMany(one => one.Outline).Concat(dots).Concat(single).Where(at => double.IsFinite(at.X + at.Y)).ToArray();
        var panel = new Panel(Axis.Around(across, unit, all.Select(at => at.X)), Axis.Around(up, unit, all.Select(at => at.Y)));
        panel.Line(single, SinglePen);
        panel.Dots(dots, SamplePen.Color.WithAlpha(0.6), dots.Length > 1000 ? 1.8f : 2.4f);
        foreach (var (weight, outline) in components.Reverse())
            panel.Line(outline, ComponentPen with { Color = ComponentPen.Color.WithAlpha(0.25 + 0.6 * weight / components[0].Weight) });
        return panel;
    }
}
