using System.Buffers;
using Cislunar.Orbits;
using Cislunar.Plots;
using Cislunar.Uncertainty;
using SkiaSharp;

namespace Cislunar.Tests.Plots;

public class SheetTests
{
    public static TheoryData<string> Presets => [.. OrbitPresets.All.Select(preset => preset.Name)];

    [Theory]
    [MemberData(nameof(Presets))]
    public void Every_label_is_in_the_font_and_on_the_sheet_and_clear_of_the_others(string preset)
    {
        foreach (var sheet in FiguresOf(preset).SelectMany(figure => new Sheet[] { new(figure), new(figure, Sheet.PhoneWidth) }))
            AssertLegible(sheet);
    }

    [Fact]
    public void A_letter_that_the_font_lacks_is_noticed() => Assert.False(BundledFont.CanSpell("嫦娥"));

    [Theory]
    [MemberData(nameof(Presets))]
    public void A_trajectory_has_one_scale_on_every_axis_of_a_frame(string preset)
    {
        var figure = TrajectoryFigure.Draw(new FigureInput([OrbitPresets.Get(preset)], RunControl.Default));
        Assert.Equal(1, figure.Aspect);
        foreach (var frame in figure.Panels.Chunk(3))
        {
            double[] ranges = [.. frame.SelectMany(panel => new[] { panel.X, panel.Y }).Select(axis => axis.High - axis.Low)];
            Assert.Equal(ranges.Min(), ranges.Max(), 1e-9);
        }
    }

    [Theory]
    [InlineData(0, 1.2e5, "x (10³ km)", "0 50 100")]
    [InlineData(-3e-7, 3e-7, "x (10⁻⁶ km)", "−0.2 0.0 0.2")]
    [InlineData(0, 0, "x (km)", "−1.0 −0.5 0.0 0.5 1.0")]
    public void An_axis_has_round_numbers_and_its_power_of_ten_in_the_label(double low, double high, string label, string numbers)
    {
        var axis = Axis.Around("x", "km", [low, double.NaN, high]);
        Assert.Equal((label, numbers), (axis.Label, string.Join(' ', axis.Ticks(4).Select(tick => tick.Text))));
    }

    internal static void AssertLegible(Sheet sheet)
    {
        var labels = sheet.Labels.Select(label => (label.Text, label.Bounds)).ToArray();
        foreach (var (index, (text, bounds)) in labels.Index())
        {
            string where = $"'{text}' in {sheet.Figure.Title} at a width of {sheet.Width}";
            Assert.True(BundledFont.CanSpell(text), $"{where} lacks a glyph");
            Assert.True(SKRect.Create(sheet.Width, sheet.Height).Contains(bounds), $"{where} is clipped");
            Assert.False(labels[..index].Any(other => other.Bounds.IntersectsWith(bounds)), $"{where} overlaps another");
        }
    }

    private static IEnumerable<Figure> FiguresOf(string preset)
    {
        var state = OrbitPresets.Get(preset);
        Ensemble[] ensembles = [.. MonteCarlo.Run(state, new() { SampleCount = 200, Propagation = new() { Steps = 10 } })];
        var test = new HenzeZirklerTest(["All"]);
        var tracks = PathLines.From(new([state], RunControl.Default));
        return
        [
            TrajectoryFigure.Draw(tracks),
            ElementsFigure.Draw(tracks),
            ErrorFigure.Draw(tracks),
            NormalityFigure.Draw(new([.. ensembles.SelectMany(test.Test).Select(NormalityRow.Of)], RunControl.Default)),
            DispersionFigure.Draw(new([.. ensembles.Select(new DispersionMeter().Measure)], RunControl.Default)),
            PairsFigure.DrawComponents(new([ensembles[5]], RunControl.Default)),
            .. CoordinateSet.All.Select(set => PairsFigure.DrawCoordinates(new([ensembles[5]], RunControl.Default) { Coordinates = set })),
        ];
    }
}
